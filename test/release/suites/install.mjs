import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compile } from '../compile.mjs';
import { closureOf, install, projectWith, root, run, tarballs, tool } from '../projects.mjs';

const sizeOf = (name, item = '1') => [name, `${name}.of(${item}).size`];

/** What each package brings along beside core, an export, and a use of it that gives 1. */
const PACKAGES = {
  core: [[], 'tuple', 'tuple(1)[0]'],
  list: [['avl'], ...sizeOf('ImmutableList')],
  map: [['hamt'], ...sizeOf('ImmutableMap', '[1, 2]')],
  set: [['hamt'], ...sizeOf('ImmutableSet')],
  stack: [[], ...sizeOf('ImmutableStack')],
  queue: [['avl'], ...sizeOf('ImmutableQueue')],
  array: [[], ...sizeOf('ImmutableArray')],
  sorted: [['avl'], ...sizeOf('ImmutableSortedSet')],
  ordered: [['avl', 'hamt'], ...sizeOf('ImmutableOrderedSet')],
  frozen: [['hamt'], ...sizeOf('FrozenSet')],
  state: [['avl', 'hamt', 'list', 'map'], 'getIn', "getIn({ a: 1 }, ['a'])"],
  derive: [['avl', 'hamt', 'list', 'map', 'sorted'], 'derive', 'derive(Object).length'],
  codec: [null, 'encode', 'encode(null).version'],
  journal: [null, 'openJournal', 'openJournal.length'],
  redux: [null, 'jump', 'jump(1).payload'],
  collections: [null, ...sizeOf('ImmutableList')],
};

function assertUsable(folder, name, [, member, use] = PACKAGES[name]) {
  const from = `'@keepsake/${name}'`;
  const write = (file, text) => (writeFileSync(join(folder, file), text), join(folder, file));
  write('use.mjs', `import { ${member} } from ${from}; console.log(String(${use}));`);
  write('use.cjs', `const { ${member} } = require(${from}); console.log(String(${use}));`);
  for (const file of ['use.mjs', 'use.cjs']) assert.equal(run(folder, 'node', file), '1\n');

  const typed = `import { ${member} } from ${from};
    export const right: number = ${use};
    // @ts-expect-error
    export const wrong: string = ${use};`;
  const [esm, cjs] = ['use.mts', 'use.cts'].map((file) => write(file, typed));
  assert.equal(compile([esm, cjs], { module: 'node16', lib: ['es2022'] }), '');
  assert.equal(
    compile([esm], { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022'] }),
    '',
  );
}

for (const [name, [others]] of Object.entries(PACKAGES)) {
  test(`${name} installs alone, and works through import, require and TypeScript`, () => {
    const folder = projectWith(name);
    const expected = others ? [...new Set([name, 'core', ...others])].sort() : closureOf(name);
    const visible = (path) => readdirSync(join(folder, path)).filter((file) => file[0] !== '.');
    assert.deepEqual(visible('node_modules'), ['@keepsake']);
    assert.deepEqual(visible('node_modules/@keepsake'), expected);
    assertUsable(folder, name);
  });
}

for (const name of ['journal', 'collections']) {
  test(`${name}/node works through import, require and TypeScript's old resolution too`, () => {
    const folder = projectWith(name);
    assertUsable(folder, `${name}/node`, [null, 'fileStorage', "fileStorage('a').getItem.length"]);
    const old = { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' };
    assert.equal(compile([join(folder, 'use.cts')], { ...old, lib: ['es2022'] }), '');
  });
}

test('the last commit installs from a git URL', { skip: !existsSync(join(root, '.git')) }, () => {
  assertUsable(install(`git+${pathToFileURL(root)}`), 'collections');
});

for (const [name, tarball] of Object.entries(tarballs)) {
  test(`publint and arethetypeswrong pass ${name}`, () => {
    run(root, tool('publint'), 'run', tarball, '--strict');
    run(root, tool('attw'), tarball, '--no-definitely-typed');
  });
}
