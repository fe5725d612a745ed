import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../browser/chromium.mjs';
import { condaProgram } from '../conda.mjs';
import { projectWith, run, tool } from '../projects.mjs';

const RUNTIMES = {
  'this Node': process.execPath,
  'Node 24': condaProgram('node', 'nodejs=24'),
  Bun: tool('bun'),
};

for (const [name, command] of Object.entries(RUNTIMES)) {
  test(`the smoke test passes on ${name}, with the same hashed order`, () => {
    const smoke = (runtime) => run(projectWith('collections'), runtime, 'smoke.mjs');
    assert.match(smoke(command), /^12 kinds/);
    assert.equal(smoke(command), smoke(process.execPath));
  });
}

test('the smoke test passes in Chromium, with the same hashed order', async (t) => {
  const absWorkingDir = projectWith('collections');
  const { outputFiles } = buildSync({
    absWorkingDir,
    entryPoints: ['smoke.mjs'],
    bundle: true,
    write: false,
  });
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const [logged] = await Promise.all([
    page.waitForEvent('console'),
    page.evaluate(outputFiles[0].text),
  ]);
  assert.equal(`${logged.text()}\n`, run(absWorkingDir, process.execPath, 'smoke.mjs'));
});
