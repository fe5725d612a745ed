import { Reads, Value, Editable, Builds } from '@keepsake/core/internal';

/** What a queue and its builder spell alike. Iteration starts at the front. */
interface QueueMembers<T> extends Reads<T> {
    /** The front item, or `undefined` if there is none. O(1). */
    peek(): T | undefined;
    /** Adds an item at the back. */
    enqueue(item: T): this;
    /** @deprecated A string is read as its letters. For one item, put it in an array. */
    enqueueAll(items: string & Iterable<T>): this;
    /** O(log n), plus the cost of items that are not already a queue. */
    enqueueAll(items: Iterable<T>): this;
    forEach(fn: (item: T, index: number, queue: this) => void, thisArg?: unknown): void;
}
/** Batches changes to a queue. Making one and sealing it copy no items but the last few enqueued. */
interface ImmutableQueueBuilder<T> extends QueueMembers<T>, Builds<ImmutableQueue<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableQueueBuilder';
    /** Removes the front item and returns it. */
    dequeue(): T | undefined;
}
/** The ways to make a queue. They work detached, as in `rows.map(ImmutableQueue.from)`. */
interface ImmutableQueueFactory {
    empty<T = never>(): ImmutableQueue<T>;
    /** The first item is at the front. O(n). */
    from<T>(items: Iterable<T>): ImmutableQueue<T>;
    of<T>(...items: T[]): ImmutableQueue<T>;
    builder<T>(): ImmutableQueueBuilder<T>;
    /** Also true of a queue from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableQueue<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableQueue<unknown>;
}
/**
 * A persistent first-in, first-out queue. Most steps take O(1), and none more than O(log n), even
 * when one old version is used again and again.
 */
interface ImmutableQueue<out T> extends QueueMembers<T>, Value<T>, Editable<ImmutableQueueBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableQueue';
    /** The queue without its front item. An empty one returns itself. */
    dequeue(): this;
}
declare const ImmutableQueue: ImmutableQueueFactory;

export { ImmutableQueue };
export type { ImmutableQueueBuilder, ImmutableQueueFactory };
