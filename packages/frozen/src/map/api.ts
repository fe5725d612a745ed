import { defaultComparer, type ComparerOptions, type EqualityComparer } from '@keepsake/core';
import { factory, readComparer, type MapReads, type Value } from '@keepsake/core/internal';
import { mapTraits, toMap } from './map';
import { comparerFor } from '../lookup/options';

/**
 * A map that is built once and tuned for look-ups, and can stand in for a `ReadonlyMap`. A look-up
 * takes O(1), or O(log n) among value objects or under a custom comparer. It iterates in the order
 * its keys first came, but `equals` ignores that order, and takes O(n).
 */
export interface FrozenMap<K, out V> extends MapReads<K, V>, Value<V> {
  readonly [Symbol.toStringTag]: 'FrozenMap';
  /** Decides which keys are the same. */
  readonly comparer: EqualityComparer<K>;
  forEach(fn: (value: V, key: K, map: FrozenMap<K, V>) => void, thisArg?: unknown): void;
  /** An empty map with the same comparer. */
  clear(): FrozenMap<K, V>;
}

/** The ways to make a frozen map. They work detached, as in `rows.map(FrozenMap.from)`. */
export interface FrozenMapFactory {
  empty<K, V = never>(options?: ComparerOptions<K>): FrozenMap<K, V>;
  /**
   * O(n). Of equal keys it keeps the first, with the last one's value. Unless `options` name another
   * comparer, any hashed map or map builder passes on its own, and a frozen map is returned as it is.
   *
   * @example
   * FrozenMap.from([['a', 1], ['b', 2], ['a', 3]]) // FrozenMap {'a' => 3, 'b' => 2}
   */
  from<K, V>(
    entries: Iterable<readonly [K, V]>,
    options?: ComparerOptions<NoInfer<K>> | number,
  ): FrozenMap<K, V>;
  of<K, V>(...entries: (readonly [K, V])[]): FrozenMap<K, V>;
  /** Also true of a map from another installed copy, as `instanceof` is. */
  is(value: unknown): value is FrozenMap<unknown, unknown>;
  [Symbol.hasInstance](value: unknown): value is FrozenMap<unknown, unknown>;
}

export const FrozenMap = /* @__PURE__ */ factory<FrozenMapFactory>(mapTraits, {
  empty: <K, V>(options?: ComparerOptions<K>) =>
    toMap<K, V>('empty', [], readComparer(mapTraits, 'empty', options)),
  from: (entries, options) => toMap('from', entries, comparerFor(mapTraits, options, entries)),
  of: <K, V>(...entries: (readonly [K, V])[]) => toMap<K, V>('of', entries, defaultComparer),
});
