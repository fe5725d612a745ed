/** Lays out rows of strings under a header: the first column to the left, the rest to the right. */
export function formatTable(header, rows) {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  const pad = (cell, column) =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const rule = widths.map((width) => '-'.repeat(width));
  return [header, rule, ...rows].map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
