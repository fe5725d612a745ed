import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

// A keystroke recording by Joseph Gentle: github.com/josephg/editing-traces, CC BY 4.0.
const FILE = 'sveltecomponent.json.gz';
const folder = process.env.KEEPSAKE_TRACES;

/** Why there is no trace to replay, if there is none. */
export const traceUnavailable = folder ? undefined : 'KEEPSAKE_TRACES is unset';

const codePoints = (text) => Array.from(text, (character) => character.codePointAt(0));

/** The recording: the starting text and the splices, both in code points. */
export function readTrace() {
  const { startContent, txns } = JSON.parse(gunzipSync(readFileSync(join(folder, FILE))));
  const patches = txns
    .flatMap((transaction) => transaction.patches)
    .map(([index, count, text]) => ({ index, count, items: codePoints(text) }));
  return { start: codePoints(startContent), patches };
}

/** The middle `length` patches and the text before them. Early on, the text is unusually short. */
export function middleOf({ start, patches }, length) {
  const skipped = Math.floor((patches.length - length) / 2);
  const text = [...start];
  for (const { index, count, items } of patches.slice(0, skipped)) {
    text.splice(index, count, ...items);
  }
  return { start: text, patches: patches.slice(skipped, skipped + length) };
}
