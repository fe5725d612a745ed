import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expectTexts } from '../example-page.mjs';
import { installProbe, takeRenders } from '../react-probe.mjs';

/** What renders from the Enter that applies an edit until it is saved. */
async function rendersOfEdit(app, row, column, text) {
  await app.cell(row, column).dblclick();
  await app.editor.fill(text);
  await takeRenders(app.page);
  await app.press('Enter');
  await expectTexts(app.currentCell, text);
  await app.saved();
  return takeRenders(app.page);
}

export function rendering(open) {
  it('renders only the rows and groups that an edit touched', async (test) => {
    const app = await open({ prepare: installProbe });
    await app.saved();
    const first = await takeRenders(app.page);
    assert.ok(new Set(first.rows).size > 15, 'the probe sees the rows');
    assert.equal(new Set(first.groups).size, 30);
    test.diagnostic(`${new Set(first.rows).size} rows and 30 groups are drawn`);

    assert.deepEqual(await rendersOfEdit(app, 1, 'Latitude', '12.50000'), {
      rows: ['A Coruña'],
      groups: [],
    });
    assert.deepEqual(await rendersOfEdit(app, 1, 'Country', 'France'), {
      rows: ['A Coruña'],
      groups: ['FR', 'ES'],
    });
    // It moves down past other rows, which shift without rendering.
    assert.deepEqual(await rendersOfEdit(app, 1, 'Name', 'A Gz'), { rows: ['A Gz'], groups: [] });
    await expectTexts(app.cell(5, 'Name'), 'A Gz');

    await app.slider.fill('0');
    await expectTexts(app.cell(1, 'Country'), 'Spain');
    await app.saved();
    assert.deepEqual(await takeRenders(app.page), { rows: ['A Coruña'], groups: ['FR', 'ES'] });
  });

  it('does so in a search, and for an undo after a reload', async () => {
    const app = await open({ prepare: installProbe });
    await app.searchBox.fill('porto');
    await expectTexts(app.cell(3, 'Name'), 'Porto Azzurro');
    const touched = { rows: ['Porto Azzurro'], groups: ['PT', 'IT'] };
    assert.deepEqual(await rendersOfEdit(app, 3, 'Country', 'Portugal'), touched);

    await app.reload();
    await app.searchBox.fill('porto');
    await expectTexts(app.cell(3, 'Name'), 'Porto Azzurro');
    await takeRenders(app.page);
    await app.click('Undo');
    await expectTexts(app.cell(3, 'Country'), 'Italy');
    await app.saved();
    assert.deepEqual(await takeRenders(app.page), touched);
  });
}
