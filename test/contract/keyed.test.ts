// What every map and set does alike with its keys and entries.
import * as keepsake from '@keepsake/collections';
import * as Immutable from 'immutable';
import { kinds } from './kinds';

const { fromPlain, ImmutableArray, ImmutableQueue, ImmutableSet, ImmutableStack, tuple } = keepsake;

describe.each(kinds.filter(({ shape }) => shape !== 'sequence'))('$name', (kind) => {
  const X = keepsake[kind.name];
  const of = (keys, options?) =>
    X.from(kind.shape === 'map' ? keys.map((key) => [key, 1]) : keys, options);
  const andBuilder = (collection) => [collection, ...(kind.add ? [collection.toBuilder()] : [])];

  test('getKey gives the key that is stored', () => {
    for (const subject of andBuilder(of(['Oak', 'Elm'], kind.ignoreCase))) {
      expect([subject.getKey('OAK'), subject.getKey('ash')]).toEqual(['Oak', undefined]);
    }
    const stored = tuple(1, 2);
    expect(of([stored]).getKey(tuple(1, 2))).toBe(stored);
    expect([of([0, 5]).getKey(-0), of([0, 5]).getKey(1)]).toEqual([0, undefined]);
  });

  if (!kind.sorted) {
    test('getKey finds a key among colliding ones', () => {
      const comparer = { equals: (a, b) => a.id === b.id, hash: () => 1 };
      const keys = [{ id: 1 }, { id: 2 }, { id: 3 }];
      expect(of(keys, { comparer }).getKey({ id: 2 })).toBe(keys[1]);
    });
  }

  if (kind.shape !== 'map') return;

  test.each([
    ['a list', fromPlain(['oak', 3])],
    ['an ImmutableArray', ImmutableArray.of<unknown>('oak', 3)],
    ['a queue', ImmutableQueue.of<unknown>('oak', 3)],
    ['a stack', ImmutableStack.of<unknown>('oak', 3)],
    ['a tuple', tuple('oak', 3)],
    ["Immutable.js's list", Immutable.List(['oak', 3])],
    ['an array-like', { 0: 'oak', 1: 3 }],
  ])('%s of two is a pair', (_, pair) => {
    expect(X.from([pair]).toArray()).toEqual([['oak', 3]]);
    expect(X.of(pair).toArray()).toEqual([['oak', 3]]);
    if (!kind.add) return;
    for (const subject of andBuilder(X.empty())) expect(subject.merge([pair]).get('oak')).toBe(3);
    expect(X.empty().diff([pair])).toEqual([{ type: 'add', key: 'oak', after: 3 }]);
  });

  test('an object with no entry at 0 is refused', () => {
    const sets = [
      new Set('ab'),
      ImmutableSet.of(1, 2),
      Immutable.Set([1, 2]),
      Immutable.Map({ a: 1, b: 2 }),
    ];
    for (const entry of [
      { key: 'oak', value: 3 },
      [],
      fromPlain([1]),
      fromPlain([1, 2, 3]),
      ...sets,
    ]) {
      expect(() => X.from([entry])).toThrow(/each entry must be a \[key, value\] pair/);
    }
    expect(X.from([[undefined, 1]]).get(undefined)).toBe(1);
  });

  if (!kind.add) return;

  test('updateExisting changes only a key that is present', () => {
    const map = X.of(['a', 1], ['b', undefined]);
    for (const subject of andBuilder(map)) {
      expect(subject.updateExisting('absent', () => 0)).toBe(subject);
      const next = subject.updateExisting('a', (n) => n + 1).updateExisting('b', String);
      expect(next.toObject()).toEqual({ a: 2, b: 'undefined' });
      expect(() => subject.updateExisting('absent', 1)).toThrow(/updateExisting: callback fn/);
    }
  });
});
