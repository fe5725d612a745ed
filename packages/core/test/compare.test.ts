import { compare, compareBy, compareItems, reversed, tuple } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { ImmutableSet } from '@keepsake/set';

test('the natural order ranks every kind, and ties only within a group', () => {
  const ascending = [
    [undefined],
    [null],
    [false],
    [true],
    [-Infinity],
    [-1, -1n],
    [0, -0, 0n],
    [0.5],
    [2 ** 53],
    [2n ** 53n + 1n],
    [Infinity],
    [NaN],
    [''],
    ['10'],
    ['9'],
    ['Z'],
    ['a'],
    ['\u{1f600}'],
    ['\uffff'],
    [new Date(0), new Date(0)],
    [new Date(1)],
    [new Date(NaN)],
    [[], tuple()],
    [[undefined]],
    [[1], tuple(1), ImmutableList.of(1)],
    [[1, 0]],
    [[2]],
    [[[0]]],
  ];
  const all = ascending.flatMap((group: unknown[], rank) =>
    group.map((value) => ({ value, rank })),
  );
  for (const a of all)
    expect(all.map((b) => Math.sign(compare(a.value, b.value)))).toEqual(
      all.map((b) => Math.sign(a.rank - b.rank)),
    );
});

test('two objects with compareTo use it', () => {
  const version = (n) => ({ n, compareTo: (other) => n - other.n });
  expect(compare([version(1)], [version(3)])).toBeLessThan(0);
  expect(() => compare(version(1), 1)).toThrow(TypeError);
});

test.each([{}, Symbol('s'), () => 1, new Map(), ImmutableSet.of(1)])(
  'value %# has no natural order',
  (value) => {
    expect(() => compare(value, value)).toThrow(TypeError);
    expect(() => compare(1, value)).toThrow('pass a comparator');
  },
);

test('compareBy falls through to later selectors, and reversed turns an order round', () => {
  const order = compareBy<string>(
    (s) => s.length,
    (s) => s,
  );
  expect(['bb', 'c', 'aa'].sort(order)).toEqual(['c', 'aa', 'bb']);
  expect(['bb', 'c', 'aa'].sort(reversed(order))).toEqual(['bb', 'aa', 'c']);
});

test('compareItems puts a prefix first under any order', () => {
  expect([[1], [2, 1], [2], []].sort(compareItems(reversed(compare)))).toEqual([
    [],
    [2],
    [2, 1],
    [1],
  ]);
});

test('an item ties with itself inside a sequence, and in a binary search', () => {
  const subtract = (a, b) => a - b;
  expect(compareItems(subtract)([Infinity, 1], [Infinity, 3])).toBe(-2);
  expect(ImmutableList.of(10, Infinity).binarySearch(Infinity, subtract)).toBe(1);
});
