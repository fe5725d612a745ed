import ts from 'typescript';

/** `source` without its types, for the module system `module`: 'esnext' or 'commonjs'. */
export function transpile(source, module) {
  return ts.transpileModule(source, { compilerOptions: { module, target: 'es2022' } }).outputText;
}
