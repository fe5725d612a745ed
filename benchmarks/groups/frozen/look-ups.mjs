import { add } from '../../data/checksums.mjs';
import { randomIndices } from '../../data/random.mjs';

/** The look-ups in a batch at every size: too many for the processor to learn their branches. */
export const LOOK_UPS = 20_000;

/** Draws a batch of probes from `keys`, at random. */
export function drawProbes(keys) {
  // Starting from a non-number gives every batch one array layout, so the loop below stays cheap.
  const probes = [null];
  randomIndices(LOOK_UPS, () => keys.length).forEach((index, i) => (probes[i] = keys[index]));
  return probes;
}

/** The one loop that every row runs, as a program with many kinds of key would. */
export function sumOfValues(map, probes) {
  let sum = 0;
  for (let i = 0; i < probes.length; i++) sum = add(sum, map.get(probes[i]) ?? -1);
  return sum;
}
