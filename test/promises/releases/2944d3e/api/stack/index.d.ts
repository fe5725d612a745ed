import { Reads, Value, Editable, Builds } from '@keepsake/core/internal';

/** What a stack and its builder spell alike. Iteration starts at the top. */
interface StackMembers<T> extends Reads<T> {
    /** The top item, or `undefined` if there is none. O(1). */
    peek(): T | undefined;
    /** O(1). */
    push(item: T): this;
    /** @deprecated A string is read as its letters. For one item, put it in an array. */
    pushAll(items: string & Iterable<T>): this;
    /** Pushes each item in turn, so the last one ends on top. */
    pushAll(items: Iterable<T>): this;
    /** O(n). */
    reverse(): this;
    forEach(fn: (item: T, index: number, stack: this) => void, thisArg?: unknown): void;
}
/** Batches changes to a stack. Making one and sealing it take O(1). */
interface ImmutableStackBuilder<T> extends StackMembers<T>, Builds<ImmutableStack<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableStackBuilder';
    /** Removes the top item and returns it. O(1). */
    pop(): T | undefined;
}
/** The ways to make a stack. They work detached, as in `rows.map(ImmutableStack.from)`. */
interface ImmutableStackFactory {
    empty<T = never>(): ImmutableStack<T>;
    /** The first item ends on top, so `from(stack.toArray())` equals `stack`. O(n). */
    from<T>(items: Iterable<T>): ImmutableStack<T>;
    /** The first item ends on top. */
    of<T>(...items: T[]): ImmutableStack<T>;
    builder<T>(): ImmutableStackBuilder<T>;
    /** Also true of a stack from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableStack<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableStack<unknown>;
}
/** A persistent last-in, first-out stack: a linked list. */
interface ImmutableStack<out T> extends StackMembers<T>, Value<T>, Editable<ImmutableStackBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableStack';
    /** The stack without its top item. An empty one returns itself. O(1). */
    pop(): this;
}
declare const ImmutableStack: ImmutableStackFactory;

export { ImmutableStack };
export type { ImmutableStackBuilder, ImmutableStackFactory };
