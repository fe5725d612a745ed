import { defaultComparer, ignoreCaseComparer } from '@keepsake/core';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';

const ignoreCase = { comparer: ignoreCaseComparer };
const sorted = (items) => [...items].sort();

test('a set of sets needs no set-up', () => {
  const sets = ImmutableSet.empty()
    .add(ImmutableSet.of('A', 'B', 'C'))
    .add(ImmutableSet.of('A', 'D'))
    .add(ImmutableSet.of('B', 'C', 'A'));
  expect(sets.size).toBe(2);
  expect(sets.has(ImmutableSet.of('D', 'A'))).toBe(true);
});

describe.each([
  ['apart', ignoreCaseComparer],
  ['in a bucket', { ...ignoreCaseComparer, hash: () => 0 }],
])('with members %s', (_, comparer) => {
  const set = ImmutableSet.from('ab', { comparer });

  test('an equal member never replaces the first', () => {
    expect(set.add('A')).toBe(set);
    expect(set.union('AB')).toBe(set);
    expect(sorted(set.union('ABC'))).toEqual(['C', 'a', 'b']);
    expect(sorted(set.intersection('A'))).toEqual(['a']);
    expect(sorted(ImmutableSet.from('ab' + 'AB'.repeat(20), { comparer }))).toEqual(['a', 'b']);
  });

  test("an argument is read under the receiver's comparer", () => {
    const other = ImmutableSet.from('ABcC');
    expect(set.isSubsetOf(other)).toBe(true);
    expect(set.isSupersetOf(ImmutableSet.from('aAB'))).toBe(true);
    expect(set.isDisjointFrom(other)).toBe(false);
    expect(set.difference(other).size).toBe(0);
    expect(set.symmetricDifference(other).size).toBe(1);
    expect(set.diff('AB')).toEqual([]);
  });

  test('every derived set keeps the comparer', () => {
    const other = ImmutableSet.of('c');
    const derived = [set.clear().union(other), set.intersection(other), set.filter(() => false)];
    for (const result of derived) expect(result.comparer).toBe(comparer);
  });
});

test('map goes by the default comparer, unless options name another', () => {
  const set = ImmutableSet.from('ab', ignoreCase);
  const toX = (item) => (item === 'a' ? 'x' : 'X');
  expect(set.map(toX).size).toBe(2);
  expect(set.map(toX, ignoreCase).size).toBe(1);
  expect(set.map((item) => item).comparer).toBe(defaultComparer);
});

test('taking an emptied set from itself returns the receiver', () => {
  const emptied = ImmutableSet.of(1).delete(1);
  expect(emptied.difference(emptied)).toBe(emptied);
  expect(emptied.symmetricDifference(emptied)).toBe(emptied);
});

test('withComparer merges members that become equal', () => {
  expect(ImmutableSet.from('aAb').withComparer(ignoreCaseComparer).size).toBe(2);
});

test.each([
  ['a native Map, by its keys', () => new Map([2, 3].map((key) => [key, 'value']))],
  ['an ImmutableMap, by its keys', () => ImmutableMap.of([2, 'value'], [3, 'value'])],
  ['a builder', () => ImmutableSet.builder().add(2).add(3)],
  ['an array with repeats', () => [2, 3, 3, 2]],
  ['an iterator', () => [2, 3].values()],
  [
    'a set-like whose keys() is a bare iterator',
    () => ({
      size: 2,
      has: (value) => value === 2 || value === 3,
      keys() {
        const keys = [2, 3].values();
        return { next: () => keys.next() };
      },
    }),
  ],
])('the algebra takes %s', (_, other) => {
  const set = ImmutableSet.of(1, 2);
  expect(sorted(set.union(other()))).toEqual([1, 2, 3]);
  expect(sorted(set.intersection(other()))).toEqual([2]);
  expect(sorted(set.difference(other()))).toEqual([1]);
  expect(sorted(set.symmetricDifference(other()))).toEqual([1, 3]);
  expect(set.add(3).isSupersetOf(other())).toBe(true);
  expect(set.delete(1).isSubsetOf(other())).toBe(true);
  expect(set.isDisjointFrom(other())).toBe(false);
});

test.each(['union', 'intersection', 'difference', 'isSubsetOf', 'isSupersetOf', 'diff'])(
  '%s refuses what is neither set-like nor iterable',
  (method) => {
    expect(() => ImmutableSet.of(1)[method](7)).toThrow(
      new TypeError(`ImmutableSet.${method}: other must be set-like or iterable, got 7`),
    );
  },
);

test('asReadonlySet reads as the native Set, and its algebra returns native sets', () => {
  const view = ImmutableSet.of(1, 2).asReadonlySet();
  const other = new Set([2, 3]);
  expect([view.size, view.has(1), view.has(3), 'add' in view]).toEqual([2, true, false, false]);
  expect(view.union(other)).toStrictEqual(new Set([1, 2, 3]));
  expect(view.intersection(other)).toStrictEqual(new Set([2]));
  expect(view.difference(other)).toStrictEqual(new Set([1]));
  expect(view.symmetricDifference(other)).toStrictEqual(new Set([1, 3]));
  expect(view.isSubsetOf(other)).toBe(false);
});

test('sets of one size whose tries branch differently are unequal, either way round', () => {
  const [wide, narrow] = [ImmutableSet.of(0, 32, 1, 33), ImmutableSet.of(0, 32, 64, 96)];
  expect([wide.equals(narrow), narrow.equals(wide)]).toEqual([false, false]);
});
