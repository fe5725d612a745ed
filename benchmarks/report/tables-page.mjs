// docs/benchmarks.md and its charts: every row of the runs that publish.mjs makes.
import { CONTENDER_RANGE } from '../harness/rounds.mjs';
import { RATIO_CAP } from '../harness/summaries.mjs';
import { ratioChart } from './charts.mjs';
import { blocksOf } from './layouts.mjs';
import { formatRatio } from './units.mjs';

const line = (cells) => `| ${cells.join(' | ')} |`;
const markdown = (block) =>
  block.rows
    ? [block.header, block.header.map((_, i) => (i ? '--:' : '--')), ...block.rows]
        .map(line)
        .join('\n')
    : block;

const named = (groups, name) => groups.find((group) => group.name === name);

const inRounds = (rounds) => (rounds === 1 ? 'in one round' : `in ${rounds} rounds`);

const conditions = ({ cpu, cores, platform, node, chromium }, rounds, chromiumRounds = rounds) =>
  `Measured on ${cpu}, ${cores} cores, ${platform}, Node ${node} and Chromium ${chromium}, ${inRounds(rounds)}${chromiumRounds === rounds ? '' : ` on Node, and ${inRounds(chromiumRounds)} in Chromium`}.`;

const method = ({ versions }) => `## Method

Each section ends with the machine that it was measured on. The peers: ${versions.join(', ')}.

- Each library runs each group in a process of its own, through the built packages, with every argument
  check on. Results are consumed, and their checksums compared.
- In Chromium each is a browser of its own, and loads a minified bundle. Every collection's rows run at 8
  items too, and count in the score. benny needs Node, so a loop takes the same samples.
- After set-up come a garbage collection and a warm-up; then benny samples a batch of operations. A
  row's figure is the median sample of its best round, and each round is a new process. A peer that is over
  ${CONTENDER_RANGE}x slower than the fastest on a row is measured only once.
- A fixed loop, timed before and after each row, shows when a neighbour has slowed the machine. The row
  then waits, or is measured again.
- A ratio is the fastest peer's time on that row, divided by Keepsake's. A score is the geometric mean
  of the ratios, each capped at ${RATIO_CAP}x. The frozen map's peer is the native \`Map\`.
- Each peer is called through its fastest public call, and left out of a row that it has no operation
  for. \`iterate\` therefore uses a fold, not \`for...of\`. An O(n) operation is timed on a short batch.
- In a column \`mixed run\`, each process has first used all of its library's collections, on integers, fractions,
  strings, objects and tuples, and with several callbacks.
- One checksum is exempt: \`list\` gives wrong contents on \`slice and concat\` at 100,000 items. Its time counts.`;

const TITLES = {
  life: "An application's life",
  'life-at-scale': 'Ten times the rows',
  edit: 'The whole edit',
};

function noise(self) {
  const rows = self.map(({ name, score, rows }) => {
    const gaps = rows.flatMap(({ ratio }) => (ratio ? Math.max(ratio, 1 / ratio) : []));
    gaps.sort((a, b) => a - b);
    return [name, ...[score, gaps[gaps.length >> 1], gaps.at(-1)].map(formatRatio)];
  });
  return { header: ['group', 'score', 'median gap on a row', 'widest gap'], rows };
}

function rowChart({ name, rows }) {
  const scored = rows.filter((row) => row.isScored);
  const labels = [...new Set(scored.map((row) => row.name))];
  const [small, large] = [0, 1].map((at) =>
    labels.map((label) => scored.filter((row) => row.name === label)[at]?.ratio),
  );
  const series = { 'smaller or only size': small, 'larger size': large };
  return ratioChart(
    `${name}: speed against the fastest peer on each row, on Node`,
    labels,
    series,
    [0.25, 8],
  );
}

/** A group's blocks, with the mixed run's ratios as one more column. */
function section(group, mixed) {
  const blocks = blocksOf(group);
  if (mixed) {
    const table = blocks.find((block) => block.rows);
    table.header.push('mixed run');
    table.rows.forEach((cells, i) => cells.push(formatRatio(mixed.rows[i].ratio)));
  }
  return blocks;
}

const inChromium = (group) =>
  group ? ['In Chromium:', ...blocksOf({ ...group, note: undefined })] : [];

const CHARTED = ['list', 'map', 'set'];

const textOf = (blocks) => blocks.map(markdown).join('\n\n');
const headingOf = (name) => `## ${TITLES[name] ?? name}`;

const OPENING = [
  '# Benchmarks',
  `Every measured operation, with each library's time. A ratio above 1x means that Keepsake is faster.
[Performance](performance.md) sums these tables up. \`npm run bench:report\` writes both pages.`,
];

/** The files to write, by their path under docs/. What `results` lacks stays as `oldPage` has it. */
export function tablesFiles(results, groupNames, oldPage) {
  const { plain, chromium, mixed, self, machine } = results;
  const sections = new Map(
    oldPage.split(/^(?=## )/m).map((text) => [text.split('\n', 1)[0], text.trim()]),
  );
  const rewrite = (blocks) => sections.set(blocks[0].split('\n', 1)[0], textOf(blocks));
  const files = {};

  rewrite(OPENING);
  rewrite([method(results)]);
  if (self.length > 0)
    rewrite([
      '## Noise',
      'Keepsake raced against itself in the same way, where every ratio should be 1.',
      noise(self),
    ]);
  for (const group of plain) {
    const { name, rounds } = group;
    if (CHARTED.includes(name)) files[`images/${name}.svg`] = rowChart(group);
    rewrite([
      headingOf(name),
      ...(CHARTED.includes(name) ? [`![Ratios by row](images/${name}.svg)`] : []),
      ...section(group, named(mixed, name)),
      ...inChromium(named(chromium, name)),
      conditions(machine, rounds, named(chromium, name)?.rounds),
    ]);
  }
  const headings = [OPENING[0], '## Method', '## Noise', ...groupNames.map(headingOf)];
  return {
    ...files,
    'benchmarks.md': `${headings.flatMap((heading) => sections.get(heading) ?? []).join('\n\n')}\n`,
  };
}
