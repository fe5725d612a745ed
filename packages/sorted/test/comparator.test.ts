import { compare, compareBy, reversed, tuple } from '@keepsake/core';
import { ImmutableSortedMap, ImmutableSortedSet } from '@keepsake/sorted';
import { range } from '../../../test/support/range';
import { validateSorted } from './validate';

const subtract = { compare: (a, b) => a - b };
const ignoreCase = { compare: compareBy((key: string) => key.toUpperCase()) };

describe('keys', () => {
  test('of mixed types go in natural order, loaded or added', () => {
    const keys = [
      undefined,
      null,
      false,
      -Infinity,
      1,
      2n,
      Infinity,
      NaN,
      '',
      'a',
      new Date(0),
      tuple(1),
    ];
    const added = keys.reduceRight((set, key) => set.add(key), ImmutableSortedSet.empty());
    for (const set of [added, ImmutableSortedSet.from(keys.toReversed())]) {
      expect(set.toArray()).toEqual(keys);
      expect(keys.map((key) => set.indexOf(key))).toEqual(range(keys.length));
    }
  });

  test('that tie keep the first stored, through every write', () => {
    const map = ImmutableSortedMap.from(
      [
        ['b', 0],
        ['a', 1],
        ['A', 2],
      ],
      ignoreCase,
    );
    const other = ImmutableSortedMap.from([['A', 3]], ignoreCase);
    expect(map.first()).toEqual(['a', 2]);
    for (const next of [map.set('A', 3), map.merge(other), map.merge([['A', 3]])]) {
      expect(next.first()).toEqual(['a', 3]);
    }
    expect(map.diff(other)[0]).toEqual({ type: 'change', key: 'a', before: 2, after: 3 });
    expect(ImmutableSortedSet.from('ab', ignoreCase).intersection('A').toArray()).toEqual(['a']);
  });

  test('that tie are loaded alike from a few entries and from many', () => {
    for (const count of range(40)) {
      const entries = range(count).map((i): [string, number] => ['dBbADa'[i % 6], i]);
      const expected = new Map<string, [string, number]>();
      for (const [key, value] of entries)
        expected.set(key.toUpperCase(), [expected.get(key.toUpperCase())?.[0] ?? key, value]);
      const inOrder = [...expected.keys()].sort().map((key) => expected.get(key)!);

      const keys = entries.map(([key]) => key);
      expect(ImmutableSortedMap.from(entries, ignoreCase).toArray()).toEqual(inOrder);
      expect(ImmutableSortedSet.from(keys, ignoreCase).toArray()).toEqual(
        inOrder.map(([key]) => key),
      );
    }
  });

  test('store -0 as 0, unless the order tells them apart', () => {
    expect(ImmutableSortedSet.of(1, -0).first()).toBe(0);
    expect(ImmutableSortedMap.empty<number, number>(subtract).set(-0, -0).first()).toEqual([0, -0]);
    const signed = {
      compare: compareBy(
        (n: number) => n,
        (n) => 1 / n,
      ),
    };
    expect(ImmutableSortedSet.from([0], signed).add(-0).toArray()).toEqual([-0, 0]);
  });

  test('with no order are refused, even as the first', () => {
    expect(() => ImmutableSortedSet.of({})).toThrow(/pass a comparator/);
    expect(() => ImmutableSortedSet.empty().add(Symbol())).toThrow(TypeError);
    expect(() => ImmutableSortedMap.builder().set({}, 1)).toThrow(TypeError);
    expect(() => ImmutableSortedSet.empty(subtract).add(NaN)).toThrow(TypeError);
  });
});

describe('the comparator', () => {
  const descending = { compare: reversed(compare) };
  const set = ImmutableSortedSet.from([1, 2, 3], descending);

  test('is kept by every operation but map, and replaced by withCompare', () => {
    const derived = [
      set.range(2),
      set.filter((n) => n > 1),
      set.union([4]),
      set.clear(),
      set.toBuilder(),
    ];
    for (const result of derived) expect(result.compare).toBe(descending.compare);
    expect(set.map((n) => n * 2).toArray()).toEqual([2, 4, 6]);
    expect(set.withCompare(compare).toArray()).toEqual([1, 2, 3]);
    expect(set.withCompare(descending.compare)).toBe(set);
    const map = ImmutableSortedMap.fromObject({ a: 1, A: 2 });
    expect(map.withCompare(ignoreCase.compare).toArray()).toEqual([['A', 1]]);
  });

  test('of the receiver reads the argument', () => {
    const other = ImmutableSortedSet.of(0, 2, 4);
    expect(set.union(other).toArray()).toEqual([4, 3, 2, 1, 0]);
    expect(set.diff(other).map(({ value }) => value)).toEqual([4, 3, 1, 0]);
  });

  test('orders groups', () => {
    const groups = ImmutableSortedMap.groupBy([1, 2, 3], (n) => n % 2, descending);
    expect(groups.toArray()).toEqual([
      [1, [1, 3]],
      [0, [2]],
    ]);
  });

  test('counts in equals only through the order that it gives', () => {
    const natural = ImmutableSortedSet.of(1, 2, 3);
    const custom = ImmutableSortedSet.from([1, 2, 3], subtract);
    expect([natural.equals(custom), natural.equals(set)]).toEqual([true, false]);
    expect(natural.hashCode()).toBe(custom.hashCode());
    const [lower, upper] = ['a', 'A'].map((key) => ImmutableSortedSet.from(key, ignoreCase));
    expect(lower.equals(upper)).toBe(false);
  });

  test('must be a function, in options', () => {
    for (const options of [{ compare: 7 }, compare, { comparer: compare }]) {
      expect(() => ImmutableSortedSet.empty(options)).toThrow(
        /^ImmutableSortedSet\.empty: .*compare/,
      );
    }
    expect(() => set.withCompare(7)).toThrow(/withCompare: compare must be a function/);
  });

  test.each([NaN, true, undefined, '1', 1n])('must not return %p', (result) => {
    const options = { compare: (a, b) => (a === b ? 0 : (result as number)) };
    const [one, two] = [1, 2].map((n) => ImmutableSortedSet.from([n], options));
    const calls = {
      'ImmutableSortedSet.from': () => ImmutableSortedSet.from([1, 2], options),
      'ImmutableSortedSet.add': () => one.add(2),
      'ImmutableSortedSet.floor': () => one.floor(2),
      'ImmutableSortedSet.difference': () => one.difference(two),
      'ImmutableSortedSet.isSubsetOf': () => one.isSubsetOf(two),
      'ImmutableSortedSetBuilder.delete': () => one.toBuilder().delete(2),
      'ImmutableSortedMap.get': () => ImmutableSortedMap.from([[1, 1]], options).get(2),
    };
    for (const [name, call] of Object.entries(calls)) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(`${name}: the result of compare must be a number other than NaN`);
    }
  });

  test('that contradicts itself still leaves a finite, readable result', () => {
    let calls = 0;
    const options = { compare: () => (((calls += 7) % 11) % 3) - 1 };
    const [a, b] = [0, 500].map((start) => ImmutableSortedSet.from(range(2000, start), options));
    const union = a.union(b);
    expect(union.toArray().filter(Number.isInteger)).toHaveLength(union.size);
  });
});

describe("a comparator that interrupts a builder's write", () => {
  /** Runs `interruption` at each comparison of each write in turn, and then `check`. */
  function interrupt(interruption, check) {
    const writes = [
      (builder) => builder.set(100, 'new'),
      (builder) => builder.set(100.5, 'new'),
      (builder) => builder.delete(100),
      (builder) =>
        builder.merge([
          [100.5, 'new'],
          [7, 'new'],
        ]),
    ];
    for (const write of writes) {
      for (let at = 1; at <= 6; at++) {
        let countdown = -1;
        const builder = ImmutableSortedMap.builder<number, unknown>({
          compare: (a, b) => (--countdown === 0 && interruption(builder), a - b),
        });
        for (const n of range(200)) builder.set(n, n);
        countdown = at;
        check(() => write(builder), builder);
        validateSorted(builder);
      }
    }
  }

  test('by throwing changes nothing', () => {
    const fail = () => {
      throw new Error('halfway');
    };
    interrupt(fail, (write, builder) => {
      expect(write).toThrow('halfway');
      expect([...builder.values()]).toEqual(range(200));
      expect(builder.set(-1, 0).size).toBe(201);
    });
  });

  test('by sealing gets a version that the write leaves alone', () => {
    let sealed;
    interrupt(
      (builder) => (sealed = builder.seal()),
      (write, builder) => {
        write();
        expect([...sealed.values()]).toEqual(range(200));
        expect(builder.seal().equals(sealed)).toBe(false);
      },
    );
  });

  test('by writing has one of the two writes refused', () => {
    for (const other of [(builder) => builder.delete(0), (builder) => builder.clear()]) {
      interrupt(other, (write) => expect(write).toThrow(/during another write/));
    }
  });
});

test('a key ties with itself, though subtracting two infinities gives NaN', () => {
  const compare = (a, b) => a - b;
  for (const keys of [
    [10, Infinity, -Infinity],
    [Infinity, 10, -Infinity, Infinity],
  ]) {
    const map = ImmutableSortedMap.from(
      keys.map((key) => [key, String(key)] as const),
      { compare },
    );
    expect([map.size, map.get(Infinity), map.indexOf(-Infinity)]).toEqual([3, 'Infinity', 0]);
    expect(map.set(Infinity, 'top').delete(-Infinity).last()).toEqual([Infinity, 'top']);
    expect(ImmutableSortedSet.from(keys, { compare }).range(Infinity).toArray()).toEqual([
      Infinity,
    ]);
  }
  const never = { due: Infinity };
  expect(
    ImmutableSortedSet.from([never, { due: 1 }], { compare: (a, b) => a.due - b.due }).has(never),
  ).toBe(true);
});
