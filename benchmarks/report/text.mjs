import { blocksOf } from './layouts.mjs';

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
