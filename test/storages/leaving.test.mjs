// The page is left, or the browser is killed. These profiles are on the disk.
/* global K, openOn, tableOf, edit, location */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { launchProfile } from '../browser/chromium.mjs';
import { newFolder } from './scratch.mjs';
import { tabIn, url } from './site.mjs';

/** Saves a store whose state counts its edits, and gives that count. `edit()` adds one. */
async function startApp([store, saver]) {
  const journal = (globalThis.journal = await openOn(store));
  let state = journal.restored ?? { n: 0, rows: tableOf(2000) };
  let listener;
  const subscribe = (one) => ((listener = one), () => {});
  const followed = { getState: () => state, subscribe };
  const onError = console.error;
  if (saver === 'follow') journal.follow(followed, { onError });
  else K.shareJournal(journal, followed, { replace: (next) => (state = next), onError });
  await journal.flush();
  globalThis.edit = () => {
    state = { n: state.n + 1, rows: state.rows.set(state.n, 'edited') };
    listener();
  };
  return state.n;
}

const WAYS_TO_LEAVE = {
  'follows a link': (page, round) =>
    Promise.all([
      page.waitForEvent('load'),
      page.evaluate((to) => (edit(), location.assign(to)), `${url}?${round}`),
    ]),
  reloads: (page) =>
    Promise.all([page.waitForEvent('load'), page.evaluate(() => (edit(), location.reload()))]),
  'closes the tab': async (page) => {
    await page.evaluate(() => edit());
    await page.close();
  },
};

for (const saver of ['follow', 'shareJournal']) {
  test(`indexedDbStorage, ${saver}: an edit just before leaving is kept`, async (t) => {
    const context = await launchProfile(newFolder());
    t.after(() => context.close());
    const lost = [];
    let page = await tabIn(context);
    let count = await page.evaluate(startApp, ['indexedDbStorage', saver]);
    for (const [way, leave] of Object.entries(WAYS_TO_LEAVE)) {
      for (let round = 0; round < 8; round++) {
        await leave(page, round);
        if (page.isClosed()) page = await tabIn(context);
        const before = count;
        count = await page.evaluate(startApp, ['indexedDbStorage', saver]);
        if (count !== before + 1) lost.push(way);
      }
    }
    assert.deepEqual(lost, []);
  });
}

/** Kills every process of the browser that this test launched. */
async function kill(context) {
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const closed = once(context, 'close');
  for (const { id } of processInfo) {
    try {
      process.kill(id, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  await closed;
}

test('a killed browser keeps every resolved save on IndexedDB, and a whole state on localStorage', async (t) => {
  const folder = newFolder();
  const stores = ['localStorage', 'indexedDbStorage'];
  let context = await launchProfile(folder);
  t.after(() => context.close());
  for (let round = 0; round < 2; round++) {
    const saved = {};
    for (const store of stores) {
      const page = await tabIn(context);
      saved[store] = (await page.evaluate(startApp, [store, 'follow'])) + 70;
      await page.evaluate(async () => {
        const step = () => (edit(), globalThis.journal.flush());
        for (let i = 0; i < 70; i++) await step();
        setInterval(step, 5);
      });
    }
    await kill(context);

    context = await launchProfile(folder);
    const page = await tabIn(context);
    for (const store of stores) {
      const { n, edited } = await page.evaluate(async (store) => {
        const { n = 0, rows = [] } = (await openOn(store)).restored ?? {};
        return { n, edited: [...rows.values()].filter((row) => row === 'edited').length };
      }, store);
      t.diagnostic(`${store}: at least ${saved[store]} saves resolved, and it opened at ${n}`);
      assert.equal(edited, n);
      if (store === 'indexedDbStorage') assert.ok(n >= saved[store]);
    }
  }
});
