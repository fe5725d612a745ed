import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expectTexts } from '../example-page.mjs';

/** Presses `key`, and checks that the focus is then on `control`, and outlined on `marked`. */
async function focusBy(app, key, control, marked = control) {
  await app.press(key);
  assert.ok(await control.evaluate((node) => node.matches(':focus')), `${control} has the focus`);
  const outline = await marked.evaluate((node) => globalThis.getComputedStyle(node).outline);
  assert.match(outline, /solid 2px|2px solid/);
}

async function expectCursorInView(app) {
  const [cell, grid] = [await app.currentCell.boundingBox(), await app.grid.boundingBox()];
  assert.ok(cell.y > grid.y && cell.y < grid.y + grid.height, 'the cursor is in view');
}

export function keyboard(open) {
  it('reaches every control, and shows the focus', async () => {
    const app = await open();
    const named = (role, name) => app.page.getByRole(role, { name });
    await focusBy(app, 'Tab', named('button', 'Undo'));
    await focusBy(app, 'Tab', named('button', 'Redo'));
    await focusBy(app, 'Tab', app.slider);
    await focusBy(app, 'Tab', named('radio', 'All countries'));
    await focusBy(app, 'ArrowDown', named('radio', 'Italy'));
    await expectTexts(app.found, '10,053 of 50,000 cities');
    await focusBy(app, 'Tab', app.searchBox);
    await app.page.keyboard.type('venice');
    await expectTexts(app.cell(0, 'Name'), 'Venice');
    await focusBy(app, 'Tab', app.grid, app.currentCell);
    await focusBy(app, 'Tab', named('combobox', 'From'));
    await focusBy(app, 'Tab', named('combobox', 'To'));
    await focusBy(app, 'Tab', named('link', 'GeoNames'));
  });

  it('moves, edits and travels in time', async () => {
    const app = await open();
    await app.press(...Array(6).fill('Tab'), 'ArrowUp', 'ArrowDown', 'ArrowLeft');
    await expectTexts(app.currentCell, 'A Coruña');
    assert.equal(
      await app.grid.getAttribute('aria-activedescendant'),
      await app.currentCell.getAttribute('id'),
    );

    await app.press('Enter', 'X', 'Escape');
    await expectTexts(app.currentCell, 'A Coruña');
    // The cursor follows a renamed city to its new place, and back.
    for (const [keys, name] of [
      [['Enter', 'Q', 'Enter'], 'Q'],
      [['Control+z'], 'A Coruña'],
      [['Control+Shift+Z'], 'Q'],
    ]) {
      await app.press(...keys);
      await expectTexts(app.currentCell, name);
      await expectCursorInView(app);
    }

    await app.press('Control+End', 'ArrowLeft', 'ArrowLeft');
    await expectCursorInView(app);
    await app.press('Enter', 'J', 'P', 'Tab');
    await expectTexts(app.cell(49_999, 'Country'), 'Japan');
    await app.press(...Array(4).fill('Shift+Tab'), 'Home');
    await expectTexts(app.step, 'Step 0 of 2');
  });
}
