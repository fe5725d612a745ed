import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { launchChromium } from './chromium.mjs';
import { ExamplePage, expectTexts } from './example-page.mjs';
import { serveExample } from './example-server.mjs';

describe('the time-travel example', () => {
  let server, browser, app;

  before(async () => {
    browser = await launchChromium();
    server = await serveExample();
  });

  after(() => Promise.all([browser?.close(), server?.close()]));

  beforeEach(async () => {
    app = new ExamplePage(await browser.newPage());
    await app.open(server.url);
  });

  afterEach(async () => {
    await app.page.close();
    assert.deepEqual(app.problems, []);
  });

  /** The first two rows start as Vila and El Tarter, in Andorra. */
  async function makeThreeEdits() {
    await app.edit(0, 'Name', 'Vila Nova');
    await app.edit(1, 'Latitude', '-12.5');
    await app.edit(0, 'Country', 'fr');
    await expectTexts(app.step, 'Step 3 of 3');
  }

  it('draws a window on all the cities, and searches them', async () => {
    await expectTexts(app.found, '171,075 cities');
    await app.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await expectTexts(app.cell(171_074, 'Country'), 'Zimbabwe');
    assert.ok((await app.page.getByRole('row').count()) < 50);

    await app.searchBox.fill('REYKJAVIK iceland');
    await expectTexts(app.found, '1 of 171,075 cities');
    await expectTexts(app.cell(0, 'Name'), 'Reykjavík');

    await app.edit(0, 'Name', 'Smoky Bay');
    await expectTexts(app.cell(0, 'Name'), 'Smoky Bay');
    await app.searchBox.fill('no such place');
    await expectTexts(app.found, '0 of 171,075 cities');
    await app.searchBox.fill('smoky bay iceland');
    await expectTexts(app.cell(0, 'Name'), 'Smoky Bay');
  });

  it('undoes, redoes and slides through the edits', async () => {
    await makeThreeEdits();
    await app.click('Undo');
    await expectTexts(app.cell(0, 'Country'), 'Andorra');
    await app.click('Redo');
    await expectTexts(app.cell(0, 'Country'), 'France');

    await app.slider.fill('0');
    await expectTexts(app.cell(0, 'Name'), 'Vila');
    await app.slider.fill('1');
    await expectTexts(app.cell(0, 'Name'), 'Vila Nova');
    await expectTexts(app.cell(1, 'Latitude'), '42.57952');

    await app.edit(1, 'Name', 'El Tarter');
    await expectTexts(app.step, 'Step 1 of 3');
    await app.edit(1, 'Name', 'Tarter');
    await expectTexts(app.step, 'Step 2 of 2');
  });

  it('shows the diff between any two points', async () => {
    await makeThreeEdits();
    const [name, country] = ['Vila Name Vila → Vila Nova', 'Vila Country Andorra → France'];
    await expectTexts(app.changes, name, country, 'El Tarter Latitude 42.57952 → -12.50000');
    await app.slider.fill('1');
    await expectTexts(app.changes, name);
    await app.compare('Step 3', 'Step 2');
    await expectTexts(app.changes, 'Vila Country France → Andorra');

    await app.edit(1, 'Name', 'Tarter'); // Drops step 3, so the panel falls back on the present.
    await expectTexts(app.changes);
    await app.click('Undo');
    await expectTexts(app.changes, 'El Tarter Name El Tarter → Tarter');
  });

  it('refuses invalid input, and says what it expects', async () => {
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

  it('works by keyboard alone', async () => {
    await app.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowUp', 'ArrowDown', 'ArrowLeft');
    await expectTexts(app.currentCell, 'El Tarter');
    assert.equal(
      await app.grid.getAttribute('aria-activedescendant'),
      await app.currentCell.getAttribute('id'),
    );

    await app.press('Enter', 'X', 'Escape');
    await expectTexts(app.currentCell, 'El Tarter');
    await app.press('Enter', 'Y', 'Enter');
    await expectTexts(app.currentCell, 'Y');
    await app.press('Control+z');
    await expectTexts(app.currentCell, 'El Tarter');
    await app.press('Control+Shift+Z');
    await expectTexts(app.currentCell, 'Y');

    await app.press('Control+End', 'ArrowLeft', 'ArrowLeft');
    await expectTexts(app.currentCell, 'Zimbabwe');
    const [cell, grid] = [await app.currentCell.boundingBox(), await app.grid.boundingBox()];
    assert.ok(cell.y > grid.y && cell.y < grid.y + grid.height, 'the cursor is in view');

    await app.press('Enter', 'F', 'R', 'Tab');
    await expectTexts(app.currentCell, 'France');
    await app.press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Home');
    await expectTexts(app.step, 'Step 0 of 2');
  });

  it('keeps the history across a reload, in little room', async () => {
    await makeThreeEdits();
    await app.click('Undo');
    assert.ok((await app.stored()).length < 1000);

    await app.reload();
    await expectTexts(app.step, 'Step 2 of 3');
    await expectTexts(app.cell(1, 'Latitude'), '-12.50000');
    await app.click('Redo');
    await expectTexts(app.cell(0, 'Country'), 'France');
    await app.slider.fill('0');
    await expectTexts(app.cell(0, 'Name'), 'Vila');
  });

  it('reports damaged storage, and overwrites it only when told to', async () => {
    await makeThreeEdits();
    const intact = await app.stored();
    const cutOff = intact.slice(0, -10);
    const forOtherCities = intact.replace('"Vila"', '"Oslo"');
    const outOfRange = intact.replace('-12.5', '-120.5');

    for (const damaged of [cutOff, forOtherCities, outOfRange]) {
      await app.store(damaged);
      await app.reload();
      assert.match(await app.alert.innerText(), /saved history could not be read/);
      await app.edit(0, 'Name', 'Afresh');
      await expectTexts(app.step, 'Step 1 of 1');
      assert.equal(await app.stored(), damaged);
    }

    await app.click('Discard it');
    await expectTexts(app.alert);
    await app.reload();
    await expectTexts(app.cell(0, 'Name'), 'Afresh');
  });

  it('shows a failed save until one succeeds', async () => {
    await app.page.evaluate(() => {
      let filler = '';
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem('filler', filler + 'x'.repeat(size));
          filler += 'x'.repeat(size);
        } catch {
          // Over the quota: try half as much.
        }
      }
    });
    await app.edit(0, 'Name', 'Vila Nova');
    assert.match(await app.alert.innerText(), /could not be saved.*quota/s);

    await app.page.evaluate(() => localStorage.removeItem('filler'));
    await app.click('Try again');
    await expectTexts(app.alert);
    assert.match(await app.stored(), /Vila Nova/);
  });
});
