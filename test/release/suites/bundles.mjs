import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { projectWith } from '../projects.mjs';

/** Bytes, minified and gzipped, core included. */
const CEILINGS = { list: 10_000, map: 10_000, stack: 3000 };

function bundle(name, members) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${members} } from '@keepsake/${name}'`,
      resolveDir: projectWith(name),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

const kindsIn = (code) => [...new Set(code.match(/(?<=kind:")\w+/g))].sort();

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  const member = `Immutable${name[0].toUpperCase()}${name.slice(1)}`;
  for (const source of [name, 'collections']) {
    test(`${member} from ${source} bundles no other kind, in ${ceiling} bytes`, (t) => {
      const code = bundle(source, member);
      const { length } = gzipSync(code, { level: 9 });
      t.diagnostic(`${length} bytes`);
      assert.deepEqual(kindsIn(code), [member]);
      assert.ok(length <= ceiling, `${length} bytes`);
    });
  }
}

test('paths and patches bundle no collection', () => {
  for (const source of ['state', 'collections']) {
    const kinds = kindsIn(bundle(source, 'setIn, diff, applyPatch'));
    assert.deepEqual(
      kinds.filter((kind) => kind.startsWith('Immutable')),
      [],
    );
  }
});

for (const source of ['state', 'collections']) {
  test(`produce from ${source} bundles no collection, in 8500 bytes`, (t) => {
    const code = bundle(source, 'produce');
    const { length } = gzipSync(code, { level: 9 });
    t.diagnostic(`${length} bytes`);
    assert.deepEqual(kindsIn(code), []);
    assert.ok(length <= 8500, `${length} bytes`);
  });
}

for (const source of ['redux', 'collections']) {
  test(`createEntityAdapter from ${source} bundles only the ordered map, in 22000 bytes`, (t) => {
    const code = bundle(source, 'createEntityAdapter');
    const { length } = gzipSync(code, { level: 9 });
    t.diagnostic(`${length} bytes`);
    assert.deepEqual(
      kindsIn(code).filter((kind) => kind.startsWith('Immutable')),
      ['ImmutableOrderedMap'],
    );
    assert.ok(length <= 22_000, `${length} bytes`);
  });
}

for (const source of ['journal', 'collections']) {
  test(`all of ${source} bundles for a browser, with nothing of Node's`, () => {
    const forBrowser = (contents) =>
      buildSync({
        stdin: { contents, resolveDir: projectWith(source) },
        bundle: true,
        platform: 'browser',
        write: false,
        logLevel: 'silent',
      }).outputFiles[0].text;
    for (const load of [(name) => `export * from '${name}'`, (name) => `require('${name}')`]) {
      const code = forBrowser(load(`@keepsake/${source}`));
      assert.ok(
        code.includes('function indexedDbStorage') && !code.includes('function fileStorage'),
      );
      assert.throws(() => forBrowser(load(`@keepsake/${source}/node`)), /resolve "node:/);
    }
  });
}

for (const source of ['journal', 'collections']) {
  test(`openJournal from ${source} bundles the merge only beside shareJournal`, () => {
    const namesIn = (members) =>
      ['mergeVersions', 'shareJournal'].filter((name) => bundle(source, members).includes(name));
    const members = 'openJournal, eraseJournal, indexedDbStorage';
    assert.deepEqual(namesIn(members), []);
    assert.deepEqual(namesIn(`${members}, shareJournal`), ['mergeVersions', 'shareJournal']);
  });
}
