import { integers, uuids, words } from '../../data/keys.mjs';
import { absent } from '../../data/probes.mjs';
import { randomIntegers } from '../../data/random.mjs';

/** `count` distinct random integers, small enough that the engine never boxes one. */
function sparseIntegers(count) {
  const random = randomIntegers(5);
  const keys = new Set();
  while (keys.size < count) keys.add(random(2 ** 30));
  return [...keys];
}

const drawnFrom = (keysOf) => ({ keysOf, missesOf: (size) => absent(keysOf, size, size) });

/** By kind of key: `size` keys, and `size` keys to store with as many that miss them. */
export const keyKinds = {
  words: drawnFrom(words),
  UUIDs: drawnFrom(uuids),
  'dense integers': {
    keysOf: integers,
    missesOf: (size) => ({
      stored: integers(size),
      probes: integers(size).map((key) => key + size),
    }),
  },
  'sparse integers': drawnFrom(sparseIntegers),
};
