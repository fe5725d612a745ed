import { borrowItems, Reader, type CollectionIterator } from '@keepsake/core/internal';
import type { ImmutableStackBuilder } from './api';
import type { LinkedStack } from './stack';

/** Holds a pointer to the top cell. A push copies nothing, so there is nothing to own. */
export class StackBuilder<T> extends Reader<number, T, T> implements ImmutableStackBuilder<T> {
  constructor(private stack: LinkedStack<T>) {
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

  seal(): LinkedStack<T> {
    return this.stack;
  }
}
