export const count = (number) => number.toLocaleString('en-US');

const clip = (text) => (text.length > 70 ? `${text.slice(0, 69)}…` : text);
const show = (value) => (value === undefined ? 'nothing' : clip(JSON.stringify(value)));

export function printPatch(patch) {
  for (const { op, path, before, after } of patch) {
    console.log(`  ${op.padEnd(7)} ${path.join('.')}: ${show(before)} -> ${show(after)}`);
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
