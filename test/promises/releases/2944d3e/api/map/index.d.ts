import { EqualityComparer, ComparerOptions } from '@keepsake/core';
export { MapChange } from '@keepsake/core';
import { PersistentMap, Editable, MapBuilder } from '@keepsake/core/internal';

/** Batches changes to a map. Making one and sealing it take O(1). */
interface ImmutableMapBuilder<K, V> extends MapBuilder<K, V, ImmutableMap<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableMapBuilder';
    readonly comparer: EqualityComparer<K>;
}
/** The ways to make a map. They work detached, as in `rows.map(ImmutableMap.from)`. */
interface ImmutableMapFactory {
    empty<K, V = never>(options?: ComparerOptions<K>): ImmutableMap<K, V>;
    /**
     * O(n). Of equal keys it keeps the first, with the last one's value. A map passes on its comparer,
     * and is returned as it is, unless `options` name another.
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: ComparerOptions<NoInfer<K>> | number): ImmutableMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): ImmutableMap<K, V>;
    /** A map of an object's own enumerable string keys. */
    fromObject<V>(object: Readonly<Record<string, V>>, options?: ComparerOptions<string> | number): ImmutableMap<string, V>;
    /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K, options?: ComparerOptions<NoInfer<K>>): ImmutableMap<K, T[]>;
    builder<K, V>(options?: ComparerOptions<K>): ImmutableMapBuilder<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableMap<unknown, unknown>;
}
/**
 * A persistent hash map. Reading or writing a key takes O(log n). Between two versions, `equals`,
 * `diff` and `merge` without `resolve` cost only what changed. Iteration order is unspecified, but
 * the same in every run for primitive keys and values built from them.
 */
interface ImmutableMap<K, out V> extends PersistentMap<K, V>, Editable<ImmutableMapBuilder<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableMap';
    /** Decides which keys are the same. Every derived map keeps it. */
    readonly comparer: EqualityComparer<K>;
    /** O(n), and hashes nothing. Returns the receiver if `fn` returns each value. */
    mapValues<U>(fn: (value: V, key: K) => U): ImmutableMap<K, U>;
    /** O(n), and hashes nothing. Returns the receiver if every entry is kept. */
    filter<S extends V>(predicate: (value: V, key: K) => value is S): ImmutableMap<K, S>;
    filter(predicate: (value: V, key: K) => unknown): ImmutableMap<K, V>;
    /** Rebuilds the map under another comparer. Keys that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<K>): ImmutableMap<K, V>;
}
declare const ImmutableMap: ImmutableMapFactory;

export { ImmutableMap };
export type { ImmutableMapBuilder, ImmutableMapFactory };
