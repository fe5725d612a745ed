// Records a release's type declarations, and reads them back.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ENGINES = ['avl', 'hamt'];

/** The internal entry points are kept too, but only because public types are built from them. */
export function recordDeclarations(recording, project) {
  const scope = join(project, 'node_modules/@keepsake');
  for (const name of readdirSync(scope).filter((name) => !ENGINES.includes(name))) {
    const dist = join(scope, name, 'dist');
    for (const file of readdirSync(dist, { recursive: true })) {
      if (file.endsWith('.d.ts')) cpSync(join(dist, file), join(recording, 'api', name, file));
    }
  }
}

/**
 * For each package: its `exports`, the types that those mention from other packages (`borrowed`),
 * and the declarations of the unexported types that they mention, by name (`helpers`).
 */
export function readDeclarations(recording) {
  const api = join(recording, 'api');
  const entryOf = (name) => join(api, name, 'index.d.ts');
  const packages = readdirSync(api);
  const program = ts.createProgram(packages.map(entryOf), {
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.Preserve,
    paths: {
      '@keepsake/*': [entryOf('*')],
      ...Object.fromEntries(
        packages.map((name) => [`@keepsake/${name}/*`, [join(api, name, '*.d.ts')]]),
      ),
    },
  });
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());

  const exports = packages.flatMap((from) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(from))))
      .map((symbol) => ({ from, name: symbol.name, symbol: resolve(symbol) })),
  );

  return packages.map((name) => {
    const own = exports.filter(({ from }) => from === name);
    const seen = new Set(own.map(({ symbol }) => symbol));
    const borrowed = [];
    const helpers = new Map();

    function collect(node) {
      ts.forEachChild(node, collect);
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = found && resolve(found);
      if (!symbol || seen.has(symbol)) return;
      seen.add(symbol);
      const exported = exports.find((other) => other.symbol === symbol);
      const isType = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
      if (exported) {
        borrowed.push(exported);
        symbol.declarations.forEach(collect);
      } else if (isType && isOurs(symbol.declarations[0])) {
        assert.ok(!helpers.has(symbol.name), `Two types in ${name} are named ${symbol.name}.`);
        helpers.set(symbol.name, symbol.declarations[0]);
        collect(symbol.declarations[0]);
      }
    }
    for (const { symbol } of own) symbol.declarations.forEach(collect);

    return { name, checker, isOurs, exports: own, borrowed, helpers };
  });
}
