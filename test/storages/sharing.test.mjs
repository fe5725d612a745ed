// Tabs of Chromium share one journal, through IndexedDB and BroadcastChannel.
/* global app, sharer, document, IDBDatabase */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../browser/example-page.mjs';
import { allowDeafness, setDeaf } from '../browser/hold-news.mjs';
import { freezableTabs } from './freezable.mjs';
import { tabs, url } from './site.mjs';

const start = (page, options) =>
  page.evaluate(async (options) => void (globalThis.app = await sharer(options)), options);

/** These tabs never look at the storage unasked, so only a message or an event can wake them. */
async function sharingTabs(t, count) {
  const pages = await tabs(t, count);
  await Promise.all(pages.map((page) => allowDeafness(page).then(() => page.goto(url))));
  await Promise.all(pages.map((page) => start(page)));
  return pages;
}

const shown = (page) => page.evaluate(() => app.shown());
const stored = (page) => page.evaluate(() => app.stored());
const errorsOf = (page) => page.evaluate(() => app.errors);

/** Edits a row, and gives 'saved', or why not. */
const save = (page, key, value) =>
  page.evaluate(
    ([key, value]) => {
      app.set(key, value);
      return app.journal.flush().then(
        () => 'saved',
        (error) => error.code ?? error.message,
      );
    },
    [key, value],
  );

const expectErrors = (page, ...errors) =>
  eventually(async () => assert.deepEqual(await errorsOf(page), errors));

/** Waits until the storage and every tab have the same history, and gives it. */
const agreed = (pages, rows) =>
  eventually(async () => {
    const history = await stored(pages[0]);
    if (rows) assert.deepEqual(history.rows, rows);
    for (const page of pages) assert.deepEqual(await shown(page), history);
    return history;
  });

test('three tabs edit at once, with messages and without, and lose no edit', async (t) => {
  const pages = await sharingTabs(t, 3);
  const EDITS = 40;
  async function editAway([tab, edits]) {
    app.set('contested', `tab ${tab}`);
    for (let i = 0; i < edits; i++) {
      app.set(`${tab}-${i}`, i);
      await new Promise((resolve) => setTimeout(resolve, (i * (tab + 2)) % 11));
    }
    await app.journal.flush();
  }
  // The tabs get no messages in the first round, so its conflicts are certain.
  for (const page of pages) await setDeaf(page, true);
  await Promise.all(pages.map((page, tab) => page.evaluate(editAway, [tab, EDITS])));
  for (const page of pages) await setDeaf(page, false);
  await Promise.all(pages.map((page, tab) => page.evaluate(editAway, [tab + 3, EDITS])));

  const { contested, ...rows } = (await agreed(pages)).rows;
  const edits = [0, 1, 2, 3, 4, 5].flatMap((tab) =>
    Array.from({ length: EDITS }, (_, i) => [`${tab}-${i}`, i]),
  );
  assert.deepEqual(rows, Object.fromEntries(edits));
  assert.match(contested, /tab [345]/);
  const conflicts = await Promise.all(pages.map((page) => page.evaluate(() => app.conflicts)));
  assert.deepEqual(
    conflicts
      .flat()
      .map(({ path }) => path.join())
      .filter((path) => path !== 'present,contested'),
    [],
  );
  assert.ok(conflicts.flat().length >= 2);
  for (const page of pages) await expectErrors(page);
});

test("undo in one tab takes back another's edit, in both", async (t) => {
  const [first, second] = await sharingTabs(t, 2);
  await save(first, 'a', 1);
  await agreed([first, second], { a: 1 });
  await second.evaluate(() => app.undo());
  const { steps, index } = await agreed([first, second], {});
  assert.deepEqual([steps, index], [[{}, { a: 1 }], 0]);
});

test('an undo that crosses an edit in another tab is a new step, which keeps that edit', async (t) => {
  const [first, second] = await sharingTabs(t, 2);
  await save(first, 'a', 1);
  await agreed([first, second], { a: 1 });
  await setDeaf(second, true);
  await save(first, 'b', 2);
  await second.evaluate(() => app.undo());
  const { steps } = await agreed([first, second], { b: 2 });
  assert.deepEqual(steps, [{}, { a: 1 }, { a: 1, b: 2 }, { b: 2 }]);
});

const LOGOUTS = {
  clear: () => app.journal.clear(),
  eraseJournal: () => app.erase(),
};

for (const [name, logOut] of Object.entries(LOGOUTS)) {
  test(`a logout by ${name} is not undone by a tab that was left open`, async (t) => {
    const [first, hearing, deaf] = await sharingTabs(t, 3);
    await save(first, 'token', 'secret');
    await agreed([first, hearing, deaf], { token: 'secret' });
    await setDeaf(deaf, true);
    await first.evaluate(logOut);
    await expectErrors(hearing, 'conflict');
    for (const page of [hearing, deaf]) {
      for (const n of [1, 2]) assert.equal(await save(page, 'late', n), 'conflict');
      await expectErrors(page, 'conflict');
    }
    assert.deepEqual(await first.evaluate(() => app.keys()), []);
  });
}

test('a tab saves nothing more once another has stored a newer version', async (t) => {
  const [old, updated] = await sharingTabs(t, 2);
  await save(old, 'a', 1);
  await updated.reload();
  await start(updated, { version: 1 });
  await expectErrors(old, 'newer-version');
  assert.equal(await save(old, 'late', 1), 'newer-version');
  assert.equal(await save(updated, 'b', 2), 'saved');
  await agreed([updated], { a: 1, b: 2 });
  await expectErrors(old, 'newer-version');
  await expectErrors(updated);
});

test('a replace that throws goes to onError, and nothing stored is lost', async (t) => {
  const [first, second] = await sharingTabs(t, 2);
  await second.evaluate(() => (app.broken = 'replace'));
  await save(first, 'a', 1);
  await expectErrors(second, 'replace is broken');
  await save(second, 'b', 2);
  await agreed([first], { a: 1, b: 2 });

  await second.evaluate(() => ((app.broken = undefined), app.journal.flush()));
  await agreed([first, second], { a: 1, b: 2 });
});

test('a resolve that throws goes to onError, and nothing stored is lost', async (t) => {
  const [first, second] = await sharingTabs(t, 2);
  await second.evaluate(() => (app.broken = 'resolve'));
  await setDeaf(second, true);
  await save(first, 'a', 'first');
  assert.equal(await save(second, 'a', 'second'), 'resolve is broken');
  await expectErrors(second, 'resolve is broken');
  await agreed([first], { a: 'first' });

  await second.evaluate(() => ((app.broken = undefined), app.journal.flush()));
  const { steps } = await agreed([first, second], { a: 'second' });
  assert.deepEqual(steps, [{}, { a: 'first' }, { a: 'second' }]);
});

test('two idle tabs look at the storage, and write nothing', async (t) => {
  const pages = await tabs(t, 2);
  for (const page of pages) await start(page);
  await Promise.all(pages.map((page, tab) => save(page, tab, 'edited')));
  await agreed(pages, { 0: 'edited', 1: 'edited' });
  function recordTransactions() {
    const { transaction } = IDBDatabase.prototype;
    app.modes = [];
    IDBDatabase.prototype.transaction = function (...given) {
      const begun = transaction.apply(this, given);
      app.modes.push(begun.mode);
      return begun;
    };
  }
  for (const page of pages) await page.evaluate(recordTransactions);
  await sleep(3500);
  for (const page of pages)
    assert.deepEqual(await page.evaluate(() => [...new Set(app.modes)]), ['readonly']);
});

test(
  'a frozen tab holds no other up, and catches up across a snapshot',
  { timeout: 20_000 },
  async (t) => {
    const [awake, frozen] = await freezableTabs(t, 2);
    for (const page of [awake, frozen]) await start(page);
    await frozen.evaluate(() =>
      document.addEventListener('resume', () => (app.onResume = app.shown().rows)),
    );
    await frozen.send('Page.setWebLifecycleState', { state: 'frozen' });
    await save(awake, 'a', 1);
    await awake.evaluate(() => app.journal.compact());
    await save(awake, 'b', 2);
    await frozen.send('Page.setWebLifecycleState', { state: 'active' });

    await agreed([awake, frozen], { a: 1, b: 2 });
    assert.deepEqual(await frozen.evaluate(() => app.onResume), {}, 'the tab was really frozen');
    assert.equal(await save(frozen, 'c', 3), 'saved');
    await agreed([awake, frozen], { a: 1, b: 2, c: 3 });
  },
);
