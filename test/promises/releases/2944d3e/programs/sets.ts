import type { SetLike } from '@keepsake/core';
import { FrozenSet } from '@keepsake/frozen';
import { ImmutableOrderedSet } from '@keepsake/ordered';
import { ImmutableSet, type SetChange } from '@keepsake/set';
import { ImmutableSortedSet, type CompareOptions } from '@keepsake/sorted';
import { show, typed, unordered } from './show.js';

const evens: SetLike<number> = {
  size: 2,
  has: (n) => n === 2 || n === 4,
  keys: () => [2, 4].values(),
};
const hashed = ImmutableSet.of(3, 1, 2);
const ordered = ImmutableOrderedSet.of(3, 1, 2);
const sorted = ImmutableSortedSet.of(3, 1, 2);
for (const set of [hashed, ordered, sorted]) {
  show(
    set[Symbol.toStringTag],
    unordered(set.add(4).delete(1)),
    set.size,
    set.has(2),
    set.add(1) === set,
  );
  for (const other of [[2, 4], new Set([2, 4]), ImmutableSet.of(2, 4), evens]) {
    const results = [
      set.union(other),
      set.intersection(other),
      set.difference(other),
      set.symmetricDifference(other),
    ];
    show(
      'algebra',
      ...results.map(unordered),
      set.isSubsetOf(other),
      set.isSupersetOf(other),
      set.isDisjointFrom(other),
    );
  }
  show('diff', unordered(typed<SetChange<number>[]>()(set.diff([1, 2, 5]))));
  show('builder', unordered(set.toBuilder().add(7).seal()), set.asReadonlySet().has(7));
}
show(
  'transform',
  unordered(hashed.map((n) => n % 2)),
  ordered.filter((n) => n > 1),
  hashed.equals(ImmutableSet.from(sorted)),
);
show('ordered', ordered.add(0).delete(3).add(3), ordered.first(), ordered.last());
show('sorted', sorted, sorted.floor(2.5), sorted.higher(3), sorted.range(2), [
  ...sorted.valuesReversed(),
]);
const descending: CompareOptions<number> = { compare: (a, b) => b - a };
show('comparator', ImmutableSortedSet.from(hashed, descending));
const frozen = FrozenSet.from(hashed);
show(
  'frozen',
  unordered(frozen),
  frozen.has(3),
  unordered(typed<Set<number | string>>()(frozen.union(['a']))),
);
