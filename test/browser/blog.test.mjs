// The blog example in Chromium: the same tests before its move to Keepsake, and after each step.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { serveBlog, STEPS } from '../../examples/blog/server/serve.mjs';
import { BlogPage } from './blog-page.mjs';
import { launchChromium } from './chromium.mjs';
import { eventually, expectTexts } from './example-page.mjs';

describe('the blog example', () => {
  let server, browser, app;

  before(async () => ([server, browser] = await Promise.all([serveBlog(), launchChromium()])));
  after(() => Promise.all([browser?.close(), server?.close()]));

  beforeEach(async () => {
    server.reset();
    app = new BlogPage(await browser.newPage());
  });

  // Every test also checks that the development checks stayed quiet.
  afterEach(async () => {
    await app.page.close();
    // A busy machine makes a check slow, and Chromium logs each request that the server refuses.
    const isExpected = (text) => /Middleware took \d+ms|status of 400/.test(text);
    assert.deepEqual(
      app.problems.filter((text) => !isExpected(text)),
      [],
    );
  });

  async function start(step) {
    await app.open(server.urlOf(step));
    await app.fetch();
  }

  async function makeChanges() {
    await app.click('Like', 'Soup 44');
    await app.click('Delete', 'Apples 45');
    await expectTexts(app.titles.first(), 'Soup 44');
    await app.publish('Plum jam', 'Kitchen');
    await app.stored('Plum jam');
  }

  async function expectChanges() {
    await expectTexts(app.authors, 'Kitchen: 16', 'Garden: 15', 'Workshop: 14');
    await expectTexts(app.titles.first(), 'Plum jam');
    await expectTexts(app.button('Like', 'Soup 44'), 'Like 1');
  }

  for (const step of STEPS) {
    it(`${step} pages and searches, newest first`, async () => {
      await start(step);
      await expectTexts(app.position, 'Page 1 of 5');
      await expectTexts(app.titles.first(), 'Apples 45');
      await app.click('Older');
      await expectTexts(app.titles.first(), 'Apples 35');

      await app.searchBox.fill('ES 1');
      await expectTexts(
        app.titles,
        'Shelves 18',
        'Roses 17',
        'Apples 15',
        'Shelves 13',
        'Roses 12',
        'Apples 10',
      );
      await expectTexts(app.position, 'Page 1 of 1');
      await app.rename('Roses 12', 'Roses 1b');
      await app.rename('Apples 15', 'Pears');
      await app.click('Delete', 'Shelves 13');
      await expectTexts(app.titles, 'Roses 1b', 'Shelves 18', 'Roses 17', 'Apples 10');
      await app.searchBox.fill('quince');
      await expectTexts(app.titles);
    });

    it(`${step} keeps edits through a refusal, a second fetch and a reload`, async () => {
      await start(step);
      await app.rename('Soup 44', ' ');
      await expectTexts(app.alert, 'A post needs a title.');
      await makeChanges();
      await app.open(server.urlOf(step));
      await expectChanges();
      await expectTexts(app.alert, 'A post needs a title.');
      await app.click('Fetch posts');
      await expectTexts(app.alert);
      await expectChanges();
    });
  }

  // A visitor may have seen every release, or have skipped some.
  for (const steps of [STEPS, [STEPS[0], STEPS.at(-1)]]) {
    it(`carries what was stored through ${steps.join(', ')}`, async () => {
      await start(steps[0]);
      await makeChanges();
      for (const [index, step] of steps.slice(1).entries()) {
        await app.open(server.urlOf(step));
        await expectTexts(app.button('Like', 'Soup 44'), 'Like 1');
        await expectTexts(app.titles.first(), index === 0 ? 'Plum jam' : `Jam ${index - 1}`);
        await app.rename(await app.titles.first().innerText(), `Jam ${index}`);
        await app.stored(`Jam ${index}`);
      }
      await eventually(async () => assert.equal(await app.oldItem(), null));
      await app.open(server.urlOf(steps.at(-1)));
      await app.rename(`Jam ${steps.length - 2}`, 'Plum jam');
      await expectChanges();
    });
  }

  it('leaves a damaged redux-persist item in place, instead of starting an empty journal', async () => {
    await start(STEPS[0]);
    await app.stored('Apples 45');
    const damaged = (await app.oldItem()).slice(0, -20);
    await app.page.addInitScript(
      (text) => globalThis.localStorage.setItem('persist:blog', text),
      damaged,
    );
    await app.open(server.urlOf(STEPS.at(-1)));
    assert.match(await app.alert.innerText(), /could not be opened/);
    assert.equal(await app.oldItem(), damaged);
  });
});
