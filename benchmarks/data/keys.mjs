import { randomIntegers, sample } from './random.mjs';
import { readWords } from './sources.mjs';

const KEY_SEED = 3;

/**
 * Remembers the longest array that `generate` has made, of which every shorter one is a prefix.
 * Callers get copies, so that an array that a library adopts counts as its memory.
 */
function cached(generate) {
  let longest = [];
  return (count) => {
    if (count > longest.length) longest = generate(count);
    return longest.slice(0, count);
  };
}

/** The integers `0..count-1`, in order. */
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** The integers `0..count-1`, shuffled. */
export const integers = (count) => sample(range(count), count, KEY_SEED);

/** `count` distinct English words, shuffled. */
export const words = cached((count) => {
  const dictionary = readWords();
  if (count > dictionary.length) {
    throw new RangeError(`Size too large: it needs ${count} words, of ${dictionary.length}`);
  }
  return sample(dictionary, count, KEY_SEED);
});

/** `count` version 4 UUIDs. `join` makes flat strings, where `+` would make ropes. */
export const uuids = cached((count) => {
  const random = randomIntegers(KEY_SEED);
  const hex = (digits) => (16 ** digits + random(16 ** digits)).toString(16).slice(1);
  return Array.from({ length: count }, () =>
    [hex(4) + hex(4), hex(4), `4${hex(3)}`, `a${hex(3)}`, hex(6) + hex(6)].join('-'),
  );
});

/** Pairs each key with its position. */
export const entriesOf = (keys) => keys.map((key, index) => [key, index]);

/** Two arrays of `size` words, in unrelated orders, that have half of their words in common. */
export function overlappingWords(size) {
  const offset = Math.floor(size / 2);
  const pool = words(size + offset);
  return [pool.slice(0, size), sample(pool.slice(offset), size)];
}
