import { ignoreCaseComparer } from '@keepsake/core';
import { ImmutableOrderedMap, ImmutableOrderedSet } from '@keepsake/ordered';
import { ImmutableSortedSet } from '@keepsake/sorted';
import { range } from '../../../test/support/range';

test.each([0, 1, 63, 64, 65, 700])(
  'at and indexOf agree with an array, after %i additions and some deletes',
  (count) => {
    const native = new Map();
    let map = ImmutableOrderedMap.empty();
    let set = ImmutableOrderedSet.empty();
    const [mapBuilder, setBuilder] = [map.toBuilder(), set.toBuilder()];
    for (const i of range(count)) {
      const key = `k${(i * 37) % 509}`;
      [map, set] = [map.set(key, i), set.add(key)];
      [native, mapBuilder].forEach((each) => each.set(key, i));
      setBuilder.add(key);
      if (i % 5 < 4) continue;
      const gone = `k${((i >> (i % 2)) * 37) % 509}`;
      [map, set] = [map.delete(gone), set.delete(gone)];
      [native, mapBuilder, setBuilder].forEach((each) => each.delete(gone));
    }
    const entries = [...native];
    const indices = range(2 * entries.length + 4).map((i) => i - entries.length - 2);
    for (const each of [map, mapBuilder])
      expect(indices.map((i) => each.at(i))).toEqual(indices.map((i) => entries.at(i)));
    for (const each of [set, setBuilder])
      expect(indices.map((i) => each.at(i))).toEqual(indices.map((i) => entries.at(i)?.[0]));
    for (const each of [map, mapBuilder, set, setBuilder]) {
      expect(entries.map(([key]) => each.indexOf(key))).toEqual(range(entries.length));
      expect(each.indexOf('absent')).toBe(-1);
    }
  },
);

test('an odd index gives what it gives on a sorted set', () => {
  const [ordered, sorted] = [ImmutableOrderedSet.of(1, 2, 3), ImmutableSortedSet.of(1, 2, 3)];
  for (const index of [NaN, 1.7, -1.7, -0, Infinity, -Infinity, '1'])
    expect(ordered.at(index)).toBe(sorted.at(index));
  expect(() => ordered.at(1n)).toThrow('ImmutableOrderedSet.at: index must be');
});

test('indexOf goes by the comparer', () => {
  const set = ImmutableOrderedSet.from(['b', 'a'], { comparer: ignoreCaseComparer });
  expect(set.indexOf('A')).toBe(1);
});
