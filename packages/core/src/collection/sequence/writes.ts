import { toBound } from '../../arguments/bounds';
import { checkFunction, checkIndex } from '../../arguments/checks';
import { compare } from '../../order/natural';
import { type EqualityComparer } from '../../equality/comparer';
import { contentsEqual, contentsHash } from '../contents';
import { type Comparator } from '../../order/item-by-item';
import { isIterable, isObject } from '../../arguments/natives';
import { REBUILD, TRAITS, type Traits } from '../protocol';
import { type Callback } from '../searches';
import { SequenceReader } from './reads';

/** The writes of lists and arrays, in terms of four primitives. */
export abstract class BaseSequence<T> extends SequenceReader<T> {
  abstract get [TRAITS](): Traits;
  abstract set(index: number, value: T): this;
  /** Makes a sequence of this kind. It may keep `items`, which nobody else holds. */
  protected abstract create(items: unknown[]): this;
  /** The items `start..end-1`, given `0 <= start <= end <= size`. */
  protected abstract cut(start: number, end: number): this;
  /** Replaces a valid range. Checks `items` and the new size, and detects a no-op. */
  abstract replace(method: string, start: number, end: number, items: Iterable<T>): this;

  [REBUILD](items: Iterable<T>): this {
    return this.create(Array.from(items));
  }

  equals(other: unknown, comparer?: EqualityComparer<T>): boolean {
    return contentsEqual(this, other, comparer);
  }

  hashCode(comparer?: EqualityComparer<T>): number {
    return contentsHash(this, comparer);
  }

  clear(): this {
    return this.slice(0, 0);
  }

  update(index: number, fn: (item: T) => T): this {
    checkIndex(this, 'update', 'index', index, this.size - 1);
    checkFunction(this, 'update', fn);
    return this.set(index, fn(this.get(index) as T));
  }

  insert(index: number, value: T): this {
    checkIndex(this, 'insert', 'index', index, this.size);
    return this.replace('insert', index, index, [value]);
  }

  removeAt(index: number): this {
    checkIndex(this, 'removeAt', 'index', index, this.size - 1);
    return this.replace('removeAt', index, index + 1, []);
  }

  remove(value: T, comparer?: EqualityComparer<T>): this {
    const index = this.search('remove', value, false, [undefined, comparer]);
    return index < 0 ? this : this.removeAt(index);
  }

  move(from: number, to: number): this {
    checkIndex(this, 'move', 'from', from, this.size - 1);
    checkIndex(this, 'move', 'to', to, this.size - 1);
    const moved = this.get(from) as T;
    for (const passed of this.iterate(Math.min(from, to), Math.max(from, to) + 1, false)) {
      if (!Object.is(passed, moved)) return this.removeAt(from).insert(to, moved);
    }
    return this;
  }

  slice(start?: number, end?: number): this {
    const from = toBound(this, 'slice', 'start', start);
    const to = Math.max(from, toBound(this, 'slice', 'end', end));
    return to - from === this.size ? this : this.cut(from, to);
  }

  concat(...iterables: Iterable<T>[]): this {
    return iterables.reduce<this>(
      (all, items) => all.replace('concat', all.size, all.size, items),
      this,
    );
  }

  insertAll(index: number, items: Iterable<T>): this {
    checkIndex(this, 'insertAll', 'index', index, this.size);
    return this.replace('insertAll', index, index, items);
  }

  replaceRange(start: number, end: number, items: Iterable<T> = []): this {
    this.checkRange('replaceRange', start, end);
    return this.replace('replaceRange', start, end, items);
  }

  splice(...args: unknown[]): this {
    return this.replace('splice', ...this.spliceRange(args), args.slice(2) as T[]);
  }

  filter(predicate: Callback<number, T, this>): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    const kept: T[] = [];
    this.walk((item, index) => void (predicate(item, index, this) && kept.push(item)));
    return kept.length === this.size ? this : this.create(kept);
  }

  /** The result's type is left to the public interface, which knows the kind. */
  flatMap(fn: Callback<number, T, this>): never {
    checkFunction(this, 'flatMap', fn);
    const items: unknown[] = [];
    this.walk((item, index) => {
      const result = fn(item, index, this);
      if (isObject(result) && isIterable(result)) for (const part of result) items.push(part);
      else items.push(result);
    });
    return this.withItems(items) as never;
  }

  reverse(): this {
    return this.withItems(this.toArray().reverse());
  }

  sort(order: Comparator<T> = compare): this {
    checkFunction(this, 'sort', order, 'compare');
    const items = this.toArray();
    if (!items.includes(undefined as T)) return this.withItems(items.sort(order));
    // The native sort puts `undefined` last without asking the comparator, so hide it in a box.
    const boxes = items.map((item) => [item]).sort((a, b) => order(a[0], b[0]));
    return this.withItems(boxes.map((box) => box[0]));
  }

  /** A sequence of `items`, which nobody else holds: the receiver, if it has exactly those. */
  protected withItems(items: unknown[]): this {
    const differs =
      items.length !== this.size || this.walk((item, i) => !Object.is(item, items[i]));
    return differs ? this.create(items) : this;
  }
}
