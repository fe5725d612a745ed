// A stack is its own top cell, so a push allocates one object and a pop none.
import { type EqualityComparer } from '@keepsake/core';
import {
  borrowItems,
  checkSize,
  checkComparer,
  enter,
  isKind,
  itemComparer,
  leave,
  contentsHash,
  edit,
  Reader,
  REBUILD,
  shared,
  skipsShared,
  TRAITS,
  type CollectionIterator,
  type Traits,
} from '@keepsake/core/internal';
import { StackBuilder } from './builder';
import { StackIterator } from './iterator';

export const traits: Traits = {
  kind: 'ImmutableStack',
  shape: 'sequence',
  ordered: true,
  writes: 'top',
};

export class LinkedStack<T> extends Reader<number, T, T> {
  constructor(
    readonly size: number,
    readonly top: T | undefined,
    /** `null` in the empty stack only. */
    readonly rest: LinkedStack<T> | null,
  ) {
    super();
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableStack' {
    return 'ImmutableStack';
  }

  [REBUILD](items: Iterable<T>): this {
    return toStack('from', items) as this;
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return new StackIterator(this);
  }

  peek(): T | undefined {
    return this.top;
  }

  push(item: T): this {
    checkSize(this, 'push', this.size + 1);
    return new LinkedStack(this.size + 1, item, this) as this;
  }

  pushAll(items: Iterable<T>): this {
    let stack = this as LinkedStack<T>;
    for (const item of borrowItems(this, 'pushAll', items)) stack = stack.push(item);
    return stack as this;
  }

  pop(): this {
    return (this.rest as this | null) ?? this;
  }

  reverse(): this {
    const items = this.toArray();
    const isPalindrome = items.every((item, i) => Object.is(item, items[items.length - 1 - i]));
    return isPalindrome ? this : this.clear().pushAll(items);
  }

  clear(): this {
    return EMPTY as LinkedStack<T> as this;
  }

  /** Stops at the cell from which the two share the rest. It reads `other` through its methods only. */
  equals(other: unknown, comparer: EqualityComparer<T> = itemComparer): boolean {
    checkComparer(this, 'equals', comparer);
    let [a, b] = [this, other as this];
    if (!isKind(b, traits) || a.size !== b.size) return false;
    const skipShared = skipsShared(comparer);
    enter('equals');
    try {
      for (; a.size > 0 && !(skipShared && a === b); a = a.pop(), b = b.pop()) {
        if (!comparer.equals(a.top as T, b.peek() as T)) return false;
      }
      return true;
    } finally {
      leave();
    }
  }

  hashCode(comparer?: EqualityComparer<T>): number {
    return contentsHash(this, comparer);
  }

  toBuilder(): StackBuilder<T, this> {
    return new StackBuilder(this);
  }

  edit(fn: (builder: StackBuilder<T, this>) => void): this {
    return edit(this, fn) as this;
  }
}

export const EMPTY = shared(new LinkedStack<never>(0, undefined, null));

/** A stack with the first of `items` on top. */
export function toStack<T>(method: string, items: Iterable<T>): LinkedStack<T> {
  if (items instanceof LinkedStack) return items;
  const source = borrowItems(traits.kind, method, items);
  let stack = EMPTY as LinkedStack<T>;
  for (let i = source.length - 1; i >= 0; i--) stack = stack.push(source[i]);
  return stack;
}
