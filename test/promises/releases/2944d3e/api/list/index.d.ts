export { SequenceEdit } from '@keepsake/core';
import { Sequence, Editable, SequenceBuilder } from '@keepsake/core/internal';

/** Batches changes to a list. Making one and sealing it copy no items but the last few pushed. */
interface ImmutableListBuilder<T> extends SequenceBuilder<T, ImmutableList<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableListBuilder';
}
/** The ways to make a list. They work detached, as in `rows.map(ImmutableList.from)`. */
interface ImmutableListFactory {
    empty<T = never>(): ImmutableList<T>;
    /** O(n). Returns its argument if that is a list. */
    from<T>(items: Iterable<T>): ImmutableList<T>;
    of<T>(...items: T[]): ImmutableList<T>;
    builder<T>(): ImmutableListBuilder<T>;
    /** Also true of a list from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableList<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableList<unknown>;
}
/**
 * A persistent list. Reading or writing at an index, slicing and concatenating take O(log n), plus
 * the cost of new items that are not already a list. `push`, `unshift`, `pop` and `shift` take
 * amortised O(1), and so does `get` on a version that is read often.
 */
interface ImmutableList<out T> extends Sequence<T>, Editable<ImmutableListBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableList';
    /** O(n). Returns the receiver if `fn` returns each item. */
    map<U>(fn: (item: T, index: number, list: this) => U): ImmutableList<U>;
    /** O(n). Returns the receiver if every item is kept. */
    filter<S extends T>(predicate: (item: T, index: number, list: this) => item is S): ImmutableList<S>;
    filter(predicate: (item: T, index: number, list: this) => unknown): ImmutableList<T>;
    /** Maps, and flattens each iterable result by one level. A string stays one item. */
    flatMap<U>(fn: (item: T, index: number, list: this) => (Iterable<U> & object) | U): ImmutableList<U>;
}
declare const ImmutableList: ImmutableListFactory;

export { ImmutableList };
export type { ImmutableListBuilder, ImmutableListFactory };
