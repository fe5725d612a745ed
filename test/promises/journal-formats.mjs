// Today's journal beside a real build of the last release that wrote format 1.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { run } from '../release/run.mjs';
import { folderIn, root, scratchFolder } from './project.mjs';
import { storageOver } from './sources/stored/support/storage.mjs';

const RELEASE = '22bc850';

export function hasFormat1Release() {
  return spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: root }).status === 0;
}

let built;

/** The release, bundled from its sources. */
function release() {
  if (built) return built;
  const folder = scratchFolder();
  const [archive, outfile] = [join(folder, 'sources.tar'), join(folder, 'release.mjs')];
  run(root, 'git', 'archive', '--output', archive, RELEASE, 'src', 'packages', 'tsconfig.json');
  run(folder, 'tar', '-xf', archive);
  buildSync({
    entryPoints: [join(folder, 'src/index.ts')],
    tsconfig: join(folder, 'tsconfig.json'),
    bundle: true,
    format: 'esm',
    outfile,
  });
  return (built = import(pathToFileURL(outfile)));
}

/** The library that is installed in `project`. */
export function libraryIn(project) {
  const file = join(folderIn(project), 'library.mjs');
  writeFileSync(file, "export * from '@keepsake/collections';");
  return import(pathToFileURL(file));
}

const open = (K, items, options) =>
  K.openJournal({ storage: storageOver(items), key: 'app', ...options });
const stateAt = (n) => ({ n, filler: 'room for changes '.repeat(1500) });

async function assertRefused(items) {
  const touched = [];
  const touch = (key) => void touched.push(key);
  const storage = { ...storageOver(items), setItem: touch, removeItem: touch };
  for (const options of [{}, { recover: true }, { version: 9, migrate: () => 0 }])
    await assert.rejects(open(await release(), items, { storage, ...options }), {
      code: 'newer-version',
    });
  assert.deepEqual(touched, []);
}

export async function checkRefusesFormat2(K) {
  const items = {};
  const journal = await open(K, items);
  for (const n of [0, 1]) {
    await journal.save(stateAt(n));
    await assertRefused(items);
  }
}

export async function checkMoveFromFormat1(K) {
  const old = await release();
  const items = {};
  const oldTab = await open(old, items);
  for (let n = 0; n <= 35; n++) await oldTab.save(stateAt(n));

  const stops = [];
  const storage = storageOver(items);
  for (const method of ['setItem', 'removeItem']) {
    const write = storage[method];
    storage[method] = (...args) => (write(...args), stops.push({ ...items }));
  }
  const journal = await open(K, items, { storage });
  await journal.save(stateAt(36));
  await journal.close();

  const isMoved = (stop) => /^\d+ 2\n/.test(stop['keepsake:app:head']);
  assert.deepEqual([isMoved(stops[0]), isMoved(stops.at(-1))], [false, true]);
  for (const stop of stops) {
    if (isMoved(stop)) await assertRefused(stop);
    else assert.deepEqual((await open(old, stop)).restored, stateAt(35));
    const { restored } = await open(K, stop);
    assert.deepEqual(restored, stateAt(Math.max(35, restored.n)));
  }

  // A tab that was open before the update cannot write over the new format either.
  await assert.rejects(oldTab.save(stateAt(99)), { code: 'conflict' });
  assert.deepEqual(items, stops.at(-1));
  assert.deepEqual((await open(K, items)).restored, stateAt(36));
}

export async function checkRecoversOldDamage(K) {
  const old = await release();
  const comparersOf = (library) => ({ byOwner: library.comparerBy((key) => key.owner) });
  const [items, comparers, key] = [{}, comparersOf(old), { owner: {} }];
  const map = old.ImmutableMap.from([[key, 0]], { comparer: comparers.byOwner });
  const journal = await open(old, items, { comparers });
  for (const state of [
    { n: 0, map },
    { n: 1, map },
    { n: 2, map: map.set(key, 1) },
  ])
    await journal.save(state);

  const options = { comparers: comparersOf(K) };
  await assert.rejects(open(K, items, options), { code: 'damaged', message: /will not replay/ });
  const { restored, recovered } = await open(K, items, { ...options, recover: true });
  assert.deepEqual([restored.n, recovered], [1, true]);
}
