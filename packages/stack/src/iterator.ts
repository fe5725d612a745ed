import { BaseIterator, iteration } from '@keepsake/core/internal';
import type { LinkedStack } from './stack';

export class StackIterator<T> extends BaseIterator<T> {
  #stack: LinkedStack<T>;

  constructor(stack: LinkedStack<T>) {
    super();
    this.#stack = stack;
  }

  override next(): IteratorResult<T, undefined> {
    const stack = this.#stack;
    this.#stack = stack.pop();
    return iteration(stack.size === 0, stack.top);
  }
}
