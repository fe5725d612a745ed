export { SequenceEdit } from '@keepsake/core';
import { Sequence, Editable, SequenceBuilder } from '@keepsake/core/internal';

/**
 * Batches changes to an array. `seal()` hands over its storage in O(1). The first write after that,
 * or after iterating, copies the items once.
 */
interface ImmutableArrayBuilder<T> extends SequenceBuilder<T, ImmutableArray<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableArrayBuilder';
}
/** The ways to make an array. They work detached, as in `rows.map(ImmutableArray.from)`. */
interface ImmutableArrayFactory {
    empty<T = never>(): ImmutableArray<T>;
    /** Copies the items. Returns its argument if that is an `ImmutableArray`. */
    from<T>(items: Iterable<T>): ImmutableArray<T>;
    of<T>(...items: T[]): ImmutableArray<T>;
    builder<T>(): ImmutableArrayBuilder<T>;
    /** Also true of an array from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableArray<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableArray<unknown>;
}
/** A flat immutable sequence for data that is mostly read: O(1) to read, O(n) to write. */
interface ImmutableArray<out T> extends Sequence<T>, Editable<ImmutableArrayBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableArray';
    /** Like `slice`, but O(1): the result shares the receiver's storage, and keeps all of it alive. */
    view(start?: number, end?: number): this;
    /** Returns the receiver if `fn` returns each item. */
    map<U>(fn: (item: T, index: number, array: this) => U): ImmutableArray<U>;
    /** Returns the receiver if every item is kept. */
    filter<S extends T>(predicate: (item: T, index: number, array: this) => item is S): ImmutableArray<S>;
    filter(predicate: (item: T, index: number, array: this) => unknown): ImmutableArray<T>;
    /** Maps, and flattens each iterable result by one level. A string stays one item. */
    flatMap<U>(fn: (item: T, index: number, array: this) => (Iterable<U> & object) | U): ImmutableArray<U>;
}
declare const ImmutableArray: ImmutableArrayFactory;

export { ImmutableArray };
export type { ImmutableArrayBuilder, ImmutableArrayFactory };
