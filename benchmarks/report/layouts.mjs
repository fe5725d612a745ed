// A group's result as blocks, for any output: a block is a paragraph, or a `{ header, rows }` table.
import { MIN_LEAD, RATIO_CAP } from '../harness/summaries.mjs';
import { formatBytes, formatCount, formatRatio, formatTime } from './units.mjs';

/** A line per row and a column per library, then any `extras`: cell formatters by column title. */
function valuesTable({ libraries, rows }, extras = {}) {
  return {
    header: ['row', 'size', ...libraries, ...Object.keys(extras)],
    rows: rows.map((row) => [
      row.name,
      formatCount(row.size),
      ...libraries.map((name) =>
        (row.unit === 'bytes' ? formatBytes : formatTime)(row.values[name]),
      ),
      ...Object.values(extras).map((formatCell) => formatCell(row)),
    ]),
  };
}

function race(result) {
  const { score } = result;
  const table = valuesTable(result, { ratio: (row) => formatRatio(row.ratio) });
  if (score === undefined) return [table];
  return [table, `Score ${formatRatio(score)} (geometric mean, rows capped at ${RATIO_CAP}x).`];
}

function payoff(result) {
  const { breakEven } = result;
  if (breakEven.length === 0) return race(result);
  const distinct = (field) => [...new Set(breakEven.map((cell) => cell[field]))];
  const rows = distinct('keyKind').map((keyKind) => [
    keyKind,
    ...breakEven
      .filter((cell) => cell.keyKind === keyKind)
      .map(({ lookUps }) => (lookUps === 'never' ? lookUps : formatCount(lookUps))),
  ]);
  return [
    ...race(result),
    'Break-even: the look-ups (hits) after which freezing has repaid its extra cost of building.\n' +
      `0: it is also quicker to build. never: its hits lead by less than ${formatRatio(MIN_LEAD)}.`,
    { header: ['keys', ...distinct('size').map(formatCount)], rows },
  ];
}

function memory(result) {
  const { summary } = result;
  const rows = summary.map(({ structure, size, worst, bestPeer }) => [
    structure,
    formatCount(size),
    bestPeer ? `${formatBytes(bestPeer.value)} (${bestPeer.library})` : '-',
    formatBytes(worst),
  ]);
  const header = ['structure', 'size', 'best peer', 'keepsake at worst'];
  return [valuesTable(result), { header, rows }];
}

function quotients(result) {
  const rows = result.summary.map(({ name, value }) => [name, formatRatio(value)]);
  return [valuesTable(result), { header: ['figure', 'ratio'], rows }];
}

function comparison(result, { against }) {
  const table = valuesTable(result, { ratio: (row) => formatRatio(row.ratio) });
  const mean = (ratio, meaning) =>
    ratio === undefined ? [] : `Geometric mean ${formatRatio(ratio)}: ${meaning}.`;
  const commit = against.slice(0, 7);
  return [
    table,
    mean(result.speed, `the current speed over that of ${commit}`),
    mean(result.compactness, `the bytes of ${commit} over the current bytes`),
  ].flat();
}

/** A paragraph per reason why the baseline could not run rows. */
function absences({ rows }) {
  const absent = rows.filter((row) => row.absent);
  return [...new Set(absent.map((row) => row.absent))].map((reason) => {
    const affected = absent.filter((row) => row.absent === reason);
    const names = [...new Set(affected.map(({ name }) => `"${name}"`))].join(', ');
    return `Absent from the baseline (${reason}): ${affected.length === rows.length ? 'every row' : names}`;
  });
}

function smoke({ rows, libraries }) {
  const run = rows.filter((row) => !row.skipped && !row.absent);
  const agreed = run.filter((row) => !row.mismatch);
  return [`Checksums agree on ${agreed.length} of ${run.length} rows: ${libraries.join(', ')}`];
}

function remarks({ name, size, skipped, mismatch }) {
  if (skipped) return [`Skipped "${name}": ${skipped}`];
  if (!mismatch) return [];
  const checksums = new Set(mismatch.map(({ library, checksum }) => `${library} ${checksum}`));
  return [
    `CHECKSUM MISMATCH on "${name}", size ${formatCount(size)}: ${[...checksums].join(', ')}`,
  ];
}

const layouts = { race, payoff, memory, quotients, comparison };

export function blocksOf(result, options = {}) {
  const body = options.smoke
    ? smoke(result)
    : [result.note ?? [], layouts[result.kind](result, options)];
  return [body, absences(result), result.rows.map(remarks)].flat(2);
}
