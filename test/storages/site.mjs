// Serves page.mjs on a free port, and opens it in Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../browser/chromium.mjs';

const entryPoints = [fileURLToPath(new URL('page.mjs', import.meta.url))];
const script = buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text;

const server = createServer(({ url }, response) =>
  response
    .setHeader('content-type', `text/${url === '/page.js' ? 'javascript' : 'html'}; charset=utf-8`)
    .end(url === '/page.js' ? script : '<script src="/page.js"></script>'),
).listen(0, '127.0.0.1');
await once(server, 'listening');
export const url = `http://127.0.0.1:${server.address().port}/`;

let launching;
after(async () => {
  await (await launching)?.close();
  server.close();
});

export const sharedBrowser = () => (launching ??= launchChromium());

export async function tabIn(context) {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** Tabs of a new profile, which lasts as long as the test `t`. */
export async function tabs(t, count) {
  const context = await (await sharedBrowser()).newContext();
  t.after(() => context.close());
  return Promise.all(Array.from({ length: count }, () => tabIn(context)));
}

/** Waits until each tab sees all that the others wrote to localStorage, which arrives in order. */
export async function shareWrites(pages) {
  const mark = String(Math.random());
  const names = pages.map((_, i) => `mark-${i}`);
  // The second round follows the writes that crossed in the first.
  for (const text of [`${mark}a`, `${mark}b`]) {
    for (const [i, page] of pages.entries())
      await page.evaluate(([name, text]) => localStorage.setItem(name, text), [names[i], text]);
    for (const page of pages)
      await page.waitForFunction(
        ([names, text]) => names.every((name) => localStorage.getItem(name) === text),
        [names, text],
        { polling: 2 },
      );
  }
}
