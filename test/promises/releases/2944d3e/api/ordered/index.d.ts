import { EqualityComparer, ComparerOptions } from '@keepsake/core';
export { MapChange, SetChange } from '@keepsake/core';
import { PersistentMap, Editable, MapBuilder, PersistentSet, SetBuilder } from '@keepsake/core/internal';

/** Batches changes to a map. Making one and sealing it take O(1). */
interface ImmutableOrderedMapBuilder<K, V> extends MapBuilder<K, V, ImmutableOrderedMap<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedMapBuilder';
    readonly comparer: EqualityComparer<K>;
    /** The oldest entry. O(log n). */
    first(): [K, V] | undefined;
    /** The newest entry. O(log n). */
    last(): [K, V] | undefined;
    /** The entry at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): [K, V] | undefined;
    /** How many keys come before `key`, or -1 if it is absent. O(log n). */
    indexOf(key: K): number;
}
/** The ways to make a map. They work detached, as in `rows.map(ImmutableOrderedMap.from)`. */
interface ImmutableOrderedMapFactory {
    empty<K, V = never>(options?: ComparerOptions<K>): ImmutableOrderedMap<K, V>;
    /**
     * O(n). Of equal keys it keeps the first and its place, with the last one's value. An ordered map
     * passes on its comparer, and is returned as it is, unless `options` name another.
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: ComparerOptions<NoInfer<K>> | number): ImmutableOrderedMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): ImmutableOrderedMap<K, V>;
    /** A map of an object's own enumerable string keys. */
    fromObject<V>(object: Readonly<Record<string, V>>, options?: ComparerOptions<string> | number): ImmutableOrderedMap<string, V>;
    /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K, options?: ComparerOptions<NoInfer<K>>): ImmutableOrderedMap<K, T[]>;
    builder<K, V>(options?: ComparerOptions<K>): ImmutableOrderedMapBuilder<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableOrderedMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableOrderedMap<unknown, unknown>;
}
/**
 * A persistent hash map in insertion order, as the native `Map`: a key keeps its place until it is
 * deleted. Reading or writing a key takes O(log n). Between two versions, `equals`,
 * `diff` and `merge` without `resolve` cost only what changed,
 * though `equals` reads on past keys that have shifted.
 *
 * Order counts in `equals`. `diff` reports no moves: it lists removals and changes in the receiver's
 * order, then additions in the argument's.
 */
interface ImmutableOrderedMap<K, out V> extends PersistentMap<K, V>, Editable<ImmutableOrderedMapBuilder<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedMap';
    /** Decides which keys are the same. Every derived map keeps it. */
    readonly comparer: EqualityComparer<K>;
    /** The oldest entry. O(log n). */
    first(): [K, V] | undefined;
    /** The newest entry. O(log n). */
    last(): [K, V] | undefined;
    /** The entry at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): [K, V] | undefined;
    /** How many keys come before `key`, or -1 if it is absent. O(log n). */
    indexOf(key: K): number;
    /** O(n). Returns the receiver if `fn` returns each value. */
    mapValues<U>(fn: (value: V, key: K) => U): ImmutableOrderedMap<K, U>;
    /** O(n). Returns the receiver if every entry is kept. */
    filter<S extends V>(predicate: (value: V, key: K) => value is S): ImmutableOrderedMap<K, S>;
    filter(predicate: (value: V, key: K) => unknown): ImmutableOrderedMap<K, V>;
    /** Rebuilds the map under another comparer. Keys that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<K>): ImmutableOrderedMap<K, V>;
}
declare const ImmutableOrderedMap: ImmutableOrderedMapFactory;

/** Batches changes to a set. Making one and sealing it take O(1). */
interface ImmutableOrderedSetBuilder<T> extends SetBuilder<T, ImmutableOrderedSet<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedSetBuilder';
    readonly comparer: EqualityComparer<T>;
    /** The oldest member. O(log n). */
    first(): T | undefined;
    /** The newest member. O(log n). */
    last(): T | undefined;
    /** The member at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): T | undefined;
    /** How many members come before `value`, or -1 if it is absent. O(log n). */
    indexOf(value: T): number;
}
/** The ways to make a set. They work detached, as in `rows.map(ImmutableOrderedSet.from)`. */
interface ImmutableOrderedSetFactory {
    empty<T>(options?: ComparerOptions<T>): ImmutableOrderedSet<T>;
    /**
     * O(n). Of equal items it keeps the first. An ordered set passes on its comparer, and is
     * returned as it is, unless `options` name another.
     */
    from<T>(items: Iterable<T>, options?: ComparerOptions<NoInfer<T>> | number): ImmutableOrderedSet<T>;
    of<T>(...items: T[]): ImmutableOrderedSet<T>;
    builder<T>(options?: ComparerOptions<T>): ImmutableOrderedSetBuilder<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableOrderedSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableOrderedSet<unknown>;
}
/**
 * A persistent hash set in insertion order, as the native `Set`. Finding, adding or deleting a member
 * takes O(log n). Between two versions, `equals`, `diff` and the algebra cost
 * only what changed, though `equals` reads on past members that have shifted.
 *
 * The algebra orders its results as the native methods do: the receiver's members, then the
 * argument's, but an intersection follows the argument if that is the smaller set. Order counts in
 * `equals`. `diff` reports no moves: it lists removals, then additions, each in their set's order.
 */
interface ImmutableOrderedSet<out T> extends PersistentSet<T>, Editable<ImmutableOrderedSetBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedSet';
    /** Decides which members are the same. Every derived set but `map`'s keeps it. */
    readonly comparer: EqualityComparer<T>;
    /** The oldest member. O(log n). */
    first(): T | undefined;
    /** The newest member. O(log n). */
    last(): T | undefined;
    /** The member at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): T | undefined;
    /** How many members come before `value`, or -1 if it is absent. O(log n). */
    indexOf(value: T): number;
    /** The results are new items, so they go by the default comparer unless `options` name one. O(n). */
    map<U>(fn: (value: T) => U, options?: ComparerOptions<NoInfer<U>>): ImmutableOrderedSet<U>;
    /** O(n). Returns the receiver if every member is kept. */
    filter<S extends T>(predicate: (value: T) => value is S): ImmutableOrderedSet<S>;
    filter(predicate: (value: T) => unknown): ImmutableOrderedSet<T>;
    /** Rebuilds the set under another comparer. Members that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<T>): ImmutableOrderedSet<T>;
}
declare const ImmutableOrderedSet: ImmutableOrderedSetFactory;

export { ImmutableOrderedMap, ImmutableOrderedSet };
export type { ImmutableOrderedMapBuilder, ImmutableOrderedMapFactory, ImmutableOrderedSetBuilder, ImmutableOrderedSetFactory };
