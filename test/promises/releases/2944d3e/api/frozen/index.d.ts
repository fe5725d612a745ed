import { EqualityComparer, ComparerOptions } from '@keepsake/core';
import { MapReads, Value, SetReads, Members } from '@keepsake/core/internal';

/** The ways to make a frozen map. They work detached, as in `rows.map(FrozenMap.from)`. */
interface FrozenMapFactory {
    empty<K, V = never>(options?: ComparerOptions<K>): FrozenMap<K, V>;
    /**
     * O(n). Of equal keys it keeps the first, with the last one's value. Unless `options` name another
     * comparer, any hashed map or map builder passes on its own, and a frozen map is returned as it is.
     *
     * @example
     * FrozenMap.from([['a', 1], ['b', 2], ['a', 3]]) // FrozenMap {'a' => 3, 'b' => 2}
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: ComparerOptions<NoInfer<K>> | number): FrozenMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): FrozenMap<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is FrozenMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is FrozenMap<unknown, unknown>;
}
/**
 * A map that is built once and tuned for look-ups, and can stand in for a `ReadonlyMap`. A look-up
 * takes O(1), or O(log n) among value objects or under a custom comparer. It iterates in the order
 * its keys first came, but `equals` ignores that order, and takes O(n).
 */
interface FrozenMap<K, out V> extends MapReads<K, V>, Value<V> {
    readonly [Symbol.toStringTag]: 'FrozenMap';
    /** Decides which keys are the same. */
    readonly comparer: EqualityComparer<K>;
    forEach(fn: (value: V, key: K, map: FrozenMap<K, V>) => void, thisArg?: unknown): void;
    /** An empty map with the same comparer. */
    clear(): FrozenMap<K, V>;
}
declare const FrozenMap: FrozenMapFactory;

/** The ways to make a frozen set. They work detached, as in `rows.map(FrozenSet.from)`. */
interface FrozenSetFactory {
    empty<T>(options?: ComparerOptions<T>): FrozenSet<T>;
    /**
     * O(n). Of equal items it keeps the first. Unless `options` name another comparer, any hashed set
     * or set builder passes on its own, and a frozen set is returned as it is.
     */
    from<T>(items: Iterable<T>, options?: ComparerOptions<NoInfer<T>> | number): FrozenSet<T>;
    of<T>(...items: T[]): FrozenSet<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is FrozenSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is FrozenSet<unknown>;
}
/**
 * A set that is built once and tuned for look-ups, and can stand in for a `ReadonlySet`. Costs and
 * order are those of a `FrozenMap`.
 *
 * The algebra reads its argument under the receiver's comparer, in O(n + m) at most, and returns a
 * new native `Set`, ordered as by the native method. That set has no comparer: it goes by identity.
 */
interface FrozenSet<out T> extends SetReads<T>, Value<T> {
    readonly [Symbol.toStringTag]: 'FrozenSet';
    /** Decides which members are the same. */
    readonly comparer: EqualityComparer<T>;
    forEach(fn: (value: T, key: T, set: FrozenSet<T>) => void, thisArg?: unknown): void;
    /** An empty set with the same comparer. */
    clear(): FrozenSet<T>;
    /** Of equal members, the result holds the receiver's. */
    union<U>(other: Members<U>): Set<T | U>;
    /** Holds the receiver's members, in the order of the smaller side. */
    intersection<U>(other: Members<U>): Set<T & U>;
    difference<U>(other: Members<U>): Set<T>;
    symmetricDifference<U>(other: Members<U>): Set<T | U>;
    isSubsetOf(other: Members<unknown>): boolean;
    isSupersetOf(other: Members<unknown>): boolean;
    isDisjointFrom(other: Members<unknown>): boolean;
}
declare const FrozenSet: FrozenSetFactory;

export { FrozenMap, FrozenSet };
export type { FrozenMapFactory, FrozenSetFactory };
