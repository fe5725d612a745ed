// This is a real Jest run. test/release has the same in Vitest.
import { equalityTester, ImmutableList, ImmutableMap, ImmutableSet } from '@keepsake/collections';
import {
  ImmutableOrderedSet,
  record,
  snapshotSerializer,
  Timeline,
  tuple,
} from '@keepsake/collections';
import { ignoreCaseComparer } from '@keepsake/collections';
import { kinds } from '../contract/kinds';
import { make } from '../support/make';
import { range } from '../support/range';

expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(snapshotSerializer);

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

test('a strict matcher stays strict inside', () => {
  expect(record({ a: 1, b: undefined })).not.toStrictEqual(record({ a: 1 }));
  expect(record({ a: 1, b: undefined })).toEqual(record({ a: 1 }));
  for (const wrap of [
    tuple,
    Timeline.of,
    ImmutableList.of,
    ImmutableSet.of,
    (x) => ImmutableMap.of([1, x]),
  ]) {
    expect(wrap({ a: undefined })).not.toStrictEqual(wrap({}));
    expect(wrap({ a: undefined })).toEqual(wrap({}));
  }
  expect(ImmutableSet.of('a')).not.toStrictEqual(
    ImmutableSet.from('a', { comparer: ignoreCaseComparer }),
  );
});

test.each([
  [ImmutableSet.of(1, 2), /ImmutableSet\(2\) \[1, 2\]/],
  [[1, 2], /Array \[/],
])('a failure between kinds of the same items shows the kinds, and no nodes', (other, shown) => {
  const fail = () => expect({ a: ImmutableList.of(1, 2) }).toEqual({ a: other });
  expect(fail).toThrow(/ImmutableList\(2\) \[1, 2\]/);
  expect(fail).toThrow(shown);
  expect(fail).not.toThrow(/root|height/);
});

test('a snapshot shows the kind', () => {
  expect(record({ a: ImmutableMap.of([ImmutableList.of(1), ImmutableSet.of(1)]) }))
    .toMatchInlineSnapshot(`
Record {
  "a": ImmutableMap {
    ImmutableList [
      1,
    ] => ImmutableSet [
      1,
    ],
  },
}
`);
});
