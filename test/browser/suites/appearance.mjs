import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expectTexts } from '../example-page.mjs';

/** The relative luminance of WCAG, from 0 to 1, for `rgb(r, g, b)`. */
function luminanceOf(color) {
  const [r, g, b] = color
    .match(/\d+/g)
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** Each text on the page, with its colour and the colour behind it. */
function paintedTexts(page) {
  return page.locator('body *').evaluateAll((nodes) => {
    const styleOf = globalThis.getComputedStyle;
    function behind(node) {
      const color = styleOf(node).backgroundColor;
      return color.startsWith('rgba') ? behind(node.parentElement) : color;
    }
    return nodes
      .filter((node) => node.childElementCount === 0 && node.innerText && node.checkVisibility())
      .map((node) => ({ text: node.innerText, ink: styleOf(node).color, paper: behind(node) }));
  });
}

export function appearance(open) {
  it('follows the colour scheme, and is legible in both', async () => {
    const app = await open();
    await app.makeThreeEdits();
    for (const colorScheme of ['dark', 'light']) {
      await app.page.emulateMedia({ colorScheme });
      const texts = await paintedTexts(app.page);
      assert.ok(texts.length > 100);
      for (const { text, ink, paper } of texts) {
        const [fore, back] = [luminanceOf(ink) + 0.05, luminanceOf(paper) + 0.05];
        const contrast = colorScheme === 'dark' ? fore / back : back / fore;
        assert.ok(contrast >= 4.5, `“${text}” is ${ink} on ${paper} when ${colorScheme}`);
      }
    }
  });

  it('fits a phone, and edits by touch', async () => {
    const app = await open({
      viewport: { width: 375, height: 667 },
      hasTouch: true,
      isMobile: true,
    });
    await app.cell(1, 'Name').tap();
    await app.cell(1, 'Name').tap();
    await app.editor.fill(`A C${'o'.repeat(97)}`);
    await app.press('Enter');
    await expectTexts(app.step, 'Step 1 of 1');

    assert.equal(await app.page.locator('html').evaluate((page) => page.scrollWidth), 375);
    assert.ok(await app.grid.evaluate((grid) => grid.scrollWidth <= grid.clientWidth));
    const parts = app.page.locator('button, select, [type=search], [aria-rowindex="3"] > *');
    assert.equal(await parts.count(), 10);
    for (const part of await parts.all()) {
      const { x, width } = await part.boundingBox();
      assert.ok(x >= 0 && width > 60 && x + width <= 375, `${part} is on the screen`);
    }
  });
}
