import assert from 'node:assert/strict';
import { it } from 'node:test';
import { storedItems } from '../database.mjs';
import { expectTexts } from '../example-page.mjs';
import { stopIntervals } from '../hold-news.mjs';
import { installProbe } from '../react-probe.mjs';

const lengthOf = (items) => Object.values(items).join('').length;

export function saving(open) {
  it('finds the state and its history after a reload, and stores only what changed', async (test) => {
    const app = await open();
    await app.saved();
    const snapshot = lengthOf(await storedItems(app.page));
    await app.makeThreeEdits();
    await app.click('Undo');
    await app.saved();
    const growth = lengthOf(await storedItems(app.page)) - snapshot;
    test.diagnostic(`${snapshot} characters at first, and ${growth} more for the steps`);
    assert.ok(growth > 0 && growth < 2000);

    const fetched = [];
    app.page.on(
      'request',
      (request) => request.resourceType() === 'fetch' && fetched.push(request),
    );
    await app.reload();
    assert.equal(fetched.length, 0, 'the cities come from the journal');
    await expectTexts(app.step, 'Step 2 of 3');
    await expectTexts(app.cell(1, 'Latitude'), '-12.50000');
    await expectTexts(app.cell(0, 'Country'), 'Spain');
    await app.click('Redo');
    await expectTexts(app.cell(0, 'Country'), 'France');
    await app.slider.fill('0');
    await expectTexts(app.cell(0, 'Name'), 'A Baña');
  });

  it('shows a full quota until a save succeeds', async () => {
    let setQuota;
    const app = await open({
      async prepare(page, url) {
        const session = await page.context().newCDPSession(page);
        const { origin } = new URL(url);
        setQuota = (quotaSize) =>
          session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
        await installProbe(page);
        await stopIntervals(page); // Or the page could try again before the button is pressed.
        await setQuota(200_000);
      },
    });
    await app.alert.waitFor();
    // The edit's own save must fail too, or it could be the one that finds room below.
    const failure = await app.page.evaluateHandle(() => globalThis.probe.store.getState().saving);
    await app.edit(0, 'Name', 'A Baña Nova');
    await app.page.waitForFunction(
      (old) => globalThis.probe.store.getState().saving !== old,
      failure,
    );
    assert.match(await app.alert.innerText(), /could not be saved.*storage is full/s);
    await expectTexts(app.saveStatus, 'Not saved');

    const asked = app.page.waitForEvent('dialog');
    await app.page.close({ runBeforeUnload: true });
    assert.equal((await asked).type(), 'beforeunload');
    await (await asked).dismiss();

    await setQuota(100_000_000);
    await app.click('Try again');
    await app.saved();
    await expectTexts(app.alert);
    await app.reload();
    await expectTexts(app.cell(0, 'Name'), 'A Baña Nova');
  });
}
