// Usage: node scripts/api-report.mjs [--check]
// Writes each package's public API to its api.txt, with inherited members spelt out. With --check,
// writes nothing, and fails if a report is stale.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const ENGINES = ['avl', 'hamt'];
const names = readdirSync('packages').filter((name) => !ENGINES.includes(name));
const entriesOf = (name) =>
  ['index', 'node'].map((entry) => `packages/${name}/dist/${entry}.d.ts`).filter(existsSync);

const program = ts.createProgram(names.flatMap(entriesOf), {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());

function describe(declaration) {
  if (ts.isVariableDeclaration(declaration)) return `const ${print(declaration)};`;
  if (!ts.isInterfaceDeclaration(declaration))
    return print(declaration).replace(/^(export )?(declare )?/, '');
  const members = checker
    .getPropertiesOfType(checker.getTypeAtLocation(declaration))
    .flatMap((member) => member.declarations.filter(isOurs))
    .map((member) => `    ${print(member).replaceAll(/\s+/g, ' ')}`);
  return [print(declaration).split(/ \{$/m)[0] + ' {', ...members.sort(), '}'].join('\n');
}

function reportOf(name, entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const entries = checker
    .getExportsOfModule(module)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((symbol) => resolve(symbol).declarations.map(describe));
  const specifier = entry.endsWith('node.d.ts') ? `${name}/node` : name;
  return `// The public API of @keepsake/${specifier}. \`npm run api\` writes this file.\n\n${entries.join('\n\n')}\n`;
}

for (const name of names) {
  const file = `packages/${name}/api.txt`;
  const report = entriesOf(name)
    .map((entry) => reportOf(name, entry))
    .join('\n');
  if (!process.argv.includes('--check')) {
    writeFileSync(file, report);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== report) {
    console.error(`${file} is stale: run "npm run api", and review the change.`);
    process.exitCode = 1;
  }
}
