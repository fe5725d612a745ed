// The shared scenarios, and what else each storage must do, in Chromium.
/* global K, journal, openOn, scenariosOn, storages, transactionChecks */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from '@keepsake/collections';
import { scenarios } from './scenarios.mjs';
import { shareWrites, tabs, url } from './site.mjs';
import { transactionChecks as checksOnNode } from './transactions.mjs';

const opened = (page, store) =>
  page.evaluate(async (name) => (globalThis.journal = await openOn(name)).restored, store);
const saved = (page, state) =>
  page.evaluate(
    (next) =>
      journal.save(next).then(
        () => 'saved',
        (error) => (error.name === 'JournalError' ? error.code : error.name),
      ),
    state,
  );

for (const store of ['localStorage', 'localforage', 'indexedDbStorage']) {
  for (const name of Object.keys(scenarios(library))) {
    test(`${store}: ${name}`, async (t) => {
      const [page] = await tabs(t, 1);
      await page.evaluate(([store, name]) => scenariosOn(store)[name](), [store, name]);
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
    await shareWrites([first, second]);
    assert.equal(await saved(second, 'theirs'), 'conflict');
    await second.reload();
    assert.equal(await opened(second, store), 'mine');
  });
}

for (const name of Object.keys(checksOnNode)) {
  test(`indexedDbStorage: ${name}`, async (t) => {
    const [page] = await tabs(t, 1);
    await page.evaluate((name) => transactionChecks[name](storages.indexedDbStorage), name);
  });
}

test("indexedDbStorage: it opens again after the site's data was cleared", async (t) => {
  const [page] = await tabs(t, 1);
  await opened(page, 'indexedDbStorage');
  assert.equal(await saved(page, { n: 1 }), 'saved');
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(url);
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await page.waitForFunction(() => storages.indexedDbStorage.keys().catch(() => true));
  assert.equal(await saved(page, { n: 2 }), 'conflict');
  assert.equal(await opened(page, 'indexedDbStorage'), undefined);
  assert.equal(await saved(page, { n: 3 }), 'saved');
});

test('indexedDbStorage: it goes on with a journal that was saved through localForage', async (t) => {
  const [page] = await tabs(t, 1);
  await opened(page, 'localforage');
  for (const n of [1, 2]) assert.equal(await saved(page, { n }), 'saved');
  await page.reload();
  const found = await page.evaluate(async () => {
    const open = () => K.openJournal({ storage: K.indexedDbStorage('localforage'), key: 'app' });
    const moved = await open();
    await moved.save({ n: 3 });
    return [moved.restored, (await open()).restored];
  });
  assert.deepEqual(found, [{ n: 2 }, { n: 3 }]);
});
