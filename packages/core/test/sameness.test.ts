import * as K from '@keepsake/collections';
import { areInterchangeable, TRAITS, writesOf } from '@keepsake/core/internal';

class User {
  #nickname;
  friend;
  constructor(
    readonly id,
    readonly name,
    nickname = '',
  ) {
    this.#nickname = nickname;
  }
  get nickname() {
    return this.#nickname;
  }
  equals(other) {
    return other instanceof User && other.id === this.id;
  }
  hashCode() {
    return this.id;
  }
}

const rows = () => Array.from({ length: 100 }, (_, id) => ({ id, tags: ['a'] }));
const samples = () => [
  { a: [1, NaN, { b: new Date(5) }], c: new Map([[{}, new Set([1])]]), d: new Uint8Array(2) },
  K.ImmutableList.from(rows()),
  K.ImmutableArray.from(rows()),
  K.ImmutableStack.from(rows()),
  K.ImmutableQueue.from(rows()),
  K.ImmutableSet.from(rows()),
  K.ImmutableSet.of({}, {}, {}),
  K.ImmutableOrderedSet.from(rows()),
  K.FrozenSet.from(rows()),
  K.ImmutableMap.from(rows().map((row) => [row, row])),
  K.ImmutableSortedMap.from(rows().map((row) => [row.id, row])),
  K.record({ a: K.tuple(1, {}) }),
  K.Timeline.of({ a: 1 }).commit({ a: 2 }),
  new User(1, 'Ada', 'A'),
];

test('a faithful copy is interchangeable with its original, and with nothing else', () => {
  const copies = samples();
  samples().forEach((value, i) => {
    expect(copies.map((copy) => areInterchangeable(value, copy))).toEqual(
      copies.map((_, j) => i === j),
    );
  });
});

const ignoringCase = (key) => K.ImmutableSet.from([key], { comparer: K.ignoreCaseComparer });

test.each([
  ['the sign of zero', [0], [-0]],
  ['the order of fields', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['a symbol key', { [Symbol.for('a')]: 1 }, { [Symbol.for('a')]: 2 }],
  ['a missing prototype', {}, Object.create(null)],
  ['the spelling of a key', ignoringCase('a'), ignoringCase('A')],
  ['the comparer', ignoringCase('a'), K.ImmutableSet.of('a')],
  [
    'the comparator',
    K.ImmutableSortedSet.of(1),
    K.ImmutableSortedSet.from([1], { compare: K.reversed(K.compare) }),
  ],
  ['the order of insertion', K.ImmutableOrderedSet.of(1, 2), K.ImmutableOrderedSet.of(2, 1)],
  ['the order of a frozen set', K.FrozenSet.from([1, 2]), K.FrozenSet.from([2, 1])],
  ['a field that equals ignores', new User(1, 'Ada'), new User(1, 'Eve')],
  ['a private field with a getter', new User(1, 'Ada', 'A'), new User(1, 'Ada', 'B')],
  ['the identity of an instance', new URL('a:b'), new URL('a:b')],
])('values that differ in %s are not interchangeable', (_, a, b) => {
  expect([areInterchangeable(a, b), areInterchangeable(b, a)]).toEqual([false, false]);
});

test('value objects that refer to each other are compared without overflowing', () => {
  const couple = (name) => {
    const [a, b] = [new User(1, 'Ada'), new User(2, name)];
    [a.friend, b.friend] = [b, a];
    return a;
  };
  expect(areInterchangeable(couple('Eve'), couple('Eve'))).toBe(true);
  expect(areInterchangeable(couple('Eve'), couple('Joy'))).toBe(false);
});

test('the values of an older copy, whose traits do not say, are written as ours are', () => {
  for (const value of [...samples().slice(1, -1), K.tuple(1), K.FrozenMap.empty()]) {
    const { writes, ...older } = value[TRAITS];
    expect(writes).toBeDefined();
    expect(writesOf({ [TRAITS]: older })).toBe(writes);
  }
});
