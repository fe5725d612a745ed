import { once } from 'node:events';
import { createServer } from 'node:http';
import { launchChromium } from '../../../test/browser/chromium.mjs';
import { buildFor } from '../builds.mjs';
import { V8_FLAGS } from '../machine.mjs';
import { bundle } from './bundle.mjs';

/** An isolated page has a clock of 5 µs, and not of 100. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** By build. The servers end with the process. */
const addresses = new Map();

async function serve(scripts) {
  const server = createServer(({ url }, response) => {
    const script = scripts.get(url.slice(1));
    response.writeHead(200, {
      ...ISOLATION,
      'Content-Type': script ? 'text/javascript' : 'text/html',
    });
    response.end(script ?? '<!doctype html>');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

export async function runInChromium(job) {
  const build = buildFor(job);
  if (!addresses.has(build)) addresses.set(build, await serve(await bundle(build)));
  const browser = await launchChromium([
    `--js-flags=${V8_FLAGS.join(' ')}`,
    '--enable-precise-memory-info',
  ]);
  try {
    const page = await browser.newPage();
    await page.goto(addresses.get(build));
    return await page.evaluate(`import('/page.js').then(({ run }) => run(${JSON.stringify(job)}))`);
  } catch (cause) {
    throw new Error(`${job.name}: ${job.library} failed in Chromium`, { cause });
  } finally {
    await browser.close();
  }
}

export async function chromiumVersion() {
  const browser = await launchChromium();
  const version = browser.version();
  await browser.close();
  return version;
}
