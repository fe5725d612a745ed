import { defaultComparer } from '@keepsake/core';

const { equals, hash, compare } = defaultComparer;

/** Comparers that give tries of different shapes, with as many keys as each needs to show it. */
export const hashings = [
  { name: 'the default comparer', comparer: defaultComparer, keyCount: 900 },
  { name: 'a constant hash', comparer: { equals, hash: () => -1 }, keyCount: 40 },
  {
    name: 'a constant hash with compare',
    comparer: { equals, hash: () => 7, compare },
    keyCount: 400,
  },
  { name: 'a three-bit hash', comparer: { equals, hash: (key) => hash(key) & 7 }, keyCount: 60 },
  {
    name: 'a three-bit hash in the last two levels, with a compare that often ties',
    comparer: {
      equals,
      hash: (key) => hash(key) << 29,
      compare: (a, b) => (hash(a) >>> 27) - (hash(b) >>> 27),
    },
    keyCount: 40,
  },
];

/** A comparer that calls `spy.onCall` before each use of `base`, and counts the uses. */
export function spyOn(base) {
  const spy = { calls: 0, onCall() {}, comparer: { ...base } };
  for (const name of Object.keys(base)) {
    spy.comparer[name] = (a, b) => {
      spy.calls++;
      spy.onCall();
      return base[name](a, b);
    };
  }
  return spy;
}
