// The command behind `npm run bench:report`: measures everything, and writes docs/performance.md.
// The figures are kept in results.json as they come. `--resume` measures only what that file lacks.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier'; // The root's, which checks the page.
import { groups } from './groups/index.mjs';
import { chromiumVersion } from './harness/chromium/run.mjs';
import { describeMachine } from './harness/machine.mjs';
import { measureGroup } from './harness/measure-group.mjs';
import { parseOptions } from './harness/options.mjs';
import { pageFiles } from './report/page.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const readJson = (relative) => JSON.parse(readFileSync(pathOf(relative), 'utf8'));

const RACES = 'list map set sorted ordered stack state';

/** The arguments of each run, which may have several parts. */
const RUNS = {
  plain: [''],
  chromium: [
    `${RACES} --chromium --sizes 8,1000,30000`,
    'edit frozen --chromium',
    'memory --chromium --sizes 30000',
  ],
  mixed: [`${RACES} --mixed`],
  self: ['list map set --self'],
};
const TOOLS = ['an-array-of-english-words', 'benny', 'echarts'];

const { resume } = parseArgs({ options: { resume: { type: 'boolean' } } }).values;
const versions = Object.entries(readJson('package.json').dependencies)
  .filter(([name]) => !TOOLS.includes(name))
  .map(([name, version]) => `\`${name}\` ${version}`);
const machine = { ...describeMachine(), chromium: await chromiumVersion() };
const results = resume ? readJson('results.json') : { machine, versions };

for (const [run, parts] of Object.entries(RUNS)) {
  const measured = (results[run] ??= []);
  for (const part of parts) {
    const options = parseOptions(part.split(' ').filter(Boolean), groups);
    results.rounds = options.rounds;
    for (const name of options.groups) {
      if (measured.some((group) => group.name === name)) continue;
      const result = await measureGroup(name, options, (step) => console.error(`${run}, ${step}`));
      if (result.rows.some((row) => row.mismatch)) throw new Error(`Checksums differ in ${name}`);
      measured.push(result);
      writeFileSync(pathOf('results.json'), JSON.stringify(results));
    }
  }
}

mkdirSync(pathOf('../docs/images'), { recursive: true });
for (const [name, text] of Object.entries(pageFiles(results))) {
  const filepath = pathOf(`../docs/${name}`);
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, name.endsWith('.md') ? await format(text, style) : text);
}
