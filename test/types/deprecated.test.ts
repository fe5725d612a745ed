import { join } from 'node:path';
import ts from 'typescript';

const FLAGGED = [
  "list.concat('blue')",
  "list.concat(['a'], 'blue')",
  "list.insertAll(0, 'ab')",
  "list.replaceRange(0, 1, 'ab')",
  "map.deleteAll('ab')",
  "set.union('ab')",
  "stack.pushAll('ab')",
  "queue.enqueueAll('ab')",
];
const QUIET = ["list.concat(['blue'])", 'list.concat()', "map.deleteAll(['ab'])", 'set.union(set)'];

test('an editor flags a string that would be read as its letters', () => {
  const file = join(__dirname, 'typed.ts');
  const text = `import * as K from '@keepsake/collections';
    const list = K.ImmutableList.of('a'), map = K.ImmutableMap.of(['a', 1]), set = K.ImmutableSet.of('a');
    const stack = K.ImmutableStack.of('a'), queue = K.ImmutableQueue.of('a');
${[...FLAGGED, ...QUIET].join('\n')}`;
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(__dirname, 'tsconfig.json'),
    {},
    ts.sys as never,
  )!;
  const readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const editor = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getCurrentDirectory: () => __dirname,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => readFile(name) !== undefined,
    readFile,
  });
  const lineAt = ({ start }) => text.split('\n')[text.slice(0, start).split('\n').length - 1];
  expect(editor.getSemanticDiagnostics(file).map(lineAt)).toEqual([]);
  const flagged = editor.getSuggestionDiagnostics(file).filter((hint) => hint.reportsDeprecated);
  expect(flagged.map(lineAt)).toEqual(FLAGGED);
});
