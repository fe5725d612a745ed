import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { eraseJournal, openJournal } from '@keepsake/collections';
import { fileStorage } from '@keepsake/collections/node';
import { newFolder } from './scratch.mjs';

const temporariesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.tmp'));

/** Calls `around(file, path)` with each file that is opened during the test. */
function watchOpening(t, around) {
  const { open } = fs.promises;
  fs.promises.open = async (path, flags) => {
    const file = await open(path, flags);
    around(file, path);
    return file;
  };
  syncBuiltinESMExports();
  t.after(() => ((fs.promises.open = open), syncBuiltinESMExports()));
}

test('every key gets a name of its own that any file system takes', async () => {
  const long = 'x'.repeat(5000);
  const keys = [
    ...['', 'a', 'A', '%41', '%u0041', 'CON', 'nul.txt', 'end.', 'end ', '.', '..', '../up'],
    ...['a:b', '<>"|?*\\/', '\0\n', '~', '\u00e9', 'e\u0301', '\ud800', '\ud801', '\ufffd', '😀'],
    ...[`${long}a`, `${long}A`, `${long}\ud800`, `${long}\n json`],
  ];
  const folder = newFolder();
  const storage = fileStorage(folder);
  for (const [i, key] of keys.entries()) await storage.setItem(key, `${i}`);
  for (const name of readdirSync(folder)) assert.match(name, /^item-[a-z0-9_%~-]{0,123}$/);
  for (const [i, key] of keys.entries()) assert.equal(await storage.getItem(key), `${i}`);
  writeFileSync(join(folder, 'item-list.txt'), 'not ours');
  assert.deepEqual((await storage.keys()).sort(), keys.toSorted());
  for (const key of [...keys, 'never stored']) await storage.removeItem(key);
  assert.deepEqual(readdirSync(folder), ['item-list.txt']);
});

test('any text is read back as it was written', async () => {
  const storage = fileStorage(newFolder());
  for (const text of ['', '\n', '\ufeffa\r\n\0', '"a" json\n', 'a\ud83d', '\ude00\n😀', '😀']) {
    await storage.setItem('key', text);
    assert.equal(await storage.getItem('key'), text);
  }
});

test('the files keep their format', async () => {
  const folder = newFolder();
  const storage = fileStorage(folder);
  await storage.setItem('a:B.€', 'text');
  await storage.setItem('k'.repeat(124), '\ud800');
  assert.deepEqual(
    readdirSync(folder)
      .sort()
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
    [
      ['item-a%3a%42%2e%u20ac', '"a:B.€"\ntext'],
      [
        `item-${'k'.repeat(58)}~50805cd4bf55df416899ee887e80a69a898abf7bcda99517586dcb17a15d15b5`,
        `"${'k'.repeat(124)}" json\n"\\ud800"`,
      ],
    ],
  );
});

test('calls take effect in order', async () => {
  const { getItem, setItem, removeItem } = fileStorage(newFolder());
  const calls = [setItem('a', 'x'.repeat(1e6)), setItem('a', 'last'), getItem('a')];
  const results = await Promise.all([...calls, removeItem('a'), getItem('a')]);
  assert.deepEqual(results.slice(2), ['last', undefined, null]);
});

test('only a write creates the folder, and does so again after it was removed', async () => {
  const parent = join(newFolder(), 'a');
  const storage = fileStorage(join(parent, 'b'));
  await storage.removeItem('key');
  assert.deepEqual([await storage.getItem('key'), await storage.keys()], [null, []]);
  for (const text of ['first', 'second']) {
    assert.equal(existsSync(parent), false);
    await storage.setItem('key', text);
    assert.equal(await storage.getItem('key'), text);
    rmSync(parent, { recursive: true });
  }
});

test('a file is synced before it takes its name, and its folders after they change', async (t) => {
  const parent = newFolder();
  const folder = join(parent, 'data');
  const synced = [];
  watchOpening(t, (file, path) => {
    const sync = file.sync.bind(file);
    const name = path.endsWith('.tmp') ? 'file' : basename(path);
    file.sync = () => (synced.push([name, existsSync(join(folder, 'item-a'))]), sync());
  });
  const storage = fileStorage(folder);
  await storage.setItem('a', 'text');
  await storage.removeItem('a');
  assert.deepEqual(synced, [
    [basename(parent), false],
    ['file', false],
    ['data', true],
    ['data', false],
  ]);
});

test('a write that fails rejects with its error, and leaves the old text alone', async (t) => {
  const folder = newFolder();
  const storage = fileStorage(folder);
  await storage.setItem('a', 'old');
  const full = Object.assign(new Error('no space'), { code: 'ENOSPC' });
  watchOpening(t, (file) => (file.sync = () => Promise.reject(full)));
  await assert.rejects(storage.setItem('a', 'new'), (error) => error === full);
  assert.deepEqual([readdirSync(folder), await storage.getItem('a')], [['item-a'], 'old']);
});

test('a write starts again if another process removes its temporary file', async (t) => {
  let removals = 0;
  watchOpening(t, (_, path) => path.endsWith('.tmp') && removals++ === 0 && rmSync(path));
  const storage = fileStorage(newFolder());
  await storage.setItem('a', 'text');
  assert.deepEqual([removals, await storage.getItem('a')], [2, 'text']);
});

test('a file that was cut short is damage', async () => {
  const folder = newFolder();
  const options = { storage: fileStorage(folder), key: 'app' };
  await (await openJournal(options)).save('state');
  for (const contents of ['', '"keeps', '"keepsake:app:head" json\n"cut']) {
    writeFileSync(join(folder, 'item-keepsake%3aapp%3ahead'), contents);
    await assert.rejects(openJournal(options), { code: 'damaged' });
  }
});

test("compact, clear and eraseJournal remove dead writers' files, and no live one's", async () => {
  const dead = spawnSync(process.execPath, ['--version']).pid;
  const nameOf = (pid, age = 0) => `writing-${pid}-${Date.now() - age}-abcdefgh.tmp`;
  const folder = newFolder();
  const options = { storage: fileStorage(folder), key: 'app' };
  const journal = await openJournal(options);
  for (const act of [() => journal.compact(), () => journal.clear(), () => eraseJournal(options)]) {
    await journal.save({});
    const live = nameOf(process.ppid);
    for (const name of [live, nameOf(dead), nameOf(process.pid), nameOf(process.ppid, 1e6)])
      writeFileSync(join(folder, name), 'secret');
    await act();
    assert.deepEqual(temporariesIn(folder), [live]);
    rmSync(join(folder, live));
  }
});

test('bad arguments are named', async () => {
  for (const folder of [undefined, '', 'a\0', {}])
    assert.throws(() => fileStorage(folder), /TypeError: fileStorage: folder must be a path/);
  await assert.rejects(fileStorage(newFolder()).setItem('a', 1), /TypeError.*setItem.*value/);
  const file = fileURLToPath(import.meta.url);
  await assert.rejects(fileStorage(file).getItem('a'), { code: 'ENOTDIR' });
});

test('a process that is killed while it saves loses nothing', async () => {
  const folder = newFolder();
  const saver = fileURLToPath(new URL('saver.mjs', import.meta.url));
  const options = { storage: fileStorage(folder), key: 'app' };
  for (let round = 0; round < 20; round++) {
    const child = spawn(process.execPath, [saver, folder]);
    let printed = '';
    child.stdout.on('data', (text) => (printed += text));
    child.stderr.pipe(process.stderr);
    const closed = once(child, 'close');
    await Promise.race([once(child.stdout, 'data'), closed]);
    await setTimeout(round * 5);
    child.kill('SIGKILL');
    assert.equal((await closed)[1], 'SIGKILL');
    assert.ok(temporariesIn(folder).length <= 1, 'temporary files pile up');

    const { n, byId } = (await openJournal(options)).restored;
    assert.ok(n >= Number(printed.trim().split('\n').at(-1)));
    assert.equal(byId.size, Math.min(n, 500));
    assert.ok(byId.every((value, key) => value % 500 === key && value > n - 500 && value <= n));
  }
  await eraseJournal(options);
  assert.deepEqual(readdirSync(folder), []);
});
