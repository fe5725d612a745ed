import { toBound, toInteger } from '../../arguments/bounds';
import { checkComparer, checkFunction, checkIndex } from '../../arguments/checks';
import { compare } from '../../order/natural';
import { itemComparer, type EqualityComparer } from '../../equality/comparer';
import { type CollectionIterator } from '../iterator';
import { type Comparator } from '../../order/item-by-item';
import { MappedIterator } from '../mapped-iterator';
import { type Visitor } from '../reads';
import { Searchable, type Callback, type Reducer } from '../searches';

/** An optional start index, then an optional comparer. */
type SearchArguments<T> = [(number | EqualityComparer<T>)?, EqualityComparer<T>?];

/** The reads of lists, arrays and their builders. */
export abstract class SequenceReader<T> extends Searchable<number, T, T> {
  abstract get(index: number): T | undefined;
  /** Iterates over `start..end-1`, given `0 <= start <= end <= size`. */
  abstract iterate(start: number, end: number, reversed: boolean): CollectionIterator<T>;

  at(index: number): T | undefined {
    const position = toInteger(this, 'at', 'index', index);
    return this.get(position < 0 ? this.size + position : position);
  }

  first(): T | undefined {
    return this.get(0);
  }

  last(): T | undefined {
    return this.get(this.size - 1);
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return this.iterate(0, this.size, false);
  }

  values(start?: number, end?: number): CollectionIterator<T> {
    const from = toBound(this, 'values', 'start', start);
    return this.iterate(from, Math.max(from, toBound(this, 'values', 'end', end)), false);
  }

  valuesReversed(): CollectionIterator<T> {
    return this.iterate(0, this.size, true);
  }

  keys(): CollectionIterator<number> {
    return new MappedIterator(this.values(), (_, index) => index);
  }

  entries(): CollectionIterator<[number, T]> {
    return new MappedIterator(this.values(), (item, index): [number, T] => [index, item]);
  }

  override toArray(): T[] {
    const items = new Array<T>(this.size);
    this.walk((item, index) => void (items[index] = item));
    return items;
  }

  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  reduceRight<Total>(fn: Reducer<number, T, this, Total>, ...initial: [Total?]): Total {
    return this.fold(
      'reduceRight',
      (visit) => this.seek(this.size - 1, true, visit) >= 0,
      fn,
      initial,
    );
  }

  findIndex(predicate: Callback<number, T, this>): number {
    checkFunction(this, 'findIndex', predicate, 'predicate');
    return this.seek(0, false, (item, index) => predicate(item, index, this));
  }

  findLastIndex(predicate: Callback<number, T, this>): number {
    checkFunction(this, 'findLastIndex', predicate, 'predicate');
    return this.seek(this.size - 1, true, (item, index) => predicate(item, index, this));
  }

  findLast(predicate: Callback<number, T, this>): T | undefined {
    checkFunction(this, 'findLast', predicate, 'predicate');
    let last: T | undefined;
    return this.findLastIndex((item, index) => predicate((last = item), index, this)) < 0
      ? undefined
      : last;
  }

  indexOf(value: T, ...rest: SearchArguments<T>): number {
    return this.search('indexOf', value, false, rest);
  }

  lastIndexOf(value: T, ...rest: SearchArguments<T>): number {
    return this.search('lastIndexOf', value, true, rest);
  }

  includes(value: T, ...rest: SearchArguments<T>): boolean {
    return this.search('includes', value, false, rest) >= 0;
  }

  binarySearch(value: T, order: Comparator<T> = compare): number {
    checkFunction(this, 'binarySearch', order, 'compare');
    let low = 0;
    let high = this.size;
    let found = false;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const item = this.get(middle) as T;
      const result = Object.is(item, value) ? 0 : order(item, value);
      if (result < 0) low = middle + 1;
      else high = middle;
      found ||= result === 0;
    }
    return found ? low : ~low;
  }

  /** The first index, from `start` on in the given direction, that `test` accepts, or -1. */
  private seek(start: number, reversed: boolean, test: Visitor<number, T>): number {
    let index = start;
    const items = reversed
      ? this.iterate(0, start + 1, true)
      : this.iterate(start, this.size, false);
    for (const item of items) {
      if (test(item, index)) return index;
      index += reversed ? -1 : 1;
    }
    return -1;
  }

  protected search(
    method: string,
    value: T,
    reversed: boolean,
    [second, third]: SearchArguments<T>,
  ): number {
    const from = typeof second === 'number' ? second : undefined;
    const comparer =
      third ?? (typeof second === 'number' || second === undefined ? itemComparer : second);
    checkComparer(this, method, comparer);
    let start = toBound(this, method, 'start', from);
    if (reversed) {
      const last = toInteger(this, method, 'start', from ?? -1);
      start = Math.max(-1, last < 0 ? this.size + last : Math.min(last, this.size - 1));
    }
    return this.seek(start, reversed, (item) => comparer.equals(item, value));
  }

  /** Whether replacing `start..end-1` with `items` would change nothing. */
  protected holds(start: number, end: number, items: readonly T[]): boolean {
    if (items.length !== end - start) return false;
    return items.findIndex((item, i) => !Object.is(item, this.get(start + i))) < 0;
  }

  protected checkRange(method: string, start: number, end: number): void {
    checkIndex(this, method, 'start', start, this.size);
    checkIndex(this, method, 'end', end, this.size, start);
  }

  /** The range that `splice(...args)` removes. Only a count that is left out means "the rest". */
  protected spliceRange(args: readonly unknown[]): [start: number, end: number] {
    const start = toBound(this, 'splice', 'start', args[0] as number | undefined);
    const count = args.length === 1 ? Infinity : toInteger(this, 'splice', 'count', args[1]);
    return [start, Math.min(start + Math.max(count, 0), this.size)];
  }
}
