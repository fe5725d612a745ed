export const count = (number) => number.toLocaleString('en-US');

export function duration(milliseconds) {
  if (milliseconds < 1) return `${Math.round(milliseconds * 1000)} µs`;
  return `${milliseconds < 10 ? milliseconds.toFixed(1) : count(Math.round(milliseconds))} ms`;
}

const clip = (text) => (text.length > 40 ? `${text.slice(0, 39)}…` : text);
const show = (value) => (value === undefined ? 'nothing' : clip(JSON.stringify(value)));

export function printPatch(patch) {
  for (const { path, before, after } of patch)
    console.log(`  ${path.join('.')}: ${show(before)} -> ${show(after)}`);
}

export function printCosts(rows) {
  const line = (name, ...cells) =>
    console.log(name.padEnd(36) + cells.map((cell) => cell.padStart(14)).join(''));
  line('One edit, with views and save', 'time', 'characters', 'edits timed');
  for (const { name, edits, milliseconds, characters } of rows)
    line(name, duration(milliseconds / edits), count(Math.round(characters / edits)), count(edits));
}
