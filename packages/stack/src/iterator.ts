import { BaseIterator, iteration } from '@keepsake/core/internal';

/** A stack is its own top cell. */
export interface Cell<T> {
  readonly size: number;
  readonly top: T | undefined;
  pop(): this;
}

export class StackIterator<T> extends BaseIterator<T> {
  #stack: Cell<T>;

  constructor(stack: Cell<T>) {
    super();
    this.#stack = stack;
  }

  override next(): IteratorResult<T, undefined> {
    const stack = this.#stack;
    this.#stack = stack.pop();
    return iteration(stack.size === 0, stack.top);
  }
}
