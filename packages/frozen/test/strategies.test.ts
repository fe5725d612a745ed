import { defaultComparer, identityComparer, ignoreCaseComparer, tuple } from '@keepsake/core';
import { FrozenMap } from '@keepsake/frozen';
import { range } from '../../../test/support/range';
import { spyOn } from '../../hamt/test/comparers';
import { selectStrategy } from '../src/lookup/select';
import { scatter, Slots } from '../src/lookup/strategies/slots';
import { keySets, lookAlikes } from './key-sets';

const chosenFor = (keys, comparer = defaultComparer) =>
  selectStrategy(keys, keys, comparer).constructor.name;

/** Counts the slots that `work` inspects. */
function slotsInspected(work) {
  const { isOccupied } = Slots.prototype;
  let count = 0;
  Slots.prototype.isOccupied = function (at) {
    count++;
    return isOccupied.call(this, at);
  };
  try {
    work();
  } finally {
    Slots.prototype.isOccupied = isOccupied;
  }
  return count;
}

/** The integer that `scatter` turns into `code`. */
function unscatter(code) {
  const bits = Math.imul(code, 0x0e8b2f51); // The inverse of its factor.
  return bits ^ (bits >>> 15) ^ (bits >>> 30);
}

describe('the selector', () => {
  test.each(keySets)('gives %s to %s', (_, strategy, keys) => {
    expect(chosenFor(keys)).toBe(strategy);
    expect(chosenFor(keys, identityComparer)).toBe(strategy);
  });

  test('gives value objects and custom comparers to ByComparer', () => {
    expect(chosenFor([...range(50), tuple(1)])).toBe('ByComparer');
    expect(chosenFor(['a'], ignoreCaseComparer)).toBe('ByComparer');
    expect(chosenFor([1], { ...defaultComparer })).toBe('ByComparer');
    expect(chosenFor([tuple(1)], identityComparer)).toBe('Tiny');
  });
});

describe('keys that defeat a strategy', () => {
  const count = 2000;
  // With 2,000 keys, the top 13 bits of a code choose its home.
  const oneHome = range(count).map(unscatter);
  const adjacentHomes = range(count).map((i) => unscatter(i << 19));

  test('are crafted as intended', () => {
    expect(oneHome.map(scatter)).toEqual(range(count));
  });

  test.each([
    ['one code', range(count).map((i) => i * 2 ** 32)],
    ['one home slot', oneHome],
    ['one long run of slots', adjacentHomes],
    ['the same run, backwards', adjacentHomes.toReversed()],
    ['the last home slot', range(count).map((i) => unscatter(~i))],
    ['one sample', lookAlikes(count)],
  ])('with %s fall back after little work', (_, keys) => {
    const work = slotsInspected(() => expect(chosenFor(keys)).toBe('General'));
    expect(work).toBeGreaterThan(0);
    expect(work).toBeLessThan(2 * count);
    const map = FrozenMap.from(keys.map((key, i) => [key, i]));
    expect(keys.map((key) => map.get(key))).toEqual(range(count));
  });

  test('with one hash cost O(log n) each under a comparer that can order them', () => {
    const spy = spyOn({ ...defaultComparer, hash: () => 7 });
    const entries = range(count).map((key) => [key, key] as const);
    const map = FrozenMap.from(entries, { comparer: spy.comparer });
    expect(range(count).map((key) => map.get(key))).toEqual(range(count));
    expect(spy.calls).toBeLessThan(4 * count * Math.log2(count));
  });
});

test.each([1000, 100_000])('%i ordinary ids cost a few slots each to store and find', (count) => {
  const keys = range(count).map((i) => i * 1024);
  let map;
  const building = slotsInspected(() => (map = FrozenMap.from(keys.map((key) => [key, key]))));
  const finding = slotsInspected(() => keys.forEach((key) => map.get(key)));
  expect(building).toBeLessThan(6 * count);
  expect(finding).toBeGreaterThanOrEqual(count);
  expect(finding).toBeLessThan(1.5 * count);
});
