// The time-travel example in Chromium. The suites share one server and one browser.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe } from 'node:test';
import { launchChromium } from './chromium.mjs';
import { ExamplePage } from './example-page.mjs';
import { serveExample } from './example-server.mjs';
import { appearance } from './suites/appearance.mjs';
import { editing } from './suites/editing.mjs';
import { keyboard } from './suites/keyboard.mjs';
import { opening } from './suites/opening.mjs';
import { rendering } from './suites/rendering.mjs';
import { saving } from './suites/saving.mjs';
import { searching } from './suites/searching.mjs';
import { sharing } from './suites/sharing.mjs';

describe('the time-travel example', () => {
  let server, browser;
  const tabs = [];

  before(async () => {
    browser = await launchChromium();
    server = await serveExample();
  });

  after(() => Promise.all([browser?.close(), server?.close()]));

  // Every test also checks that the console stayed quiet.
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const problems = tabs.splice(0).flatMap((tab) => tab.problems);
    assert.deepEqual(problems, []);
  });

  /**
   * Opens the example in a new profile with Playwright's `options`, or in a tab `beside` another.
   * `prepare(page, url)` runs before it loads.
   */
  async function open({ beside, prepare, ...options } = {}) {
    const context = beside?.page.context() ?? (await browser.newContext(options));
    const app = new ExamplePage(await context.newPage());
    tabs.push(app);
    await prepare?.(app.page, server.url);
    await app.open(server.url);
    return app;
  }

  for (const suite of [
    editing,
    rendering,
    searching,
    keyboard,
    appearance,
    saving,
    sharing,
    opening,
  ])
    describe(suite.name, () => suite(open));
});
