import { compare as naturalOrder, type Comparator } from '@keepsake/core';
import {
  factory,
  groupInto,
  objectEntries,
  shared,
  type Editable,
  type MapBuilder,
  type PersistentMap,
} from '@keepsake/core/internal';
import { SortedMap, traits } from './map';
import { readCompare, type CompareOptions } from '../tree/options';
import { type SortedReads } from '../tree/api';

/**
 * A persistent map in ascending order of key. Reading or writing a key takes O(log n). Between two
 * versions, `equals`, `diff` and `merge` without `resolve` cost only what changed. `diff` lists its
 * changes in order of key.
 *
 * `equals` and `hashCode` read the keys in order with core's `equals` and `hash`, not with `compare`.
 */
export interface ImmutableSortedMap<K, out V>
  extends
    PersistentMap<K, V>,
    SortedReads<K, V, [K, V]>,
    Editable<ImmutableSortedMapBuilder<K, V>> {
  readonly [Symbol.toStringTag]: 'ImmutableSortedMap';
  /**
   * The entries from `from` up to, but without, `to`. `undefined` is no bound, and bounds that
   * cross give an empty map. O(log n).
   *
   * @example
   * ImmutableSortedMap.of([1, 'a'], [2, 'b'], [3, 'c']).range(2) // {2 => 'b', 3 => 'c'}
   */
  range(from?: K, to?: K): this;
  /** O(n), and compares nothing. Returns the receiver if `fn` returns each value. */
  mapValues<U>(fn: (value: V, key: K) => U): ImmutableSortedMap<K, U>;
  /** O(n), and compares nothing. Returns the receiver if every entry is kept. */
  filter<S extends V>(predicate: (value: V, key: K) => value is S): ImmutableSortedMap<K, S>;
  filter(predicate: (value: V, key: K) => unknown): ImmutableSortedMap<K, V>;
  /** Sorts the map again. Keys that come to tie are merged, as in `from`. O(n log n). */
  withCompare(compare: Comparator<K>): ImmutableSortedMap<K, V>;
}

/** Batches changes to a map. Making one and sealing it take O(1). */
export interface ImmutableSortedMapBuilder<K, V>
  extends MapBuilder<K, V, ImmutableSortedMap<K, V>>, SortedReads<K, V, [K, V]> {
  readonly [Symbol.toStringTag]: 'ImmutableSortedMapBuilder';
  /** The same as `seal().range(from, to)`: later writes do not reach the result. O(log n). */
  range(from?: K, to?: K): ImmutableSortedMap<K, V>;
}

/** The ways to make a map. They work detached, as in `rows.map(ImmutableSortedMap.from)`. */
export interface ImmutableSortedMapFactory {
  empty<K, V = never>(options?: CompareOptions<K>): ImmutableSortedMap<K, V>;
  /**
   * O(n) if the keys are in ascending order, and else O(n log n). Of keys that tie it keeps the
   * first, with the last one's value. A sorted map passes on its comparator, and is returned as it
   * is, unless `options` name another.
   *
   * @throws TypeError if the keys have no natural order, and `options` name no comparator.
   */
  from<K, V>(
    entries: Iterable<readonly [K, V]>,
    options?: CompareOptions<NoInfer<K>> | number,
  ): ImmutableSortedMap<K, V>;
  of<K, V>(...entries: (readonly [K, V])[]): ImmutableSortedMap<K, V>;
  /** A map of an object's own enumerable string keys. */
  fromObject<V>(
    object: Readonly<Record<string, V>>,
    options?: CompareOptions<string> | number,
  ): ImmutableSortedMap<string, V>;
  /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
  groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CompareOptions<NoInfer<K>>,
  ): ImmutableSortedMap<K, T[]>;
  builder<K, V>(options?: CompareOptions<K>): ImmutableSortedMapBuilder<K, V>;
  /** Also true of a map from another installed copy, as `instanceof` is. */
  is(value: unknown): value is ImmutableSortedMap<unknown, unknown>;
  [Symbol.hasInstance](value: unknown): value is ImmutableSortedMap<unknown, unknown>;
}

const EMPTY = /* @__PURE__ */ shared(/* @__PURE__ */ new SortedMap(null, naturalOrder));

function emptyMap<K, V>(
  method: string,
  options?: CompareOptions<K> | number,
  source?: unknown,
): SortedMap<K, V> {
  const compare = readCompare(traits, method, options, source);
  return compare === naturalOrder ? (EMPTY as SortedMap<K, V>) : new SortedMap(null, compare);
}

export const ImmutableSortedMap = /* @__PURE__ */ factory<ImmutableSortedMapFactory>(traits, {
  empty: <K, V>(options?: CompareOptions<K>) => emptyMap<K, V>('empty', options),
  from: <K, V>(entries: Iterable<readonly [K, V]>, options?: CompareOptions<K> | number) =>
    emptyMap<K, V>('from', options, entries).adopt('from', entries),
  of: <K, V>(...entries: (readonly [K, V])[]) => emptyMap<K, V>('of').adopt('of', entries),
  fromObject: <V>(object: Readonly<Record<string, V>>, options?: CompareOptions<string> | number) =>
    emptyMap<string, V>('fromObject', options).adopt(
      'fromObject',
      objectEntries(traits.kind, object),
    ),
  groupBy: <K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CompareOptions<K>,
  ) =>
    groupInto(traits.kind, emptyMap<K, T[]>('groupBy', options).toBuilder(), items, keyOf).seal(),
  builder: <K, V>(options?: CompareOptions<K>) => emptyMap<K, V>('builder', options).toBuilder(),
});
