import { borrowItems, Reader, type CollectionIterator } from '@keepsake/core/internal';
import { type Cell } from './iterator';

/** A sealed stack, as its builder needs it. */
interface Stack<T> extends Cell<T> {
  [Symbol.iterator](): CollectionIterator<T>;
  push(item: T): this;
  pushAll(items: Iterable<T>): this;
  reverse(): this;
  clear(): this;
}

/** Holds a pointer to the top cell. A push copies nothing, so there is nothing to own. */
export class StackBuilder<T, Sealed extends Stack<T>> extends Reader<number, T, T> {
  constructor(private stack: Sealed) {
    super();
  }

  get [Symbol.toStringTag](): 'ImmutableStackBuilder' {
    return 'ImmutableStackBuilder';
  }

  get size(): number {
    return this.stack.size;
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return this.stack[Symbol.iterator]();
  }

  peek(): T | undefined {
    return this.stack.top;
  }

  push(item: T): this {
    this.stack = this.stack.push(item);
    return this;
  }

  pushAll(items: Iterable<T>): this {
    const all = borrowItems(this, 'pushAll', items); // First, since iterating may write to the builder.
    this.stack = this.stack.pushAll(all);
    return this;
  }

  pop(): T | undefined {
    const { top } = this.stack;
    this.stack = this.stack.pop();
    return top;
  }

  reverse(): this {
    this.stack = this.stack.reverse();
    return this;
  }

  clear(): void {
    this.stack = this.stack.clear();
  }

  seal(): Sealed {
    return this.stack;
  }
}
