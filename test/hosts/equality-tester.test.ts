// This is a real Jest run. test/release has the same in Vitest.
import { equalityTester, ImmutableList, ImmutableMap, ImmutableSet } from '@keepsake/collections';
import { ImmutableOrderedSet, record, Timeline, tuple } from '@keepsake/collections';
import { kinds } from '../contract/kinds';
import { make } from '../support/make';
import { range } from '../support/range';

expect.addEqualityTesters([equalityTester]);

describe.each(kinds)('$name', (kind) => {
  test('goes by kind and contents', () => {
    const items = make(kind, range(200)).toArray();
    const grown =
      kind.add &&
      range(200).reduce(
        (all, i) => kind.add!(all, kind.shape === 'map' ? [i, i] : i),
        make(kind, []),
      );
    if (grown && kind.name !== 'ImmutableStack')
      expect(grown).toStrictEqual(make(kind, range(200)));
    expect(make(kind, range(200))).not.toEqual(make(kind, range(200).with(7, -1)));
    expect(make(kind, range(200))).not.toEqual(make(kind, range(201)));
    expect(make(kind, range(200))).not.toEqual(items);
    for (const other of kinds.filter((other) => other !== kind)) {
      expect(make(kind, [])).not.toEqual(make(other, []));
    }
  });

  if (kind.name === 'ImmutableSortedSet') return;
  test('hands its items to the runner', () => {
    const actual = make(kind, [{ id: 1 }, 'text']);
    expect(actual).toEqual(make(kind, [{ id: expect.any(Number) }, expect.any(String)]));
    expect(actual).not.toEqual(make(kind, [{ id: expect.any(String) }, 'text']));
    expect(actual).toMatchObject(make(kind, [{}, 'text']));
  });
});

test('order counts only where it is part of the value', () => {
  expect(ImmutableSet.of([1], [2])).toEqual(ImmutableSet.of([2], [1]));
  expect(ImmutableOrderedSet.of(1, 2)).not.toEqual(ImmutableOrderedSet.of(2, 1));
});

test('each member needs a partner of its own', () => {
  const set = (...items: unknown[]) => ImmutableSet.from(items);
  expect(set([1], [1], [2])).not.toEqual(set([1], [2], [2]));
  for (const exact of [[1], [2]]) expect(set([1], [2])).toEqual(set(expect.any(Array), exact));
});

test('records, tuples and timelines go by contents too', () => {
  expect(record({ at: tuple([1]) })).toEqual(record({ at: tuple(expect.any(Array)) }));
  expect(record({ a: 1, b: 2 })).toMatchObject({ a: 1 });
  expect(Timeline.of([1]).commit([2])).toEqual(Timeline.of([1]).commit([2]));
  expect(Timeline.of([1]).commit([2])).not.toEqual(Timeline.of([0]).commit([2]));
});

test('a failure shows contents, and no nodes', () => {
  const state = (name) => ImmutableMap.of(['users', ImmutableList.of('Eve', name)]);
  const fail = () => expect(state('Ada')).toEqual(state('Bob'));
  expect(fail).toThrow(/- +"Bob",[^]*\+ +"Ada",/);
  expect(fail).not.toThrow(/root|height/);
});
