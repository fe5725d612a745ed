import { checkFunction, checkIndex } from '../../arguments/checks';
import { type EqualityComparer } from '../../equality/comparer';
import { type CollectionIterator } from '../iterator';
import { type Comparator } from '../../order/item-by-item';
import { type Visitor } from '../reads';
import { rewrite } from '../rewrite';
import { type BaseSequence } from './writes';
import { SequenceReader } from './reads';

/** The builders of lists and arrays. Whole reads run on a sealed snapshot. */
export abstract class BaseSequenceBuilder<
  T,
  Sealed extends BaseSequence<T>,
> extends SequenceReader<T> {
  abstract seal(): Sealed;
  abstract load(sealed: Sealed): void;
  abstract set(index: number, value: T): this;
  /** Replaces a valid range in place, and checks the new size. Does not keep `items`. */
  protected abstract write(method: string, start: number, end: number, items: readonly T[]): this;

  iterate(start: number, end: number, reversed: boolean): CollectionIterator<T> {
    return this.seal().iterate(start, end, reversed);
  }

  override walk(visit: Visitor<number, T>): boolean {
    return this.seal().walk(visit);
  }

  clear(): void {
    this.load(this.seal().clear());
  }

  update(index: number, fn: (item: T) => T): this {
    checkIndex(this, 'update', 'index', index, this.size - 1);
    checkFunction(this, 'update', fn);
    return this.set(index, fn(this.get(index) as T));
  }

  insert(index: number, value: T): this {
    checkIndex(this, 'insert', 'index', index, this.size);
    return this.write('insert', index, index, [value]);
  }

  removeAt(index: number): T {
    checkIndex(this, 'removeAt', 'index', index, this.size - 1);
    const item = this.get(index) as T;
    this.write('removeAt', index, index + 1, []);
    return item;
  }

  unshift(...items: T[]): this {
    return this.write('unshift', 0, 0, items);
  }

  pop(): T | undefined {
    return this.isEmpty ? undefined : this.removeAt(this.size - 1);
  }

  shift(): T | undefined {
    return this.isEmpty ? undefined : this.removeAt(0);
  }

  move(from: number, to: number): this {
    checkIndex(this, 'move', 'from', from, this.size - 1);
    checkIndex(this, 'move', 'to', to, this.size - 1);
    return from === to ? this : this.insert(to, this.removeAt(from));
  }

  splice(...args: unknown[]): T[] {
    const [start, end] = this.spliceRange(args);
    const removed = Array.from({ length: end - start }, (_, i) => this.get(start + i) as T);
    this.write('splice', start, end, args.slice(2) as T[]);
    return removed;
  }

  insertAll(index: number, items: Iterable<T>): this {
    checkIndex(this, 'insertAll', 'index', index, this.size);
    return this.writeAll('insertAll', index, index, items);
  }

  replaceRange(start: number, end: number, items: Iterable<T> = []): this {
    this.checkRange('replaceRange', start, end);
    return this.writeAll('replaceRange', start, end, items);
  }

  remove(value: T, comparer?: EqualityComparer<T>): boolean {
    const { size } = this;
    rewrite(this, 'remove', (sealed) => sealed.remove(value, comparer));
    return this.size < size;
  }

  reverse(): this {
    rewrite(this, 'reverse', (sealed) => sealed.reverse());
    return this;
  }

  sort(order?: Comparator<T>): this {
    rewrite(this, 'sort', (sealed) => sealed.sort(order));
    return this;
  }

  /** Reading any other iterable than an array runs the caller's code, which may throw halfway. */
  private writeAll(method: string, start: number, end: number, items: Iterable<T>): this {
    if (Array.isArray(items)) return this.write(method, start, end, items);
    rewrite(this, method, (sealed) => sealed.replace(method, start, end, items));
    return this;
  }
}
