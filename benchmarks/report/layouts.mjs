import { MIN_LEAD, RATIO_CAP } from '../harness/summaries.mjs';
import { formatTable } from './table.mjs';
import { formatBytes, formatCount, formatRatio, formatTime } from './units.mjs';

const verdict = (value, isMet) => (value === undefined ? '' : isMet ? 'met' : 'MISSED');

/** A line per row and a column per library, then any `extras`: cell formatters by column title. */
function valuesTable({ libraries, rows }, formatValue, extras = {}) {
  return formatTable(
    ['row', 'size', ...libraries, ...Object.keys(extras)],
    rows.map((row) => [
      row.name,
      formatCount(row.size),
      ...libraries.map((library) => formatValue(row.values[library])),
      ...Object.values(extras).map((formatCell) => formatCell(row)),
    ]),
  );
}

function race(result) {
  const { score, target } = result;
  const table = valuesTable(result, formatTime, { ratio: (row) => formatRatio(row.ratio) });
  if (score === undefined) return [table];
  return [
    table,
    `Score ${formatRatio(score)} (geometric mean, rows capped at ${RATIO_CAP}x), ` +
      `target ${formatRatio(target)}: ${verdict(score, score >= target)}`,
  ];
}

function payoff(result) {
  const { breakEven } = result;
  if (breakEven.length === 0) return race(result);
  const distinct = (field) => [...new Set(breakEven.map((cell) => cell[field]))];
  const sizes = distinct('size');
  const lines = distinct('keyKind').map((keyKind) => [
    keyKind,
    ...breakEven
      .filter((cell) => cell.keyKind === keyKind)
      .map(({ lookUps }) => (lookUps === 'never' ? lookUps : formatCount(lookUps))),
  ]);
  return [
    ...race(result),
    'Break-even: the look-ups (hits) after which freezing has repaid its extra cost of building.\n' +
      `0: it is also quicker to build. never: its hits lead by less than ${formatRatio(MIN_LEAD)}.`,
    formatTable(['keys', ...sizes.map(formatCount)], lines),
  ];
}

function memory(result) {
  const { summary, target } = result;
  const lines = summary.map(({ structure, size, worst, bestPeer }) => [
    structure,
    formatCount(size),
    bestPeer ? `${formatBytes(bestPeer.value)} (${bestPeer.library})` : '-',
    formatBytes(worst),
    formatBytes(target[structure]),
    verdict(worst, worst <= target[structure]),
  ]);
  const header = ['structure', 'size', 'best peer', 'keepsake at worst', 'target', ''];
  return [valuesTable(result, formatBytes), formatTable(header, lines)];
}

function growth(result) {
  const { summary, target } = result;
  const lines = summary.map(({ name, speedup, slowdown }) => [
    name,
    formatRatio(speedup),
    verdict(speedup, speedup >= target.speedup),
    formatRatio(slowdown),
    verdict(slowdown, slowdown <= target.slowdown),
  ]);
  const header = [
    'row',
    'lead over the scan',
    `≥ ${target.speedup}x`,
    'slowdown with size',
    `≤ ${target.slowdown}x`,
  ];
  return [valuesTable(result, formatTime), formatTable(header, lines)];
}

function smoke({ rows, libraries }) {
  const run = rows.filter((row) => !row.skipped);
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

const layouts = { race, payoff, memory, growth };

/** One group's result as text for a terminal. */
export function formatGroup(result, options) {
  const body = options.smoke ? smoke(result) : [result.note ?? [], layouts[result.kind](result)];
  return `${[`# ${result.name}`, body, result.rows.map(remarks)].flat(2).join('\n\n')}\n`;
}
