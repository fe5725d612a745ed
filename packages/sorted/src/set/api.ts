import { compare as naturalOrder, type Comparator } from '@keepsake/core';
import {
  factory,
  shared,
  type Editable,
  type PersistentSet,
  type SetBuilder,
} from '@keepsake/core/internal';
import { readCompare, type CompareOptions } from '../tree/options';
import { SortedSet, traits } from './set';
import { type SortedReads } from '../tree/api';

/**
 * A persistent set in ascending order. Finding, adding or deleting a member takes O(log n). With a
 * set under the same comparator, the algebra makes O(m log(n/m + 1)) comparisons for sizes m <= n;
 * any other argument is sorted first. Between two versions, `equals`, `diff` and the algebra cost
 * only what changed. `diff` lists its changes in order.
 *
 * `equals` and `hashCode` read the members in order with core's `equals` and `hash`, not with `compare`.
 */
export interface ImmutableSortedSet<out T>
  extends PersistentSet<T>, SortedReads<T, T, T>, Editable<ImmutableSortedSetBuilder<T>> {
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

/** Batches changes to a set. Making one and sealing it take O(1). */
export interface ImmutableSortedSetBuilder<T>
  extends SetBuilder<T, ImmutableSortedSet<T>>, SortedReads<T, T, T> {
  readonly [Symbol.toStringTag]: 'ImmutableSortedSetBuilder';
  /** The same as `seal().range(from, to)`: later writes do not reach the result. O(log n). */
  range(from?: T, to?: T): ImmutableSortedSet<T>;
}

/** The ways to make a set. They work detached, as in `rows.map(ImmutableSortedSet.from)`. */
export interface ImmutableSortedSetFactory {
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

const EMPTY = /* @__PURE__ */ shared(/* @__PURE__ */ new SortedSet(null, naturalOrder));

function emptySet<T>(
  method: string,
  options?: CompareOptions<T> | number,
  source?: unknown,
): SortedSet<T> {
  const compare = readCompare(traits, method, options, source);
  return compare === naturalOrder ? (EMPTY as SortedSet<T>) : new SortedSet(null, compare);
}

export const ImmutableSortedSet = /* @__PURE__ */ factory<ImmutableSortedSetFactory>(traits, {
  empty: (options) => emptySet('empty', options),
  from: (items, options) => emptySet('from', options, items).adoptItems('from', items),
  of: <T>(...items: T[]) => emptySet<T>('of').adoptItems('of', items),
  builder: (options) => emptySet('builder', options).toBuilder(),
});
