import { EqualityComparer, ComparerOptions } from '@keepsake/core';
export { SetChange } from '@keepsake/core';
import { PersistentSet, Editable, SetBuilder } from '@keepsake/core/internal';

/** Batches changes to a set. Making one and sealing it take O(1). */
interface ImmutableSetBuilder<T> extends SetBuilder<T, ImmutableSet<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableSetBuilder';
    readonly comparer: EqualityComparer<T>;
}
/** The ways to make a set. They work detached, as in `rows.map(ImmutableSet.from)`. */
interface ImmutableSetFactory {
    empty<T>(options?: ComparerOptions<T>): ImmutableSet<T>;
    /**
     * O(n). Of equal items it keeps the first. A set passes on its comparer, and is returned as it is,
     * unless `options` name another.
     */
    from<T>(items: Iterable<T>, options?: ComparerOptions<NoInfer<T>> | number): ImmutableSet<T>;
    of<T>(...items: T[]): ImmutableSet<T>;
    builder<T>(options?: ComparerOptions<T>): ImmutableSetBuilder<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableSet<unknown>;
}
/**
 * A persistent hash set. Finding, adding or deleting a member takes O(log n). Between two versions,
 * `equals`, `diff` and the algebra cost only what changed. Iteration order is unspecified, but the
 * same in every run for primitives and values built from them.
 */
interface ImmutableSet<out T> extends PersistentSet<T>, Editable<ImmutableSetBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableSet';
    /** Decides which members are the same. Every derived set but `map`'s keeps it. */
    readonly comparer: EqualityComparer<T>;
    /** The results are new items, so they go by the default comparer unless `options` name one. O(n). */
    map<U>(fn: (value: T) => U, options?: ComparerOptions<NoInfer<U>>): ImmutableSet<U>;
    /** O(n), and hashes nothing. Returns the receiver if every member is kept. */
    filter<S extends T>(predicate: (value: T) => value is S): ImmutableSet<S>;
    filter(predicate: (value: T) => unknown): ImmutableSet<T>;
    /** Rebuilds the set under another comparer. Members that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<T>): ImmutableSet<T>;
}
declare const ImmutableSet: ImmutableSetFactory;

export { ImmutableSet };
export type { ImmutableSetBuilder, ImmutableSetFactory };
