import { Comparator } from '@keepsake/core';
export { MapChange, SetChange } from '@keepsake/core';
import { CollectionIterator, PersistentMap, Editable, MapBuilder, PersistentSet, SetBuilder } from '@keepsake/core/internal';

/** Options of the sorted collections. */
interface CompareOptions<K> {
    /**
     * Orders the keys, and alone decides which are the same. By default, core's `compare`. An
     * operation throws a `TypeError` if it returns `NaN`, or anything but a number.
     */
    readonly compare?: Comparator<K> | undefined;
}

/** The reads that an order adds. `Item` is a set's member, or a map's `[key, value]`. */
interface SortedReads<K, V, Item> {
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

/** Batches changes to a map. Making one and sealing it take O(1). */
interface ImmutableSortedMapBuilder<K, V> extends MapBuilder<K, V, ImmutableSortedMap<K, V>>, SortedReads<K, V, [K, V]> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedMapBuilder';
    /** The same as `seal().range(from, to)`: later writes do not reach the result. O(log n). */
    range(from?: K, to?: K): ImmutableSortedMap<K, V>;
}
/** The ways to make a map. They work detached, as in `rows.map(ImmutableSortedMap.from)`. */
interface ImmutableSortedMapFactory {
    empty<K, V = never>(options?: CompareOptions<K>): ImmutableSortedMap<K, V>;
    /**
     * O(n) if the keys are in ascending order, and else O(n log n). Of keys that tie it keeps the
     * first, with the last one's value. A sorted map passes on its comparator, and is returned as it
     * is, unless `options` name another.
     *
     * @throws TypeError if the keys have no natural order, and `options` name no comparator.
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: CompareOptions<NoInfer<K>> | number): ImmutableSortedMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): ImmutableSortedMap<K, V>;
    /** A map of an object's own enumerable string keys. */
    fromObject<V>(object: Readonly<Record<string, V>>, options?: CompareOptions<string> | number): ImmutableSortedMap<string, V>;
    /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K, options?: CompareOptions<NoInfer<K>>): ImmutableSortedMap<K, T[]>;
    builder<K, V>(options?: CompareOptions<K>): ImmutableSortedMapBuilder<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableSortedMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableSortedMap<unknown, unknown>;
}
/**
 * A persistent map in ascending order of key. Reading or writing a key takes O(log n). Between two
 * versions, `equals`, `diff` and `merge` without `resolve` cost only what changed. `diff` lists its
 * changes in order of key.
 *
 * `equals` and `hashCode` read the keys in order with core's `equals` and `hash`, not with `compare`.
 */
interface ImmutableSortedMap<K, out V> extends PersistentMap<K, V>, SortedReads<K, V, [K, V]>, Editable<ImmutableSortedMapBuilder<K, V>> {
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
declare const ImmutableSortedMap: ImmutableSortedMapFactory;

/** Batches changes to a set. Making one and sealing it take O(1). */
interface ImmutableSortedSetBuilder<T> extends SetBuilder<T, ImmutableSortedSet<T>>, SortedReads<T, T, T> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedSetBuilder';
    /** The same as `seal().range(from, to)`: later writes do not reach the result. O(log n). */
    range(from?: T, to?: T): ImmutableSortedSet<T>;
}
/** The ways to make a set. They work detached, as in `rows.map(ImmutableSortedSet.from)`. */
interface ImmutableSortedSetFactory {
    empty<T>(options?: CompareOptions<T>): ImmutableSortedSet<T>;
    /**
     * O(n) if the items are in ascending order, and else O(n log n). Of items that tie it keeps the
     * first. A sorted set passes on its comparator, and is returned as it is, unless `options` name
     * another.
     *
     * @throws TypeError if the items have no natural order, and `options` name no comparator.
     */
    from<T>(items: Iterable<T>, options?: CompareOptions<NoInfer<T>> | number): ImmutableSortedSet<T>;
    of<T>(...items: T[]): ImmutableSortedSet<T>;
    builder<T>(options?: CompareOptions<T>): ImmutableSortedSetBuilder<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableSortedSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableSortedSet<unknown>;
}
/**
 * A persistent set in ascending order. Finding, adding or deleting a member takes O(log n). With a
 * set under the same comparator, the algebra makes O(m log(n/m + 1)) comparisons for sizes m <= n;
 * any other argument is sorted first. Between two versions, `equals`, `diff` and the algebra cost
 * only what changed. `diff` lists its changes in order.
 *
 * `equals` and `hashCode` read the members in order with core's `equals` and `hash`, not with `compare`.
 */
interface ImmutableSortedSet<out T> extends PersistentSet<T>, SortedReads<T, T, T>, Editable<ImmutableSortedSetBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedSet';
    /**
     * The members from `from` up to, but without, `to`. `undefined` is no bound, and bounds that
     * cross give an empty set. O(log n).
     *
     * @example
     * ImmutableSortedSet.of(1, 2, 3, 4).range(2, 4) // ImmutableSortedSet [2, 3]
     */
    range(from?: T, to?: T): this;
    /** The results are new items, so they go in natural order unless `options` name one. O(n log n). */
    map<U>(fn: (value: T) => U, options?: CompareOptions<NoInfer<U>>): ImmutableSortedSet<U>;
    /** O(n), and compares nothing. Returns the receiver if every member is kept. */
    filter<S extends T>(predicate: (value: T) => value is S): ImmutableSortedSet<S>;
    filter(predicate: (value: T) => unknown): ImmutableSortedSet<T>;
    /** Sorts the set again. Of members that come to tie it keeps the first. O(n log n). */
    withCompare(compare: Comparator<T>): ImmutableSortedSet<T>;
}
declare const ImmutableSortedSet: ImmutableSortedSetFactory;

export { ImmutableSortedMap, ImmutableSortedSet };
export type { CompareOptions, ImmutableSortedMapBuilder, ImmutableSortedMapFactory, ImmutableSortedSetBuilder, ImmutableSortedSetFactory };
