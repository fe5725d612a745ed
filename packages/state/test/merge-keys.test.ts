import * as keepsake from '@keepsake/collections';
import { range } from '../../../test/support/range';

const { comparerBy, diff, mergeVersions, parse, stringify, toJsonPatch } = keepsake;
const { FrozenMap, FrozenSet, ImmutableMap, ImmutableOrderedMap, ImmutableSet } = keepsake;

const reload = (value) => parse(stringify(value));
const takeTheirs = () => 'theirs' as const;

describe.each(['Immutable', 'ImmutableOrdered', 'Frozen'])('among the %s kinds', (name) => {
  const [SetKind, MapKind] = [keepsake[`${name}Set`], keepsake[`${name}Map`]];

  test('a member that both sides replace, or that one replaces and one removes, is a conflict', () => {
    const comparer = comparerBy((user) => user.id);
    const [old, my, their] = ['Old', 'Mine', 'Theirs'].map((text) => ({ id: 1, text }));
    const [base, mine, theirs] = [old, my, their].map((user) => SetKind.from([user], { comparer }));
    const { state, conflicts } = mergeVersions(base, mine, theirs);
    expect([...state]).toEqual([my]);
    expect(conflicts).toEqual([{ path: [their], base: old, mine: my, theirs: their }]);
    expect([...mergeVersions(base, mine, theirs, takeTheirs).state]).toEqual([their]);
    const joint = { id: 1, text: 'Both' };
    expect([...mergeVersions(base, mine, theirs, () => ({ value: joint })).state]).toEqual([joint]);
    expect(mergeVersions(base, mine, base.clear()).conflicts).toHaveLength(1);
    expect(mergeVersions(base, base.clear(), theirs).conflicts).toHaveLength(1);
  });

  test('a key that both sides respell is a conflict', () => {
    const of = (key, value) =>
      MapKind.from([[key, value]], { comparer: keepsake.ignoreCaseComparer });
    const sides = [of('ada', 1), of('Ada', 1), of('ADA', 2)] as const;
    expect(mergeVersions(...sides).conflicts).toHaveLength(1);
    expect([...mergeVersions(...sides).state]).toEqual([['Ada', 2]]);
    expect([...mergeVersions(...sides, takeTheirs).state]).toEqual([['ADA', 2]]);
  });

  test('an object that I removed does not come back with a reloaded version', () => {
    const [x, y, z] = [{ n: 1 }, { n: 2 }, { n: 3 }];
    const [base, mine] = [SetKind.of(x, y), SetKind.of(y)];
    expect([...mergeVersions(base, mine, reload(base)).state]).toEqual([y]);
    const { state, conflicts } = mergeVersions(base, mine, reload(SetKind.of(x, y, z)));
    expect([state.size, state.has(y), conflicts]).toEqual([2, true, []]);
  });

  test('a write under an object key survives reloading', () => {
    const [x, y] = [{ n: 1 }, { n: 2 }];
    const of = (first, second) => MapKind.of([x, first], [y, second]);
    const { state } = mergeVersions(of(0, 0), of(1, 0), reload(of(0, 2)));
    expect([state.size, state.get(x), state.get(y)]).toEqual([2, 1, 2]);
  });
});

class User {
  constructor(
    readonly id,
    readonly name,
  ) {}
  equals(other) {
    return other.id === this.id;
  }
  hashCode() {
    return this.id;
  }
}

class PrivateUser {
  readonly #user;
  constructor(id, name) {
    this.#user = new User(id, name);
  }
  equals(other) {
    return this.#user.equals(other.#user);
  }
  hashCode() {
    return this.#user.id;
  }
}

test.each([User, PrivateUser])(
  'renaming a value object that is equal by id is a change',
  (Kind) => {
    const [old, my, their] = ['Old', 'Mine', 'Theirs'].map((name) => new Kind(1, name));
    for (const wrap of [(user) => ({ user }), (user) => [user], (user) => ImmutableSet.of(user)])
      expect(mergeVersions(wrap(old), wrap(my), wrap(their)).conflicts).toHaveLength(1);
    const { state } = mergeVersions(
      { user: old, n: 0 },
      { user: old, n: 1 },
      { user: their, n: 0 },
    );
    expect(state.user).toBe(their);
  },
);

test('one value with its fields in another order is the same change', () => {
  expect(mergeVersions({}, { p: { x: 1, y: 2 } }, { p: { y: 2, x: 1 } }).conflicts).toEqual([]);
});

test('a key that one side moves and the other removes is a conflict', () => {
  const base = ImmutableOrderedMap.of(['a', 1], ['b', 2], ['c', 3]);
  const [removed, moved] = [base.delete('a'), base.delete('a').set('a', 1)];
  expect(mergeVersions(base, removed, moved).conflicts).toEqual([
    { path: ['a'], base: 1, theirs: 1 },
  ]);
  expect(mergeVersions(base, removed, moved, takeTheirs).state.equals(moved)).toBe(true);
  expect(mergeVersions(base, moved, removed).conflicts).toHaveLength(1);
  expect(mergeVersions(base, moved, removed).state.equals(moved)).toBe(true);
});

test('a JSON Patch removes no member that JSON left out', () => {
  expect(toJsonPatch<object>({ a: undefined, b: 1 }, { b: 1 })).toEqual([]);
  expect(toJsonPatch<object>({ a: () => 1, b: 1 }, { b: 1 })).toEqual([]);
  const map = ImmutableMap.of(['a', undefined], ['b', null]);
  expect(toJsonPatch([map], [map.clear()])).toEqual([{ op: 'remove', path: '/0/b' }]);
});

describe('cost', () => {
  const SIZE = 2000;
  let calls = 0;
  const comparer = { equals: (a, b) => (calls++, a === b), hash: (key) => (calls++, key.n ?? key) };

  test.each([
    [
      'map',
      (keys) =>
        FrozenMap.from(
          keys.map((key) => [key, key]),
          { comparer },
        ),
    ],
    ['set', (keys) => FrozenSet.from(keys, { comparer })],
  ])('of merging a frozen %s is one rebuild', (_, of) => {
    const sides = [range(SIZE), range(SIZE + 1), range(SIZE, -100)].map(of);
    calls = 0;
    expect(mergeVersions(sides[0], sides[1], sides[2]).state.size).toBe(SIZE + 1);
    expect(calls).toBeLessThan(20 * SIZE);
  });

  test('of a reloaded set of objects that look alike is a few look-ups for each', () => {
    const before = ImmutableSet.from(range(SIZE).map(() => ({ done: false })));
    const after = reload(before);
    const prototype = Object.getPrototypeOf(before);
    const { has, getKey } = prototype;
    prototype.has = function (key) {
      return (calls++, has.call(this, key));
    };
    prototype.getKey = function (key) {
      return (calls++, getKey.call(this, key));
    };
    try {
      calls = 0;
      expect(diff(before, after)).toHaveLength(2 * SIZE);
      expect(mergeVersions(before, before.add({}), after.add([])).state.size).toBe(SIZE + 2);
      expect(calls).toBeLessThan(20 * SIZE);
    } finally {
      Object.assign(prototype, { has, getKey });
    }
  });
});
