import { identityComparer, ignoreCaseComparer, reversed, compare, tuple } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import * as directory from '../src/directory';
import { assertItems, range, withBuffers } from './support';

const ODD = [
  undefined,
  NaN,
  -Infinity,
  -9,
  -5,
  -2,
  -1,
  -0.5,
  -0,
  0,
  1,
  1.9,
  4,
  5,
  9,
  2 ** 32,
  Infinity,
];

describe.each([
  ['list', (list) => list],
  ['builder', (list) => list.toBuilder()],
])('a %s', (_, open) => {
  test.each([0, 1, 200])('of %i items searches and folds as an array does', (size) => {
    const subject = open(withBuffers(size));
    const items = range(size);
    for (const name of [
      'find',
      'findIndex',
      'findLast',
      'findLastIndex',
      'some',
      'every',
      'forEach',
    ]) {
      for (const accepts of [(item) => item % 70 === 69, (item) => item < 150, () => false]) {
        const trace = (target) => {
          const calls: unknown[] = [];
          const result = target[name](
            (item, i, self) => calls.push(item, i, self === target) && accepts(item),
          );
          return [result, ...calls];
        };
        assertItems(trace(subject), trace(items));
      }
    }
    const fold = (total, item, i) => `${total},${item}@${i}`;
    for (const name of ['reduce', 'reduceRight']) {
      expect(subject[name](fold, undefined)).toBe(items[name](fold, undefined));
      if (size > 0) expect(subject[name](fold)).toBe(items[name](fold));
      else expect(() => subject[name](fold)).toThrow(TypeError);
    }
    expect([...subject.entries()]).toEqual([...items.entries()]);
    assertItems(subject.keys(), items);
    assertItems(subject.valuesReversed(), items.toReversed());
    assertItems([subject.join(), subject.join('')], [items.join(), items.join('')]);
  });

  test('reads odd positions as an array does', () => {
    const items = [1, 2, 1, 2, 3];
    const subject = open(ImmutableList.from(items));
    for (const a of ODD) {
      expect(subject.get(a)).toBe(items[a!]);
      expect(subject.at(a)).toBe(items.at(a!));
      for (const b of ODD) assertItems(subject.values(a, b), items.slice(a, b));
      if (a === undefined) continue;
      for (const name of ['indexOf', 'lastIndexOf', 'includes']) {
        // `+ 0`, as an array can answer -0.
        for (const value of [1, 3, 7])
          expect([name, a, subject[name](value, a) + 0]).toEqual([
            name,
            a,
            items[name](value, a) + 0,
          ]);
      }
    }
  });

  test('searches with equals, or with a comparer passed last', () => {
    const subject = open(ImmutableList.of<unknown>('a', NaN, tuple(1), 'A', undefined));
    expect([NaN, tuple(1), undefined, null].map((value) => subject.indexOf(value))).toEqual([
      1, 2, 4, -1,
    ]);
    expect(subject.includes(tuple(1), identityComparer)).toBe(false);
    expect(subject.lastIndexOf('a', ignoreCaseComparer)).toBe(3);
    expect(subject.indexOf('a', 1, ignoreCaseComparer)).toBe(3);
  });

  test('finds the first match or the insertion point by binary search', () => {
    const subject = open(ImmutableList.of(10, 20, 20, 30));
    expect([5, 10, 20, 25, 35].map((value) => subject.binarySearch(value))).toEqual([
      ~0,
      0,
      1,
      ~3,
      ~4,
    ]);
    expect(subject.reverse().binarySearch(10, reversed(compare))).toBe(3);
  });
});

test('slice and splice clamp as an array does', () => {
  const items = range(5);
  const list = withBuffers(5, 1);
  for (const args of [
    [],
    ...ODD.map((a) => [a]),
    ...ODD.flatMap((a) => ODD.map((b) => [a, b, 7])),
  ] as [number, number][]) {
    assertItems(list.slice(...args), items.slice(...args));
    assertItems(list.splice(...args), items.toSpliced(...args));
    assertItems(list.toBuilder().splice(...args), items.slice().splice(...args));
  }
});

test('a version that is read often answers from a directory, which its successors do not inherit', () => {
  const fromDirectory = jest.spyOn(directory, 'slotFor');
  let list = withBuffers(2000);
  for (let i = 1900; i > 0; i -= 70) list = list.replaceRange(i, i + 45);
  list = Object.freeze(list.unshift(-1).push(-2));
  const items = list.toArray();
  list.get(9);
  expect(fromDirectory).not.toHaveBeenCalled();
  const readAll = (version) => range(items.length).map((i) => version.get(i));
  assertItems(readAll(list), items);
  fromDirectory.mockClear();
  assertItems(readAll(list), items);
  expect(fromDirectory).toHaveBeenCalledTimes(items.length);
  expect([-1, 0.5, items.length].map((i) => list.get(i))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  assertItems(readAll(list.set(500, -3)), items.with(500, -3));
  assertItems(readAll(new Proxy(list, {})), items);
  fromDirectory.mockRestore();
});
