import fc from 'fast-check';
import * as keepsake from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { expectSame, statePairs } from '../../../test/support/states';

const { applyPatch, comparerBy, compareBy, diff, invertPatch, record, setIn, tuple } = keepsake;
const {
  ImmutableList,
  ImmutableMap,
  ImmutableOrderedMap,
  ImmutableOrderedSet,
  ImmutableSet,
  ImmutableSortedMap,
  ImmutableSortedSet,
  ImmutableStack,
} = keepsake;

function expectRoundTrip(before, after) {
  const patch = diff(before, after);
  expectSame(applyPatch(before, patch), after);
  expectSame(applyPatch(after, invertPatch(patch)), before);
  return patch;
}

test('a patch between any two states applies and inverts', () => {
  fc.assert(
    fc.property(statePairs, ([before, after]) => {
      const patch = expectRoundTrip(before, after);
      expect(invertPatch(invertPatch(patch))).toEqual(patch);
      expect(diff(applyPatch(before, patch), after)).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});

describe('operations', () => {
  test('are plain data, of four kinds', () => {
    const before = { users: ImmutableMap.of([5, { name: 'Eve' }]), log: ['a', 'b'], draft: 1 };
    const after = { users: ImmutableMap.of([5, { name: 'Ada' }], ['5', null]), log: ['a'] };
    expect(diff(before, after)).toStrictEqual([
      { op: 'remove', path: ['draft'], before: 1 },
      { op: 'replace', path: ['users', 5, 'name'], before: 'Eve', after: 'Ada' },
      { op: 'add', path: ['users', '5'], after: null },
      { op: 'splice', path: ['log', 1], before: ['b'], after: [] },
    ]);
  });

  test('are none between copies', () => {
    const make = () => ({
      at: new Date(5),
      list: ImmutableList.of({ a: NaN }, [1]),
      map: ImmutableOrderedMap.of([tuple(1, 2), new Map([[1, {}]])]),
      frozen: keepsake.FrozenSet.of('a'),
    });
    expect(diff(make(), make())).toEqual([]);
  });

  test('tell undefined from absent, and -0 from 0', () => {
    expect(expectRoundTrip({}, { a: undefined })).toHaveLength(1);
    expect(expectRoundTrip([0], [-0])).toHaveLength(1);
  });

  test('keep reordered items whole and shared', () => {
    const before = ImmutableList.from(range(600).map((id) => ({ id })));
    const patch = expectRoundTrip(before, before.reverse());
    expect(patch.map(({ op }) => op)).toEqual(['splice']);
    expect(applyPatch(before, patch).first()).toBe(before.last());
  });
});

describe('order', () => {
  const makers = {
    object: (keys) => Object.fromEntries(keys.map((key) => [key % 3 ? `k${key}` : key, key])),
    map: (keys) => ImmutableOrderedMap.from(keys.map((key) => [key, key])),
    set: (keys) => ImmutableOrderedSet.from(keys),
  };
  const keyLists = fc.shuffledSubarray(range(12));

  test.each(Object.keys(makers))('of any two of kind %s is restored', (kind) => {
    const make = makers[kind];
    fc.assert(
      fc.property(keyLists, keyLists, (a, b) => void expectRoundTrip(make(a), make(b))),
      { numRuns: 500 },
    );
  });

  test('of versions of a large ordered map is restored', () => {
    const before = makers.map(range(300));
    const edits = fc.array(fc.tuple(fc.nat(320), fc.constantFrom('set', 'delete', 'move')));
    fc.assert(
      fc.property(edits, (steps) => {
        const after = steps.reduce((map, [key, how]) => {
          if (how === 'set') return map.set(key, -1);
          return how === 'move' ? map.delete(key).set(key, key) : map.delete(key);
        }, before);
        expect(expectRoundTrip(before, after).length).toBeLessThanOrEqual(2 * steps.length);
      }),
    );
  });

  test('is no change when the last key is deleted and set again', () => {
    const before = makers.map([1, 2, 3]);
    expect(diff(before, before.delete(3).set(3, 3))).toEqual([]);
  });
});

test.each([
  ['a set', ImmutableSet, { comparer: comparerBy((user) => user.id) }],
  ['an ordered set', ImmutableOrderedSet, { comparer: comparerBy((user) => user.id) }],
  ['a sorted set', ImmutableSortedSet, { compare: compareBy((user) => user.id) }],
])('a member of %s that gives way to an equal one is a change', (_, Kind, options) => {
  const before = Kind.from(
    range(100).map((id) => ({ id, name: 'old' })),
    options,
  );
  const after = before.delete({ id: 99 }).add({ id: 99, name: 'new' });
  expect(expectRoundTrip(before, after).map(({ op }) => op)).toEqual(['remove', 'add']);
});

describe('cost', () => {
  const SIZE = 20_000;
  let calls = 0;
  const comparer = { equals: (a, b) => (calls++, a === b), hash: (key) => (calls++, key) };
  const compare = (a, b) => (calls++, a - b);
  const pairs = range(SIZE).map((id) => [id, { id }]);

  test.each([
    ['ImmutableMap', { comparer }],
    ['ImmutableOrderedMap', { comparer }],
    ['ImmutableSortedMap', { compare }],
  ])('of a diff between versions of an %s is what changed', (kind, options) => {
    const before = keepsake[kind].from(pairs, options);
    const after = setIn(before, [77, 'id'], -1).delete(5000).set(SIZE, {});
    const iterate = jest.spyOn(Object.getPrototypeOf(before), 'entries');
    calls = 0;
    expect(diff(before, after)).toHaveLength(3);
    expect(calls).toBeLessThan(300);
    expect(iterate).not.toHaveBeenCalled();
    iterate.mockRestore();
  });

  test('of a patched stack is its top: the rest stays shared', () => {
    const before = ImmutableStack.from(range(SIZE));
    const patched = applyPatch(before, diff(before, before.pop().push('a').push('b')));
    expect(patched.pop().pop()).toBe(before.pop());
  });

  test('of many operations on one array is one copy', () => {
    let reads = 0;
    const array = new Proxy(range(100), {
      get: (target, key) => (key === '99' && reads++, target[key]),
    });
    applyPatch(
      array,
      range(50).map((i) => ({ op: 'replace', path: [i], before: i, after: -1 })),
    );
    expect(reads).toBe(1);
  });
});

describe('a bad patch', () => {
  const state = {
    list: ImmutableList.of(1),
    pair: tuple(1, 2),
    user: record({ id: 1 }),
    n: 1,
    tags: ImmutableSet.of('a'),
  };

  test.each([
    [
      { op: 'replace', path: ['n'], before: 2, after: 3 },
      "operation 1 (replace at path ['n']) does not match the state: expected 2, found 1",
    ],
    [{ op: 'remove', path: ['x'], before: undefined }, 'the key is absent'],
    [{ op: 'add', path: ['n'], after: 1 }, 'present already'],
    [{ op: 'add', path: ['x', 'y'], after: 1 }, "the parent ['x'] is missing"],
    [{ op: 'add', path: ['n', 'y'], after: 1 }, 'which has no children'],
    [{ op: 'add', path: [['x']], after: 1 }, 'no property name'],
    [{ op: 'add', path: ['user', 'x'], after: 1 }, 'cannot be applied'],
    [{ op: 'add', path: ['list', 1], after: 1 }, 'cannot be applied'],
    [{ op: 'replace', path: ['tags', 'a'], before: 'a', after: 'b' }, 'cannot be applied'],
    [{ op: 'splice', path: ['pair', 0], before: [1], after: [] }, 'cannot be applied'],
    [{ op: 'splice', path: ['list', 1], before: [1], after: [] }, 'out of range'],
    [{ op: 'splice', path: ['list', '0'], before: [], after: [] }, 'out of range'],
    [{ op: 'splice', path: ['list', 0], before: [2], after: [] }, 'expected [2], found [1]'],
    [{ op: 'splice', path: ['list', 0], before: 1, after: [] }, 'before must be an array'],
    [{ op: 'copy', path: ['n'] }, "operation 1 (copy at path ['n']): op must be"],
    [{ op: 'replace', path: ['n'], after: 1 }, 'before must be present'],
    [{ op: 'add', path: [], after: 1 }, 'at least one key'],
    [{ op: 'add', path: ['x'], after: 1, index: -1 }, 'index must be a position'],
    [{ op: 'add', path: 'x', after: 1 }, 'the path of operation 1 must be an array'],
    [null, 'operation 1 must be an object'],
  ])('%j is refused, and changes nothing', (operation, problem) => {
    const copy = { ...state };
    expect(() => applyPatch(copy, [{ op: 'add', path: ['first'], after: 0 }, operation])).toThrow(
      problem,
    );
    expect(copy).toEqual(state);
  });

  test('reaches no prototype', () => {
    for (const path of [
      ['__proto__', 'polluted'],
      ['constructor', 'prototype', 'polluted'],
    ]) {
      for (const target of [{}, [], record({})]) {
        expect(() => applyPatch(target, [{ op: 'add', path, after: 1 }])).toThrow('is missing');
      }
    }
    const patched = applyPatch({ a: 1 }, [
      { op: 'add', path: ['__proto__'], after: { polluted: 1 }, index: 0 },
    ]);
    expect(Object.keys(patched)).toEqual(['__proto__', 'a']);
    expect([patched.polluted, {}.polluted]).toEqual([undefined, undefined]);
  });
});

test('a key that goes by identity is found by structure in a copied patch', () => {
  const before = ImmutableMap.of([{ id: 1 }, { n: 1 }], [{ id: 2 }, 2]);
  const patch = [
    { op: 'replace', path: [{ id: 1 }, 'n'], before: 1, after: 5 },
    { op: 'remove', path: [{ id: 2 }], before: 2 },
  ];
  expect(applyPatch(before, patch).toArray()).toEqual([[{ id: 1 }, { n: 5 }]]);
});

describe('nesting', () => {
  const wrappers = {
    array: (value) => [value],
    object: (value) => ({ value }),
    list: (value) => ImmutableList.of(value),
    map: (value) => ImmutableOrderedMap.of([0, value]),
  };
  const nest = (wrap, levels, leaf) => range(levels).reduce(wrap, leaf);

  test.each(Object.keys(wrappers))('of %ss is followed for 1,000 levels and no more', (kind) => {
    const [before, after] = [1, 2].map((leaf) => nest(wrappers[kind], 1000, leaf));
    const patch = diff(before, after);
    expect(keepsake.getIn(applyPatch(before, patch), patch[0].path)).toBe(2);
    expect(() => diff([before], [after])).toThrow('nesting limit of 1000');
  });

  test.each([
    [
      'objects',
      () => {
        const a = {};
        return Object.assign(a, { a });
      },
    ],
    [
      'native maps',
      () => {
        const map = new Map();
        return map.set(1, map);
      },
    ],
  ])('of cyclic %s is an error', (_, cycle) => {
    expect(() => diff(cycle(), cycle())).toThrow('cyclic');
  });
});

test('a copied key that matches several stored ones is refused, where the choice matters', () => {
  const map = ImmutableOrderedMap.of([{ p: 1 }, { n: 1 }], [{ p: 1 }, { n: 1 }]);
  const patch = [{ op: 'replace', path: [{ p: 1 }, 'n'], before: 1, after: 2 }] as const;
  expect(() => applyPatch(map, patch)).toThrow('2 keys look like {p: 1}');
  expect(applyPatch(ImmutableMap.from(map), patch).reduce((sum, { n }) => sum + n, 0)).toBe(3);
});

test.each([
  [ImmutableSet.of(1), 2],
  [ImmutableSortedMap.of([1, 1]), {}],
])('an addition that %s cannot take names the operation', (state, key) => {
  const patch = [{ op: 'add', path: [key], after: 3 }] as const;
  expect(() => applyPatch(state, patch)).toThrow(/^applyPatch: operation 0 \(add at path/);
});

test('a subclass of a built-in is replaced whole', () => {
  class Zoned extends Date {
    constructor(readonly zone: string) {
      super(0);
    }
  }
  expect(diff([new Zoned('UTC')], [new Zoned('CET')])).toHaveLength(1);
});
