import { readRecording } from './sources.mjs';

const codePoints = (text) => Array.from(text, (character) => character.codePointAt(0));

/** The recording: the starting text and the splices, both in code points. */
export function readTrace() {
  const { startContent, txns } = readRecording();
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
