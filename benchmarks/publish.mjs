// The command behind `npm run bench:report`: measures everything, and writes docs/performance.md.
// The figures are kept in results.json as they come. `--resume` measures only what that file lacks.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier'; // The root's, which checks the page.
import { groups } from './groups/index.mjs';
import { describeMachine } from './harness/machine.mjs';
import { measureGroup } from './harness/measure-group.mjs';
import { parseOptions } from './harness/options.mjs';
import { pageFiles } from './report/page.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const readJson = (relative) => JSON.parse(readFileSync(pathOf(relative), 'utf8'));

const RUNS = {
  plain: [],
  mixed: ['list', 'map', 'set', 'sorted', 'ordered', 'stack', 'state', '--mixed'],
  self: ['list', 'map', 'set', '--self'],
};
const TOOLS = ['an-array-of-english-words', 'benny', 'echarts'];

const { resume } = parseArgs({ options: { resume: { type: 'boolean' } } }).values;
const versions = Object.entries(readJson('package.json').dependencies)
  .filter(([name]) => !TOOLS.includes(name))
  .map(([name, version]) => `\`${name}\` ${version}`);
const results = resume ? readJson('results.json') : { machine: describeMachine(), versions };

for (const [run, args] of Object.entries(RUNS)) {
  const options = parseOptions(args, groups);
  results.rounds = options.rounds;
  results[run] ??= [];
  for (const name of options.groups.slice(results[run].length)) {
    const result = await measureGroup(name, options, (step) => console.error(`${run}, ${step}`));
    if (result.rows.some((row) => row.mismatch)) throw new Error(`Checksums differ in ${name}`);
    results[run].push(result);
    writeFileSync(pathOf('results.json'), JSON.stringify(results));
  }
}

mkdirSync(pathOf('../docs/images'), { recursive: true });
for (const [name, text] of Object.entries(pageFiles(results))) {
  const filepath = pathOf(`../docs/${name}`);
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, name.endsWith('.md') ? await format(text, style) : text);
}
