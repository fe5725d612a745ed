// docs/performance.md and its chart: how each collection compares, in a few sentences.
import { RATIO_CAP, scoreOf } from '../harness/summaries.mjs';
import { ratioChart } from './charts.mjs';

const COLLECTIONS = {
  list: 'List',
  map: 'Map',
  set: 'Set',
  sorted: 'Sorted map',
  ordered: 'Ordered map',
  stack: 'Stack',
};

/** Under this ratio a row counts as lost. A smaller gap is well within the noise. */
const LOST = 0.9;

/** Dark for Node and light for Chromium: blue beside Immutable.js, orange beside the fastest library. */
const COLOURS = ['#1d4ed8', '#93c5fd', '#c2410c', '#fdba74'];

const scoredRows = (group) => group.rows.filter((row) => row.isScored);

/** Immutable.js's time over Keepsake's, on each row that both have. */
const leadsOverImmutable = (group) =>
  scoredRows(group).flatMap(({ values }) =>
    values.immutable ? values.immutable / values.keepsake : [],
  );

const onBoth = ([node, chromium], peer) =>
  `${node.toFixed(1)}x as fast as ${peer} on Node, and ${chromium.toFixed(1)}x in Chromium`;

/** What the page says of one collection. Each pair is Node, then Chromium. */
function compare(name, groups) {
  return {
    title: COLLECTIONS[name],
    link: `[${COLLECTIONS[name]}](benchmarks.md#${name})`,
    leads: groups.flatMap(leadsOverImmutable),
    overImmutable: groups.map((group) => scoreOf(leadsOverImmutable(group))),
    overFastest: groups.map((group) => group.score),
    lost: groups.map((group) => scoredRows(group).filter((row) => row.ratio < LOST)),
    rowCount: groups.flatMap(scoredRows).length,
  };
}

function speedSentence({ link, leads, overImmutable, overFastest }) {
  const fastest = onBoth(overFastest, 'the fastest library');
  if (leads.length === 0) return `- **${link}:** ${fastest}. Immutable.js has no such collection.`;
  const immutable = onBoth(overImmutable, 'Immutable.js');
  return overImmutable.every((score, engine) => score === overFastest[engine])
    ? `- **${link}:** ${immutable}. The benchmarks have no faster library to compare it with.`
    : `- **${link}:** ${immutable}. It is ${fastest}.`;
}

function lossSentence({ title, lost, rowCount }) {
  const rows = lost.flat().sort((a, b) => a.ratio - b.ratio);
  if (rows.length === 0) return [];
  const [{ name, size, ratio, fastestPeer }] = rows;
  const where = lost[0].includes(rows[0]) ? 'on Node' : 'in Chromium';
  const items = size ? ` at ${size.toLocaleString('en-US')} items` : '';
  return (
    `- **${title}:** ${rows.length} of ${rowCount} measurements. The widest gap is "${name}"${items} ${where}, ` +
    `where \`${fastestPeer}\` is ${(1 / ratio).toFixed(1)}x as fast.`
  );
}

function chart(collections) {
  const column = (field, engine) => collections.map((collection) => collection[field][engine]);
  return ratioChart(
    'How many times as fast Keepsake is, on average',
    collections.map(({ title }) => title),
    {
      'Immutable.js, Node': column('overImmutable', 0),
      'Immutable.js, Chromium': column('overImmutable', 1),
      'Fastest library, Node': column('overFastest', 0),
      'Fastest library, Chromium': column('overFastest', 1),
    },
    [1, RATIO_CAP],
    COLOURS,
  );
}

function page(collections) {
  const leads = collections.flatMap((collection) => collection.leads);
  return `# Performance

Keepsake is faster than Immutable.js in ${leads.filter((lead) => lead > 1).length} of the ${leads.length} measurements that they share.
The chart shows each collection beside Immutable.js, and beside the fastest library: for each operation,
whichever other library does it best. 2x means that Keepsake takes half the time.

![Each collection beside Immutable.js and the fastest library](images/scores.svg)

${collections.map(speedSentence).join('\n')}

Each figure is an average over reads, writes and whole-collection operations, on small and large collections.
No operation counts for more than ${RATIO_CAP}x, so one huge win cannot hide the losses. The machine is a shared one, on which an
average can move by a third between runs, and a single measurement by more.
[The benchmarks](benchmarks.md) have every library's time, and [the method](benchmarks.md#method).

## Where another library is faster

A measurement is one operation, at one size, on Node or in Chromium. These count the ones in which Keepsake runs
at under ${LOST}x the speed of the fastest library. [What the design costs](architecture.md#what-the-design-costs) gives the causes.

${collections.flatMap(lossSentence).join('\n')}

## Other questions

| How fast, or how large, is | Measured beside |
| -- | -- |
| [A Redux app](benchmarks.md#an-applications-life): loading, searching, editing and saving | Redux Toolkit and redux-persist |
| [One edit of a large state](benchmarks.md#state) | Immutable.js, Immer, Mutative and spreading |
| [A draft](benchmarks.md#drafts) | Immer and Mutative |
| [A view](benchmarks.md#views) | \`createSelector\` and TanStack DB |
| [Storing and reading a table](benchmarks.md#codec) | JSON and other serialisers |
| [A frozen map](benchmarks.md#frozen) | The native \`Map\` |
| [A collection in memory](benchmarks.md#memory) | The other collection libraries |
`;
}

/** The files to write, by their path under docs/. None unless every collection was measured on both engines. */
export function overviewFiles({ plain, chromium }) {
  const measured = Object.keys(COLLECTIONS).map((name) => [
    name,
    [plain, chromium].map((run) => run.find((group) => group.name === name)),
  ]);
  if (measured.some(([, groups]) => groups.includes(undefined))) return {};
  const collections = measured.map(([name, groups]) => compare(name, groups));
  return { 'performance.md': page(collections), 'images/scores.svg': chart(collections) };
}
