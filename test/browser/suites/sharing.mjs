import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expectTexts } from '../example-page.mjs';
import { allowDeafness, setDeaf } from '../hold-news.mjs';

/** The regions of the first three rows, at each step. */
const STEPS = [
  ['One', 'Galicia', 'Lisbon'],
  ['One', 'Two', 'Lisbon'],
  ['One', 'Two', 'Second'],
  ['One', 'Two', 'First'],
];

async function expectStep(app, step) {
  await expectTexts(app.step, `Step ${step} of ${STEPS.length}`);
  for (const [row, region] of STEPS[step - 1].entries())
    await expectTexts(app.cell(row, 'Region'), region);
}

export function sharing(open) {
  it('keeps two tabs in step, shows a conflict, and finds one history in both after a reload', async () => {
    const first = await open({ prepare: allowDeafness });
    await first.saved();
    const second = await open({ beside: first });
    const both = [first, second];

    await first.edit(0, 'Region', 'One');
    await expectTexts(second.cell(0, 'Region'), 'One');
    await second.edit(1, 'Region', 'Two');
    await expectTexts(first.cell(1, 'Region'), 'Two');
    for (const app of both) await app.saved();
    for (const app of both) await expectTexts(app.alert);

    await setDeaf(first.page, true);
    await second.edit(2, 'Region', 'Second');
    await second.saved();
    await first.edit(2, 'Region', 'First');
    assert.match(await first.alert.innerText(), /same cell.*region, “First”, replaced “Second”/s);
    for (const app of both) await expectStep(app, 4);
    for (const app of both) await app.saved();
    await first.click('Dismiss');
    for (const app of both) await expectTexts(app.alert);

    for (const app of both) await app.reload();
    for (const step of [4, 3, 2, 1]) {
      for (const app of both) await expectStep(app, step);
      await both[step % 2].click('Undo');
    }
  });

  it('says when the history was deleted, and starts afresh on a reload', async () => {
    const app = await open();
    await app.edit(0, 'Region', 'Deleted');
    await app.saved();
    await app.page.evaluate(async () => (await import('/src/storage/database.ts')).deleteHistory());
    assert.match(await app.alert.innerText(), /saved history was deleted/);
    await expectTexts(app.saveStatus, 'Not saved');

    await Promise.all([app.page.waitForEvent('load'), app.click('Reload')]);
    await expectTexts(app.step, 'Step 0 of 0');
    await app.saved();
  });
}
