// The command behind `npm run bench:report`: measures groups, by default all, and rewrites their sections
// of docs/benchmarks.md. With every collection measured, it also rewrites docs/performance.md.
// The figures are kept in results.json as they come. `--resume` measures only what that file lacks.
// `--quick` leaves out the mixed run, and the race of Keepsake against itself.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier'; // The root's, which checks the page.
import { groups } from './groups/index.mjs';
import { chromiumVersion } from './harness/chromium/run.mjs';
import { describeMachine } from './harness/machine.mjs';
import { measureGroup } from './harness/measure-group.mjs';
import { parseOptions } from './harness/options.mjs';
import { overviewFiles } from './report/overview-page.mjs';
import { tablesFiles } from './report/tables-page.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const readJson = (relative) => JSON.parse(readFileSync(pathOf(relative), 'utf8'));

const RACES = ['list', 'map', 'set', 'sorted', 'ordered', 'stack', 'state'];
const IN_CHROMIUM = {
  ...Object.fromEntries(RACES.map((name) => [name, '--sizes 8,1000,30000'])),
  memory: '--sizes 30000',
  life: '',
  edit: '',
  saving: '',
  tabs: '',
  codec: '',
  frozen: '',
};

/** For each kind of run, a group's arguments, or `undefined` if the group has no such run. */
const RUNS = {
  plain: () => '',
  chromium: (name) => (name in IN_CHROMIUM ? `--chromium ${IN_CHROMIUM[name]}` : undefined),
  mixed: (name) => (RACES.includes(name) ? '--mixed' : undefined),
  self: (name) => (['list', 'map', 'set'].includes(name) ? '--self' : undefined),
};
const TOOLS = ['an-array-of-english-words', 'benny', 'echarts', 'fake-indexeddb'];

const { values, positionals } = parseArgs({
  options: {
    resume: { type: 'boolean' },
    quick: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
  },
  allowPositionals: true,
});
const chosen = parseOptions([...positionals, '--rounds', values.rounds], groups);
const versions = Object.entries(readJson('package.json').dependencies)
  .filter(([name]) => !TOOLS.includes(name))
  .map(([name, version]) => `\`${name}\` ${version}`);
const machine = { ...describeMachine(), chromium: await chromiumVersion() };
const results = values.resume ? readJson('results.json') : { machine, versions };

for (const [run, argumentsOf] of Object.entries(RUNS)) {
  const measured = (results[run] ??= []);
  if (values.quick && ['mixed', 'self'].includes(run)) continue;
  for (const name of chosen.groups) {
    if (argumentsOf(name) === undefined || measured.some((group) => group.name === name)) continue;
    const args = `${name} --rounds ${chosen.rounds} ${argumentsOf(name)}`.trim().split(' ');
    const result = await measureGroup(name, parseOptions(args, groups), (step) =>
      console.error(`${run}, ${step}`),
    );
    if (result.rows.some((row) => row.mismatch)) throw new Error(`Checksums differ in ${name}`);
    measured.push({ ...result, rounds: chosen.rounds });
    writeFileSync(pathOf('results.json'), JSON.stringify(results));
  }
}

const page = readFileSync(pathOf('../docs/benchmarks.md'), 'utf8');
mkdirSync(pathOf('../docs/images'), { recursive: true });
const files = { ...tablesFiles(results, Object.keys(groups), page), ...overviewFiles(results) };
for (const [name, text] of Object.entries(files)) {
  const filepath = pathOf(`../docs/${name}`);
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, name.endsWith('.md') ? await format(text, style) : text);
}
