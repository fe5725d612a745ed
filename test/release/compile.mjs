import ts from 'typescript';

/** TypeScript's complaints about `files`, in strict mode. */
export function compile(files, settings) {
  const json = { strict: true, noEmit: true, target: 'es2022', types: [], ...settings };
  const { options } = ts.convertCompilerOptionsFromJson(json, '.');
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(files, { ...options, skipDefaultLibCheck: true }, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
