import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expectTexts } from '../example-page.mjs';
import { installProbe } from '../react-probe.mjs';

export function editing(open) {
  it('runs its reducers with the development checks on, and quiet', async () => {
    const app = await open({ prepare: installProbe });
    await app.makeThreeEdits();
    await app.click('Undo');
    await app.saved();
    assert.deepEqual(app.problems, []);

    // Each check speaks up when it has cause to.
    const logged = app.page.waitForEvent('console', (line) => line.text().includes('in the state'));
    await app.page.evaluate(() => {
      const payload = { id: 7, field: 'latitude', value: new Date(0) };
      globalThis.probe.store.dispatch({ type: 'cities/cellEdited', payload });
    });
    assert.match(
      (await logged).text(),
      /non-serializable.*history\.present\.entities\.7\.latitude/s,
    );
    const mutation = app.page.evaluate(() => {
      const { store } = globalThis.probe;
      store.getState().saving = { status: 'off' };
      store.dispatch({ type: 'anything' });
    });
    await assert.rejects(mutation, /state mutation was detected/);
    await app.page.close();
    app.problems = app.problems.filter((text) => !/non-serializable|state mutation/.test(text));
  });

  it('draws a window on 50,000 cities in order, and counts them by country', async () => {
    const app = await open();
    await expectTexts(app.found, '50,000 cities');
    await expectTexts(app.groups.first(), 'All countries 50,000');
    await expectTexts(app.groups.nth(1), 'Italy 10,053');
    await app.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await app.cell(49_999, 'Name').filter({ hasText: /^Z/ }).waitFor();
    assert.ok((await app.page.getByRole('row').count()) < 50);

    await app.edit(49_999, 'Country', 'japan');
    await expectTexts(app.group('Japan'), 'Japan 1');
    await app.click('Undo');
    await expectTexts(app.group('Japan'));
  });

  it('undoes, redoes and slides through the edits', async () => {
    const app = await open();
    await app.makeThreeEdits();
    await app.click('Undo');
    await expectTexts(app.cell(0, 'Country'), 'Spain');
    await app.click('Redo');
    await expectTexts(app.cell(0, 'Country'), 'France');

    await app.slider.fill('0');
    await expectTexts(app.cell(0, 'Name'), 'A Baña');
    await app.slider.fill('1');
    await expectTexts(app.cell(0, 'Name'), 'A Baña Nova');
    await expectTexts(app.cell(1, 'Latitude'), '43.37135');

    await app.edit(1, 'Name', 'A Coruña');
    await expectTexts(app.step, 'Step 1 of 3');
    await app.edit(1, 'Name', 'Corunna');
    await expectTexts(app.step, 'Step 2 of 2');
  });

  it('shows the diff between any two points', async () => {
    const app = await open();
    await app.makeThreeEdits();
    const [name, country] = ['A Baña Name A Baña → A Baña Nova', 'A Baña Country Spain → France'];
    await expectTexts(app.changes, 'A Coruña Latitude 43.37135 → -12.50000', name, country);
    await app.slider.fill('1');
    await expectTexts(app.changes, name);
    await app.compare('Step 3', 'Step 2');
    await expectTexts(app.changes, 'A Baña Country France → Spain');

    await app.edit(1, 'Name', 'Corunna'); // Drops step 3, so the panel falls back on the present.
    await expectTexts(app.changes);
    await app.click('Undo');
    await expectTexts(app.changes, 'A Coruña Name A Coruña → Corunna');
  });

  it('refuses invalid input, and says what it expects', async () => {
    const app = await open();
    for (const [column, text, message] of [
      ['Name', '  ', 'Name must have 1 to 100 characters.'],
      ['Country', 'Narnia', 'Country must be an English name or a code, such as France or FR.'],
      ['Latitude', '90.1', 'Latitude must be a number from -90 to 90.'],
      ['Longitude', '', 'Longitude must be a number from -180 to 180.'],
      ['Longitude', '0x10', 'Longitude must be a number from -180 to 180.'],
    ]) {
      await app.edit(0, column, text);
      await expectTexts(app.alert, message);
      assert.equal(await app.editor.getAttribute('aria-invalid'), 'true');
      await app.press('Escape');
    }
    await expectTexts(app.step, 'Step 0 of 0');
  });
}
