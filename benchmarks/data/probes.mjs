// Ways to choose the keys that a collection starts with, and the `count` keys that a batch uses.
import { sample } from './random.mjs';

/** Probes for keys that are stored, in shuffled order. */
export function present(keysOf, size, count) {
  const stored = keysOf(size);
  return { stored, probes: sample(stored, count) };
}

/** Probes for keys that are not stored. */
export function absent(keysOf, size, count) {
  const keys = keysOf(size + count);
  return { stored: keys.slice(0, size), probes: keys.slice(size) };
}

/** New keys, which bring the collection up to `size` once they are added. */
export const growingToSize = (keysOf, size, count) => absent(keysOf, size - count, count);
