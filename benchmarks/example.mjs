// Usage: node benchmarks/example.mjs <commit> [rounds]
// How long the time-travel example blocks the page in Chromium, beside the example of `commit`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../test/browser/chromium.mjs';
import { ExamplePage } from '../test/browser/example-page.mjs';
import { buildOf, CURRENT_BUILD, resolveCommit } from './harness/builds.mjs';

const EXAMPLE = 'examples/time-travel';
const SEARCHES = ['saint', 'berlin', 'a coruna'];
const COUNTRIES = ['Italy', 'France', 'Germany', 'Spain', 'Malta', 'All countries'];

/** Unpacks the example of `commit` into `folder`, beside that commit's packages. Gives its root. */
function checkOut(commit, folder) {
  const archive = join(folder, 'example.tar');
  execFileSync('git', ['archive', '--output', archive, commit, EXAMPLE], { cwd: CURRENT_BUILD });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  fs.symlinkSync(join(buildOf(commit), 'node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, EXAMPLE);
}

/** Makes a production build of the example at `root`, and serves it on a free port. */
async function serve(root, outDir) {
  execFileSync(process.execPath, [join(CURRENT_BUILD, 'scripts/install.mjs'), root]);
  const vitePath = createRequire(join(root, 'package.json')).resolve('vite');
  const { build, preview } = await import(pathToFileURL(vitePath).href);
  const config = { root, logLevel: 'error', build: { outDir } };
  await build(config);
  return preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
}

/** Runs in the page. A timer that is late shows a pause, to within the 4 ms between its ticks. */
function watchPauses() {
  let [last, longest] = [performance.now(), 0];
  function tick() {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
  }
  setInterval(tick, 4);
  /** Waits until the page is idle, and gives the longest pause since the last call. */
  globalThis.takePause = async () => {
    await new Promise(globalThis.requestAnimationFrame);
    await new Promise((resolve) => globalThis.requestIdleCallback(resolve));
    tick();
    const pause = longest;
    longest = 0;
    return pause;
  };
}

/** One visit in a new profile. Gives each action's pause and work by scene, and what the page showed after it. */
async function visit(browser, url) {
  const app = new ExamplePage(await browser.newPage());
  await app.page.addInitScript(watchPauses);
  const takePause = () => app.page.evaluate(() => globalThis.takePause());
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  /** The processor time of the page's main thread, which other programs disturb less than a pause. */
  async function workSoFar() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }
  const [pauses, work, shown] = [{}, {}, []];

  async function measure(scene, act, { isLoad = false } = {}) {
    await takePause();
    const start = await workSoFar();
    await act();
    (pauses[scene] ??= []).push(await takePause());
    // Loading a page resets the count.
    if (!isLoad) (work[scene] ??= []).push((await workSoFar()) - start);
    shown.push(await app.page.locator('main').innerText());
  }
  async function switchCountries(scene) {
    for (const country of COUNTRIES) {
      const { x, y } = await app.group(country).evaluate((label) => {
        label.scrollIntoView({ block: 'center' });
        return label.getBoundingClientRect().toJSON();
      });
      await measure(scene, () => app.page.mouse.click(x + 20, y + 10));
    }
  }

  await app.page.reload(); // The blank page needs `takePause` too.
  await measure('First visit', () => app.open(url).then(() => app.saved()), { isLoad: true });
  await measure('Reload', () => app.reload().then(() => app.saved()), { isLoad: true });
  await switchCountries('Switching country');
  for (const text of SEARCHES) {
    await app.searchBox.focus();
    for (const key of text) await measure('Typing a letter', () => app.press(key));
    await app.searchBox.selectText();
    await measure('Clearing the search', () => app.press('Backspace'));
  }
  await app.searchBox.fill('an');
  await switchCountries('Switching country in a search');
  await app.page.close();
  assert.deepEqual(app.problems, []);
  return { pauses, work, shown };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function print(title, figure, revision, [theirs, ours]) {
  const line = (name, ...cells) =>
    console.log(name.padEnd(40) + cells.map((cell) => cell.padStart(14)).join(''));
  line(title, revision, 'working tree', 'ratio');
  for (const scene of Object.keys(ours[0][figure])) {
    const summaries = { mean, worst: (values) => Math.max(...values) };
    const isSingle = ours[0][figure][scene].length === 1;
    for (const [name, summarize] of isSingle ? [['', mean]] : Object.entries(summaries)) {
      const [before, now] = [theirs, ours].map((visits) =>
        median(visits.map((visit) => summarize(visit[figure][scene]))),
      );
      const times = [before, now].map((time) => `${Math.round(time)} ms`);
      line(name ? `${scene}, ${name}` : scene, ...times, `${(before / now).toFixed(1)}x`);
    }
  }
}

const [revision, rounds = '3'] = process.argv.slice(2);
if (revision === undefined || !/^[1-9]\d*$/.test(rounds)) {
  console.error('Usage: npm run bench:example -- <commit> [rounds]');
  process.exit(1);
}
const commit = resolveCommit(revision);
const folder = fs.mkdtempSync(join(tmpdir(), 'keepsake-'));
const servers = [];
let browser;
try {
  servers.push(await serve(checkOut(commit, folder), join(folder, 'theirs')));
  servers.push(await serve(join(CURRENT_BUILD, EXAMPLE), join(folder, 'ours')));
  browser = await launchChromium();
  const visits = [[], []];
  for (let round = 0; round < Number(rounds); round++) {
    // The two take turns to go first.
    for (const side of round % 2 ? [1, 0] : [0, 1])
      visits[side].push(await visit(browser, servers[side].resolvedUrls.local[0]));
    assert.deepEqual(visits[1][round].shown, visits[0][round].shown);
  }
  print('Longest pause after an action', 'pauses', revision, visits);
  console.log();
  print('Main thread’s work for an action', 'work', revision, visits);
} finally {
  await Promise.all([browser?.close(), ...servers.map((server) => server.close())]);
  fs.rmSync(folder, { recursive: true, force: true });
}
