import { type CollectionIterator } from '@keepsake/core/internal';

/** The reads that an order adds. `Item` is a set's member, or a map's `[key, value]`. */
export interface SortedReads<K, V, Item> {
  // A method, not a property: a property's parameters would make the collection invariant in `K`.
  /** The comparator, as it was given. It alone decides which keys are the same. */
  compare(this: void, a: K, b: K): number;
  /** The item with the least key. O(log n). */
  first(): Item | undefined;
  /** The item with the greatest key. O(log n). */
  last(): Item | undefined;
  /** The item with `rank` keys before it. A negative rank counts from the end. O(log n). */
  at(rank: number): Item | undefined;
  /** How many keys come before `key`, or -1 if it is absent. O(log n). */
  indexOf(key: K): number;
  /** The item with the greatest key at or before `key`. O(log n). */
  floor(key: K): Item | undefined;
  /** The item with the least key at or after `key`. O(log n). */
  ceiling(key: K): Item | undefined;
  /** The item with the greatest key strictly before `key`. O(log n). */
  lower(key: K): Item | undefined;
  /** The item with the least key strictly after `key`. O(log n). */
  higher(key: K): Item | undefined;
  /** From the greatest key down. O(log n) to open. */
  keysReversed(): CollectionIterator<K>;
  /** From the greatest key down. O(log n) to open. */
  valuesReversed(): CollectionIterator<V>;
  /** From the greatest key down. O(log n) to open. */
  entriesReversed(): CollectionIterator<[K, V]>;
}
