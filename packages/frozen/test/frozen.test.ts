import {
  defaultComparer,
  identityComparer,
  ignoreCaseComparer,
  record,
  tuple,
} from '@keepsake/core';
import { REBUILD } from '@keepsake/core/internal';
import { FrozenMap, FrozenSet } from '@keepsake/frozen';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableOrderedSet } from '@keepsake/ordered';
import { ImmutableSet } from '@keepsake/set';
import { range } from '../../../test/support/range';
import { hashings } from '../../hamt/test/comparers';
import { keySets } from './key-sets';

const ignoreCase = { comparer: ignoreCaseComparer };

describe('comparers', () => {
  test('value objects go by contents, except under the identity comparer', () => {
    const keys = () => [tuple(1, 2), record({ id: 1 }), FrozenSet.of(1), 'plain'];
    const set = FrozenSet.from([...keys(), ...keys()]);
    expect([set.size, keys().every((key) => set.has(key))]).toEqual([4, true]);
    const byIdentity = FrozenSet.from(keys(), { comparer: identityComparer });
    expect(keys().filter((key) => byIdentity.has(key))).toEqual(['plain']);
  });

  test.each(hashings)('repeats merge in order under $name', ({ comparer }) => {
    const entries = range(150).map((i) => [(i * 7) % 60, i] as const);
    const map = FrozenMap.from(entries, { comparer });
    const native = new Map(entries);
    expect([...map]).toEqual([...native]);
    expect(range(70).map((key) => map.get(key))).toEqual(range(70).map((key) => native.get(key)));
  });

  test('of equal keys the first stays, with the last value', () => {
    const entries = [...'aBA'].map((key, i) => [key, i] as const);
    expect([...FrozenMap.from(entries, ignoreCase)].flat()).toEqual(['a', 2, 'B', 1]);
  });

  test('a hashed collection or builder passes on its comparer, unless options name one', () => {
    const map = ImmutableMap.from([['a', 1]], ignoreCase);
    const set = ImmutableOrderedSet.from('a', ignoreCase);
    for (const source of [map, map.toBuilder()]) expect(FrozenMap.from(source).get('A')).toBe(1);
    for (const source of [set, set.toBuilder()]) expect(FrozenSet.from(source).has('A')).toBe(true);
    expect(FrozenMap.from(map, { comparer: defaultComparer }).has('A')).toBe(false);
  });

  test('a comparer of keys is not applied to entries, nor one of entries to keys', () => {
    const pairs = ImmutableSet.from([['a', 1] as const], { comparer: identityComparer });
    expect(FrozenMap.from(pairs).comparer).toBe(defaultComparer);
    expect(FrozenSet.from(ImmutableMap.empty(ignoreCase)).comparer).toBe(defaultComparer);
  });

  test('empty takes a comparer, and a rebuilt collection keeps it', () => {
    const map = FrozenMap.empty(ignoreCase)[REBUILD]([['a', 1]]);
    const set = FrozenSet.empty(ignoreCase)[REBUILD]('a');
    expect([map.get('A'), set.has('A')]).toEqual([1, true]);
  });

  test("the algebra reads its argument under the receiver's, and keeps the receiver's members", () => {
    const set = FrozenSet.from('abcA', ignoreCase);
    const other = new Set('CAdD');
    expect([...set.union(other)].join('')).toBe('abcd');
    expect([...set.intersection(other)].join('')).toBe('ac');
    expect([...set.intersection(new Set('CA'))].join('')).toBe('ca');
    expect([...set.difference(other)].join('')).toBe('b');
    expect([...set.symmetricDifference(other)].join('')).toBe('bd');
    expect([set.isSubsetOf(new Set('ABC')), set.isSupersetOf('aAbB')]).toEqual([true, true]);
    expect(set.isDisjointFrom(new Set('B'))).toBe(false);
    expect(FrozenSet.of('A').isSubsetOf(set)).toBe(false);
  });
});

test('a large native set is asked, never walked', () => {
  const large = new Set(range(1000));
  large.keys = large[Symbol.iterator] = () => {
    throw new Error('walked');
  };
  const set = FrozenSet.of(1, -1);
  expect([[...set.intersection(large)], [...set.difference(large)]]).toEqual([[1], [-1]]);
  expect([set.isSubsetOf(large), set.isDisjointFrom(large)]).toEqual([false, false]);
});

test.each(keySets)('a map of %s works after a deep freeze', (_, __, keys) => {
  const deepFreeze = (value) => {
    if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  };
  const map = FrozenMap.from(keys.map((key, i) => [key, i]));
  deepFreeze(map);
  expect(keys.map((key) => map.get(key))).toEqual(range(keys.length));
});

test('there are no writes', () => {
  const writes = ['set', 'add', 'delete', 'toBuilder'];
  for (const frozen of [FrozenMap.empty(), FrozenSet.empty()]) {
    expect(writes.filter((name) => name in frozen)).toEqual([]);
  }
});

test('errors name the method and the argument', () => {
  expect(() => FrozenMap.of(1 as never)).toThrow('FrozenMap.of: each entry must be a [key, value]');
  expect(() => FrozenMap.empty().getOrThrow('a')).toThrow("FrozenMap.getOrThrow: key 'a' is not");
  expect(() => FrozenSet.of(1).union(7 as never)).toThrow('FrozenSet.union: other must be');
  expect(() => FrozenSet.from([], { comparer: 7 as never })).toThrow('FrozenSet.from: comparer');
});
