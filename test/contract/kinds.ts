// One entry per collection. rules.test.ts runs every rule that applies on each of them.
import { compareBy, ignoreCaseComparer } from '@keepsake/core';

export interface Kind {
  /** The name of the export in `@keepsake/collections`. */
  name: string;
  /** A map is tested with entries `[index, value]`, the others with the values themselves. */
  shape: 'sequence' | 'map' | 'set';
  /** Whether the order of insertion counts in `equals`. */
  ordered?: boolean;
  /** Keyed kinds: options that make `'a'` and `'A'` one key. */
  ignoreCase?: object;
  /** Whether keys need a natural order, so that sets cannot nest or hold plain objects. */
  sorted?: boolean;
  /** Adds one item to a collection or a builder. Left out by a kind with no writes or builder. */
  add?(target, item);
  /** Takes `item`, the only one, out of a builder. Gives the result, and the one expected. */
  take?(builder, item): [actual: unknown, expected: unknown];
  /** Updates that change nothing, given a collection and one of its items. */
  noOps?: ((collection, item) => unknown)[];
  /** A call with a wrong index on three items, and its message. */
  outOfRange?: [call: (collection) => unknown, message: string];
}

const ignoreCase = { comparer: ignoreCaseComparer };
const sorted = {
  sorted: true,
  ignoreCase: { compare: compareBy((key: string) => key.toUpperCase()) },
};

const indexed = {
  shape: 'sequence',
  ordered: true,
  add: (target, item) => target.push(item),
  take: (builder, item) => [builder.pop(), item],
  noOps: [
    (list) => list.set(0, list.get(0)),
    (list) => list.update(0, (item) => item),
    (list) => list.remove('absent'),
    (list) => list.map((item) => item),
    (list) => list.concat([]),
    (list) => list.slice(),
  ],
} satisfies Partial<Kind>;

const map = {
  shape: 'map',
  add: (target, [key, value]) => target.set(key, value),
  take: (builder, [key]) => [builder.delete(key), true],
  noOps: [
    (map, [key, value]) => map.set(key, value),
    (map, [key]) => map.update(key, (value) => value),
    (map) => map.delete('absent'),
    (map) => map.deleteAll(['absent']),
    (map) => map.mapValues((value) => value),
    (map) => map.merge(map.toArray()),
  ],
} satisfies Partial<Kind>;

const set = {
  shape: 'set',
  add: (target, item) => target.add(item),
  take: (builder, item) => [builder.delete(item), true],
  noOps: [
    (set, item) => set.add(item),
    (set) => set.delete('absent'),
    (set) => set.map((item) => item),
    (set, item) => set.union([item]),
    (set) => set.intersection(set.toArray()),
    (set) => set.difference(['absent']),
  ],
} satisfies Partial<Kind>;

export const kinds: Kind[] = [
  {
    name: 'ImmutableList',
    ...indexed,
    outOfRange: [(list) => list.set(7, 0), 'ImmutableList.set: index 7 is out of range 0..2'],
  },
  { name: 'ImmutableMap', ...map, ignoreCase },
  { name: 'ImmutableSet', ...set, ignoreCase },
  { name: 'ImmutableSortedMap', ...map, ...sorted },
  { name: 'ImmutableSortedSet', ...set, ...sorted },
  { name: 'ImmutableOrderedMap', ...map, ignoreCase, ordered: true },
  { name: 'ImmutableOrderedSet', ...set, ignoreCase, ordered: true },
  { name: 'FrozenMap', shape: 'map', ignoreCase },
  { name: 'FrozenSet', shape: 'set', ignoreCase },
  {
    name: 'ImmutableArray',
    ...indexed,
    outOfRange: [(array) => array.set(7, 0), 'ImmutableArray.set: index 7 is out of range 0..2'],
  },
  {
    name: 'ImmutableQueue',
    shape: 'sequence',
    ordered: true,
    add: (target, item) => target.enqueue(item),
    take: (builder, item) => [builder.dequeue(), item],
    noOps: [(queue) => queue.enqueueAll([])],
  },
  {
    name: 'ImmutableStack',
    shape: 'sequence',
    ordered: true,
    add: (target, item) => target.push(item),
    take: (builder, item) => [builder.pop(), item],
    noOps: [(stack) => stack.pushAll([])],
  },
];
