/* global K, journal, stores, scenarios */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../browser/chromium.mjs';
import { scenarios as scenariosOnNode } from './scenarios.mjs';
import * as library from '@keepsake/collections';

const contents = `
  import * as K from '@keepsake/collections';
  import localforage from 'localforage';
  import { scenarios } from './scenarios.mjs';
  const local = {
    getItem: (key) => localStorage.getItem(key),
    setItem: (key, text) => localStorage.setItem(key, text),
    removeItem: (key) => localStorage.removeItem(key),
    keys: () => Object.keys(localStorage),
  };
  Object.assign(globalThis, { K, scenarios, stores: { localStorage: local, localforage } });
  globalThis.open = (name) => K.openJournal({ storage: { localStorage, localforage }[name], key: 'app' });`;
const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const script = buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false })
  .outputFiles[0].text;

const server = createServer(({ url }, response) =>
  response
    .setHeader('content-type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`)
    .end(url === '/' ? '<script src="/page.js"></script>' : script),
).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

async function tabs(t, count) {
  const context = await browser.newContext();
  t.after(() => context.close());
  const pages = await Promise.all(Array.from({ length: count }, () => context.newPage()));
  for (const page of pages) await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return pages;
}

const opened = (page, store) =>
  page.evaluate(async (name) => (globalThis.journal = await globalThis.open(name)).restored, store);
const saved = (page, state) =>
  page.evaluate(
    (next) =>
      journal.save(next).then(
        () => 'saved',
        (error) => (error.name === 'JournalError' ? error.code : error.name),
      ),
    state,
  );

for (const store of ['localStorage', 'localforage']) {
  for (const name of Object.keys(scenariosOnNode(library))) {
    test(`${store}: ${name}`, async (t) => {
      const [page] = await tabs(t, 1);
      await page.evaluate(([store, name]) => scenarios(K, stores[store])[name](), [store, name]);
    });
  }

  test(`${store}: a reload in the middle of saving finds the last saved state`, async (t) => {
    const [page] = await tabs(t, 1);
    for (let round = 0; round < 5; round++) {
      const { n = 0 } = (await opened(page, store)) ?? {};
      const acknowledged = await page.evaluate(async (n) => {
        for (const end = n + 45; n < end;) await journal.save({ n: ++n });
        journal.save({ n: n + 1 });
        return n;
      }, n);
      await page.reload();
      assert.ok([0, 1].includes((await opened(page, store)).n - acknowledged));
    }
  });

  test(`${store}: a second tab meets a conflict`, async (t) => {
    const [first, second] = await tabs(t, 2);
    await Promise.all([opened(first, store), opened(second, store)]);
    assert.equal(await saved(first, 'mine'), 'saved');
    // localStorage reaches another tab's process a moment later.
    await second.waitForFunction(
      (name) => name !== 'localStorage' || localStorage.length === 3,
      store,
    );
    assert.equal(await saved(second, 'theirs'), 'conflict');
    await second.reload();
    assert.equal(await opened(second, store), 'mine');
  });
}

test("localStorage: the browser's own quota loses nothing", async (t) => {
  const [page] = await tabs(t, 1);
  await opened(page, 'localStorage');
  assert.equal(await saved(page, { text: 'short' }), 'saved');
  assert.equal(await saved(page, { text: 'x'.repeat(6e6) }), 'QuotaExceededError');
  assert.deepEqual(
    await page.evaluate(async () => (await globalThis.open('localStorage')).restored),
    { text: 'short' },
  );
  assert.equal(await saved(page, { text: 'again' }), 'saved');
  await page.reload();
  assert.deepEqual(await opened(page, 'localStorage'), { text: 'again' });
});
