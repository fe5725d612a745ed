import { type ComparerOptions, type EqualityComparer } from '@keepsake/core';
import {
  hashedSetFactory,
  type Editable,
  type PersistentSet,
  type SetBuilder,
} from '@keepsake/core/internal';
import { OrderedSet, toSet, traits } from './set';
import { emptyTable } from '../table/table';

/**
 * A persistent hash set in insertion order, as the native `Set`. Finding, adding or deleting a member
 * takes O(log n). Between two versions, `equals`, `diff` and the algebra cost
 * only what changed, though `equals` reads on past members that have shifted.
 *
 * The algebra orders its results as the native methods do: the receiver's members, then the
 * argument's, but an intersection follows the argument if that is the smaller set. Order counts in
 * `equals`. `diff` reports no moves: it lists removals, then additions, each in their set's order.
 */
export interface ImmutableOrderedSet<out T>
  extends PersistentSet<T>, Editable<ImmutableOrderedSetBuilder<T>> {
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

/** Batches changes to a set. Making one and sealing it take O(1). */
export interface ImmutableOrderedSetBuilder<T> extends SetBuilder<T, ImmutableOrderedSet<T>> {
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
export interface ImmutableOrderedSetFactory {
  empty<T>(options?: ComparerOptions<T>): ImmutableOrderedSet<T>;
  /**
   * O(n). Of equal items it keeps the first. An ordered set passes on its comparer, and is
   * returned as it is, unless `options` name another.
   */
  from<T>(
    items: Iterable<T>,
    options?: ComparerOptions<NoInfer<T>> | number,
  ): ImmutableOrderedSet<T>;
  of<T>(...items: T[]): ImmutableOrderedSet<T>;
  builder<T>(options?: ComparerOptions<T>): ImmutableOrderedSetBuilder<T>;
  /** Also true of a set from another installed copy, as `instanceof` is. */
  is(value: unknown): value is ImmutableOrderedSet<unknown>;
  [Symbol.hasInstance](value: unknown): value is ImmutableOrderedSet<unknown>;
}

function emptyUnder<T>(comparer: EqualityComparer<T>): ImmutableOrderedSet<T> {
  return new OrderedSet<T>(emptyTable(comparer));
}

export const ImmutableOrderedSet = /* @__PURE__ */ hashedSetFactory<ImmutableOrderedSetFactory>(
  traits,
  emptyUnder,
  toSet,
);
