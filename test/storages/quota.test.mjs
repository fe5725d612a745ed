// Chromium's own limits. Its localStorage holds about five million characters.
/* global openOn, tableOf */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tabs, url } from './site.mjs';

/** A tab that has come back to a table of over half the quota. */
async function returningTab(t) {
  const [page] = await tabs(t, 1);
  await page.evaluate(async () => (await openOn('localStorage')).save({ rows: tableOf(30_000) }));
  await page.reload();
  return page;
}

/** Takes up all but `room` characters of localStorage. */
function fillUp(room) {
  localStorage.setItem('room', 'x'.repeat(room));
  for (let length = 1 << 22, text = ''; length >= 1; length >>= 1) {
    try {
      localStorage.setItem('ballast', text + 'x'.repeat(length));
      text += 'x'.repeat(length);
    } catch {
      // A shorter one may fit.
    }
  }
  localStorage.setItem('room', '');
}

async function sizeAfterReload(page) {
  await page.reload();
  return page.evaluate(async () => (await openOn('localStorage')).restored?.rows.size);
}

/** Saves the rows whose ids are multiples of ten. Gives the error, if there is one. */
async function keepTenth() {
  const journal = (globalThis.journal = await openOn('localStorage'));
  globalThis.tenth = { rows: journal.restored.rows.filter((_, id) => id % 10 === 0) };
  return journal.save(globalThis.tenth).catch(({ name, message }) => `${name}: ${message}`);
}

test('a state of over half the quota takes edits at every visit', async (t) => {
  const page = await returningTab(t);
  let size = 30_000;
  // The first visit's edits fit, and make a long log. A second snapshot would not fit.
  for (const count of [1100, 1, 1]) {
    await page.evaluate(async (count) => {
      const journal = await openOn('localStorage');
      let { rows } = journal.restored;
      while (count-- > 0)
        await journal.save({ rows: (rows = rows.set(rows.size, 'x'.repeat(800))) });
      await journal.close();
    }, count);
    assert.equal(await sizeAfterReload(page), (size += count));
  }
});

test('a state of over half the quota moves to a new version', async (t) => {
  const page = await returningTab(t);
  await page.evaluate(async () => {
    const migrate = (stored) => ({ ...stored, theme: 'light' });
    const journal = await openOn('localStorage', { version: 1, migrate });
    await journal.save({ ...journal.restored, theme: 'dark' });
  });
  await page.reload();
  const found = await page.evaluate(async () => {
    const { rows, theme } = (await openOn('localStorage', { version: 1 })).restored;
    return [rows.size, theme];
  });
  assert.deepEqual(found, [30_000, 'dark']);
});

test('a change that does not fit says how much room it needs, and loses nothing', async (t) => {
  const page = await returningTab(t);
  const error = await page.evaluate(async () => {
    const journal = await openOn('localStorage');
    const { rows } = journal.restored;
    const error = await journal.save({ rows: rows.set(-1, 'x'.repeat(3e6)) }).catch((e) => e);
    await journal.save({ rows: rows.set(-1, 'short') });
    return `${error.name}: ${error.message}`;
  });
  assert.match(error, /^QuotaExceededError.*needs room for about 300\d{4} more characters/s);
  assert.equal(await sizeAfterReload(page), 30_001);
});

test('clear works on a full storage', async (t) => {
  const page = await returningTab(t);
  await page.evaluate(fillUp, 0);
  await page.evaluate(async () => (await openOn('localStorage')).clear());
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).sort()), [
    'ballast',
    'room',
  ]);
});

test('a smaller state is saved if it fits beside the old one', async (t) => {
  const page = await returningTab(t);
  await page.evaluate(fillUp, 400_000);
  assert.equal(await page.evaluate(keepTenth), undefined);
  assert.equal(await sizeAfterReload(page), 3000);
});

test('a smaller state that does not fit names clear(), and is saved after it', async (t) => {
  const page = await returningTab(t);
  await page.evaluate(fillUp, 0);
  assert.match(await page.evaluate(keepTenth), /^QuotaExceededError.*clear\(\)/s);
  await page.evaluate(() => globalThis.journal.clear());
  await page.evaluate(() => globalThis.journal.save(globalThis.tenth));
  assert.equal(await sizeAfterReload(page), 3000);
});

test("indexedDbStorage: a full quota is the browser's own error, and clear works", async (t) => {
  const [page] = await tabs(t, 1);
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(url);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 300_000 });
  const found = await page.evaluate(async () => {
    const journal = await openOn('indexedDbStorage');
    await journal.save({ text: 'short' });
    const text = Array.from({ length: 100_000 }, Math.random).join(); // The browser compresses.
    const error = await journal.save({ text }).catch((e) => e);
    const { restored } = await openOn('indexedDbStorage');
    await journal.clear();
    const keys = await globalThis.storages.indexedDbStorage.keys();
    return [error instanceof DOMException && error.name, restored, keys];
  });
  assert.deepEqual(found, ['QuotaExceededError', { text: 'short' }, []]);
});
