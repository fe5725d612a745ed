import {
  compare,
  compareBy,
  compareItems,
  comparerBy,
  defaultComparer,
  equalityTester,
  equals,
  hash,
  identityComparer,
  record,
  structuralComparer,
  tuple,
} from '@keepsake/core';
import type {
  ComparerOptions,
  EqualityComparer,
  ImmutableRecord,
  ValueObject,
} from '@keepsake/core';
import { ImmutableSet } from '@keepsake/set';
import { show, typed } from './show.js';

class Money implements ValueObject {
  constructor(readonly cents: number) {}
  equals(other: unknown): boolean {
    return other instanceof Money && other.cents === this.cents;
  }
  hashCode(): number {
    return hash(this.cents);
  }
}
show(
  'equals',
  equals(NaN, NaN),
  equals({}, {}),
  equals(new Money(1), new Money(1)),
  equals(tuple(1), tuple(1)),
);
show(
  'hash',
  hash(tuple(1, 'a')) === hash(tuple(1, 'a')),
  ImmutableSet.of(new Money(1), new Money(1)).size,
);

const point: ImmutableRecord<{ x: number; y: number }> = record({ x: 1, y: 2 });
show(
  'record',
  point.x,
  point.with({ y: 5 }),
  point.equals(record({ x: 1, y: 2 })),
  Object.isFrozen(point),
);
const [count, word] = tuple(1, 'a');
show('tuple', typed<number>()(count), typed<string>()(word), tuple(1, 'a').length);

const byLength: EqualityComparer<number[]> = {
  equals: (a, b) => a.length === b.length,
  hash: (a) => a.length,
};
for (const comparer of [
  defaultComparer,
  identityComparer,
  structuralComparer,
  byLength,
  comparerBy((a: number[]) => a[0]),
]) {
  const options: ComparerOptions<number[]> = { comparer };
  show('comparer', ImmutableSet.from([[1], [1], [2], [1, 2], [1, 3]], options).size);
}
show(
  'compare',
  [10, 9, 1].sort(compare),
  ['bb', 'c', 'a'].sort(
    compareBy(
      (s) => s.length,
      (s) => s,
    ),
  ),
);
show('compareItems', [[2], [1, 5], [1]].sort(compareItems<number>(compare)));
show(
  'tester',
  equalityTester.call({ equals }, ImmutableSet.of(1), ImmutableSet.of(1)),
  equalityTester.call({ equals }, 1, 1),
);
