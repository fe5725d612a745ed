import { blocksOf } from './layouts.mjs';
import { formatCount } from './units.mjs';

/** The first column goes to the left, and the rest to the right. */
function formatTable({ header, rows }) {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  const pad = (cell, column) =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const rule = widths.map((width) => '-'.repeat(width));
  return [header, rule, ...rows].map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** One group's result as text for a terminal. */
export function formatGroup(result, options) {
  const blocks = blocksOf(result, options).map((block) =>
    block.rows ? formatTable(block) : block,
  );
  return `${[`# ${result.name}`, ...blocks].join('\n\n')}\n`;
}

/** The bundle sizes of two builds as text for a terminal. */
export function formatBundles(bundles) {
  const rows = bundles.map(({ name, keepsake, baseline }) => [
    name,
    ...[keepsake, baseline, baseline && keepsake - baseline].map(formatCount),
  ]);
  const table = formatTable({ header: ['collection', 'keepsake', 'baseline', 'growth'], rows });
  return `# bundles\n\nBytes, minified and gzipped, core included.\n\n${table}\n`;
}
