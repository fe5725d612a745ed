import {
  BaseSequenceBuilder,
  checkIndex,
  checkSize,
  isIndex,
  type BaseSequence,
} from '@keepsake/core/internal';
import { spliced } from './splice';

/** A sealed array, as its builder needs it. */
interface FlatSequence<T> extends BaseSequence<T> {
  withStorage(items: T[]): this;
}

/** Reads from the array last sealed, until a write makes it copy that into storage of its own. */
export class ArrayBuilder<T, Sealed extends FlatSequence<T>> extends BaseSequenceBuilder<
  T,
  Sealed
> {
  private own: T[] | null = null;

  constructor(private sealed: Sealed) {
    super();
  }

  get [Symbol.toStringTag](): 'ImmutableArrayBuilder' {
    return 'ImmutableArrayBuilder';
  }

  get size(): number {
    return this.own === null ? this.sealed.size : this.own.length;
  }

  load(array: Sealed): void {
    this.sealed = array;
    this.own = null;
  }

  seal(): Sealed {
    if (this.own !== null) this.load(this.sealed.withStorage(this.own));
    return this.sealed;
  }

  get(index: number): T | undefined {
    if (this.own === null) return this.sealed.get(index);
    return isIndex(index, this.own.length) ? this.own[index] : undefined;
  }

  set(index: number, value: T): this {
    checkIndex(this, 'set', 'index', index, this.size - 1);
    if (!Object.is(this.get(index), value)) this.writable()[index] = value;
    return this;
  }

  push(...items: T[]): this {
    checkSize(this, 'push', this.size + items.length);
    for (const item of items) this.writable().push(item);
    return this;
  }

  protected write(method: string, start: number, end: number, items: readonly T[]): this {
    checkSize(this, method, this.size - (end - start) + items.length);
    if (!this.holds(start, end, items)) this.own = spliced(this.writable(), start, end, items);
    return this;
  }

  private writable(): T[] {
    return (this.own ??= this.sealed.toArray());
  }
}
