export const count = (number) => number.toLocaleString('en-US');

const clip = (text) => (text.length > 70 ? `${text.slice(0, 69)}…` : text);
const show = (record) => clip(JSON.stringify(record.name ?? record));

export function printDiff(before, after) {
  for (const change of before.byId.diff(after.byId)) {
    const records = [change.before, change.after].filter(Boolean);
    console.log(`  ${change.type.padEnd(6)} id ${change.key}: ${records.map(show).join(' -> ')}`);
  }
  for (const { index, removed, inserted } of before.order.diff(after.order)) {
    console.log(`  order  at ${index}: ids [${removed}] -> [${inserted}]`);
  }
  for (const { type, value } of before.countries.diff(after.countries)) {
    console.log(`  ${type.padEnd(6)} country ${value}`);
  }
}

function scaled(amount, small, large) {
  return amount < 1000 ? `${amount.toFixed(1)} ${small}` : `${(amount / 1000).toFixed(1)} ${large}`;
}

export function printCosts(rows) {
  const line = (name, ...cells) =>
    console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(17)).join(''));
  line('', 'edits measured', 'time/snapshot', 'memory/snapshot');
  for (const { name, edits, milliseconds, bytes } of rows) {
    line(
      name,
      count(edits),
      scaled((milliseconds * 1000) / edits, 'µs', 'ms'),
      scaled(bytes / 1000 / edits, 'kB', 'MB'),
    );
  }
}
