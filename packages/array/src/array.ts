// An array is a window, `offset` to `offset + size`, on storage that is never written again.
import { type SequenceEdit } from '@keepsake/core';
import {
  BaseSequence,
  borrowItems,
  checkFunction,
  checkIndex,
  checkSize,
  diffItems,
  edit,
  isIndex,
  shared,
  toBound,
  TRAITS,
  type CollectionIterator,
  type Receiver,
  type Traits,
  type Visitor,
} from '@keepsake/core/internal';
import { ArrayBuilder } from './builder';
import { WindowIterator } from './iterator';
import { spliced } from './splice';

export const traits: Traits = {
  kind: 'ImmutableArray',
  shape: 'sequence',
  ordered: true,
  writes: 'copy',
};

export class FlatArray<T> extends BaseSequence<T> {
  constructor(
    readonly storage: readonly T[],
    readonly offset: number,
    readonly size: number,
  ) {
    super();
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableArray' {
    return 'ImmutableArray';
  }

  get(index: number): T | undefined {
    return isIndex(index, this.size) ? this.storage[this.offset + index] : undefined;
  }

  iterate(start: number, end: number, reversed: boolean): CollectionIterator<T> {
    return new WindowIterator(this.storage, this.offset + start, this.offset + end, reversed);
  }

  override walk(visit: Visitor<number, T>): boolean {
    const { storage, offset, size } = this;
    for (let i = 0; i < size; i++) if (visit(storage[offset + i], i)) return true;
    return false;
  }

  override toArray(): T[] {
    return this.storage.slice(this.offset, this.offset + this.size);
  }

  view(start?: number, end?: number): this {
    const from = toBound(this, 'view', 'start', start);
    const size = toBound(this, 'view', 'end', end) - from;
    if (size === this.size) return this;
    return size > 0
      ? (new FlatArray(this.storage, this.offset + from, size) as this)
      : this.clear();
  }

  set(index: number, value: T): this {
    checkIndex(this, 'set', 'index', index, this.size - 1);
    return this.replace('set', index, index + 1, [value]);
  }

  push(...items: T[]): this {
    return this.replace('push', this.size, this.size, items);
  }

  unshift(...items: T[]): this {
    return this.replace('unshift', 0, 0, items);
  }

  pop(): this {
    return this.slice(0, -1);
  }

  shift(): this {
    return this.slice(1);
  }

  override concat(...iterables: Iterable<T>[]): this {
    // One copy in all, where appending each in turn would copy the result again and again.
    const parts = iterables.map((items) => Array.from(borrowItems(this, 'concat', items)));
    return this.replace('concat', this.size, this.size, parts.flat());
  }

  replace(method: string, start: number, end: number, items: Iterable<T>): this {
    const source = borrowItems(this, method, items);
    checkSize(this, method, this.size - (end - start) + source.length);
    return this.holds(start, end, source)
      ? this
      : this.create(spliced(this.toArray(), start, end, source));
  }

  /** Keeps `items`, which nobody else holds. */
  withStorage(items: T[]): this {
    return arrayOf(items) as this;
  }

  protected create(items: unknown[]): this {
    return this.withStorage(items as T[]);
  }

  protected cut(start: number, end: number): this {
    return this.create(this.storage.slice(this.offset + start, this.offset + end));
  }

  map<U>(fn: (item: T, index: number, array: this) => U): FlatArray<U> {
    checkFunction(this, 'map', fn);
    return this.withItems(
      this.toArray().map((item, i) => fn(item, i, this)),
    ) as unknown as FlatArray<U>;
  }

  diff(other: Iterable<T>): SequenceEdit<T>[] {
    const edits: SequenceEdit<T>[] = [];
    diffItems(this.toArray(), toFlatArray(this, 'diff', other, 'other').toArray(), 0, edits);
    return edits;
  }

  toBuilder(): ArrayBuilder<T, this> {
    return new ArrayBuilder(this);
  }

  edit(fn: (builder: ArrayBuilder<T, this>) => void): this {
    return edit(this, fn) as this;
  }
}

const EMPTY = shared(new FlatArray<unknown>(shared([]), 0, 0));

/** Keeps `items`, which nobody else may write to. */
export function arrayOf<T>(items: readonly T[]): FlatArray<T> {
  return items.length === 0 ? (EMPTY as FlatArray<T>) : new FlatArray(items, 0, items.length);
}

export function toFlatArray<T>(
  receiver: Receiver,
  method: string,
  items: Iterable<T>,
  name?: string,
): FlatArray<T> {
  return items instanceof FlatArray
    ? items
    : arrayOf(Array.from(borrowItems(receiver, method, items, name)));
}
