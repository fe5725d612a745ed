import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { it } from 'node:test';
import { openJournal } from '@keepsake/journal';
import { storedItems } from '../database.mjs';
import { expectTexts } from '../example-page.mjs';
import { installProbe } from '../react-probe.mjs';

const titleOf = (app) => app.alert.getByRole('heading');

/** Saves three steps, cuts short the item whose text `isVictim`, and reloads. Gives what is stored. */
async function damage(app, isVictim) {
  await app.saved();
  for (const region of ['Step one', 'Step two', 'Step three']) {
    await app.edit(0, 'Region', region);
    await app.saved();
  }
  const [key, text] = Object.entries(await storedItems(app.page)).find(([, one]) => isVictim(one));
  const damaged = await storedItems(app.page, { [key]: text.slice(0, -5) });
  await app.reload();
  await expectTexts(titleOf(app), 'The saved history is damaged');
  return damaged;
}

async function expectStored(app, items) {
  // Not `deepEqual`, which would print megabytes.
  const isSame = JSON.stringify(await storedItems(app.page)) === JSON.stringify(items);
  assert.ok(isSame, 'what is stored is untouched');
}

async function expectSavingWorks(app, step) {
  await app.edit(0, 'Region', 'Afresh');
  await app.saved();
  await app.reload();
  await expectTexts(app.cell(0, 'Region'), 'Afresh');
  await expectTexts(app.step, step);
}

/** Stores what release 22bc850 of the example would, through localForage: three cities and two steps. */
async function storeAsReleased(page, url) {
  const items = JSON.parse(readFileSync(new URL('../released-history.json', import.meta.url)));
  await page.route(`${url}blank`, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(`${url}blank`);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('localforage') });
  await page.evaluate(async (items) => {
    const storage = globalThis.localforage.createInstance({ name: 'keepsake-time-travel' });
    for (const [key, text] of Object.entries(items)) await storage.setItem(key, text);
  }, items);
}

export function opening(open) {
  it('opens the history that an earlier release stored through localForage', async () => {
    const app = await open({
      prepare: (page, url) => installProbe(page).then(() => storeAsReleased(page, url)),
    });
    await expectTexts(app.step, 'Step 2 of 2');
    await expectTexts(app.cell(0, 'Region'), 'Step two');
    await expectSavingWorks(app, 'Step 3 of 3');
    await app.slider.fill('1');
    await expectTexts(app.cell(0, 'Region'), 'Step one');
    await expectTexts(app.groups, 'All countries 3', 'Denmark 1', 'Ireland 1', 'Norway 1');
    const isShared = await app.page.evaluate(() => {
      const { history } = globalThis.probe.store.getState();
      return history.at(0).entities.get(1) === history.at(2).entities.get(1);
    });
    assert.ok(isShared, 'the steps share a city that none of them changed');
  });

  it('reports damage, and recovers the steps before it when told to', async () => {
    const app = await open();
    await expectStored(app, await damage(app, (text) => text.includes('Step two')));
    await app.click('Recover');
    await expectTexts(app.cell(0, 'Region'), 'Step one');
    await expectSavingWorks(app, 'Step 2 of 2');
  });

  it('says when nothing can be recovered, and deletes only when told to', async () => {
    const app = await open();
    const damaged = await damage(app, (text) => text.includes('Reykjavík'));
    await app.click('Recover');
    await expectTexts(titleOf(app), 'None of the saved history can be recovered');
    await expectStored(app, damaged);
    await app.click('Delete and start afresh');
    await expectSavingWorks(app, 'Step 1 of 1');
  });

  it('reports data from a newer version, and can go on without touching it', async () => {
    const items = {};
    const storage = {
      getItem: (key) => items[key],
      setItem: (key, text) => (items[key] = text),
      removeItem: (key) => delete items[key],
    };
    await (await openJournal({ storage, key: 'cities', version: 3 })).save('from the future');

    const app = await open();
    await app.saved();
    const newer = await storedItems(app.page, items);
    await app.reload();
    await expectTexts(titleOf(app), 'A newer version of this app saved the history');
    await app.click('Go on without saving');
    await app.makeThreeEdits();
    await expectTexts(app.saveStatus, 'Saving is off');
    await expectStored(app, newer);
  });

  it('reports a browser with no IndexedDB, and can go on without it', async () => {
    const hide = () => Object.defineProperty(globalThis, 'indexedDB', { value: undefined });
    const app = await open({ prepare: (page) => page.addInitScript(hide) });
    await expectTexts(titleOf(app), 'The saved history could not be read');
    await app.click('Go on without saving');
    await app.makeThreeEdits();
  });
}
