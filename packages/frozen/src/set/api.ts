import { defaultComparer, type ComparerOptions, type EqualityComparer } from '@keepsake/core';
import {
  factory,
  readComparer,
  type Members,
  type SetReads,
  type Value,
} from '@keepsake/core/internal';
import { comparerFor } from '../lookup/options';
import { setTraits, toSet } from './set';

/**
 * A set that is built once and tuned for look-ups, and can stand in for a `ReadonlySet`. Costs and
 * order are those of a `FrozenMap`.
 *
 * The algebra reads its argument under the receiver's comparer, in O(n + m) at most, and returns a
 * new native `Set`, ordered as by the native method. That set has no comparer: it goes by identity.
 */
export interface FrozenSet<out T> extends SetReads<T>, Value<T> {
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

/** The ways to make a frozen set. They work detached, as in `rows.map(FrozenSet.from)`. */
export interface FrozenSetFactory {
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

export const FrozenSet = /* @__PURE__ */ factory<FrozenSetFactory>(setTraits, {
  empty: (options) => toSet('empty', [], readComparer(setTraits, 'empty', options)),
  from: (items, options) => toSet('from', items, comparerFor(setTraits, options, items)),
  of: <T>(...items: T[]) => toSet<T>('of', items, defaultComparer),
});
