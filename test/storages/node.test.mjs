import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import * as K from '@keepsake/collections';
import { fileStore } from './files.mjs';
import { scenarios } from './scenarios.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'keepsake-'));
after(() => rmSync(scratch, { recursive: true }));
const newFolder = () => mkdtempSync(join(scratch, 'store-'));

const items = new Map();
const memory = {
  getItem: async (key) => items.get(key),
  setItem: async (key, text) => items.set(key, text),
  removeItem: async (key) => items.delete(key),
  keys: () => [...items.keys()],
};

for (const [place, store] of Object.entries({ memory, files: fileStore(newFolder()) }))
  for (const [name, run] of Object.entries(scenarios(K, store))) test(`${place}: ${name}`, run);

test('files: a process that is killed while it saves loses nothing', async () => {
  const folder = newFolder();
  for (let round = 0; round < 20; round++) {
    const child = spawn(process.execPath, [
      fileURLToPath(new URL('saver.mjs', import.meta.url)),
      folder,
    ]);
    let printed = '';
    child.stdout.on('data', (text) => (printed += text));
    child.stderr.pipe(process.stderr);
    const closed = once(child, 'close');
    await Promise.race([once(child.stdout, 'data'), closed]);
    await setTimeout(round * 3);
    child.kill('SIGKILL');
    assert.equal((await closed)[1], 'SIGKILL');

    const { n, byId } = (await K.openJournal({ storage: fileStore(folder), key: 'app' })).restored;
    assert.ok(n >= Number(printed.trim().split('\n').at(-1)));
    assert.equal(byId.size, Math.min(n, 500));
    assert.ok(byId.every((value, key) => value % 500 === key && value > n - 500 && value <= n));
  }
});
