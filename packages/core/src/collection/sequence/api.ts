import { type EqualityComparer } from '../../equality/comparer';
import { type CollectionIterator } from '../iterator';
import { type Comparator } from '../../order/item-by-item';
import { type Builds, type Reads, type Value } from '../api';

/** One step of a diff: at `index`, `removed` gives way to `inserted`. */
export interface SequenceEdit<T> {
  /** Counts in the sequence as the earlier edits left it. */
  readonly index: number;
  readonly removed: T[];
  readonly inserted: T[];
}

/** The reads of lists, arrays and their builders. They behave as the array methods of the same name. */
export interface SequenceReads<T> extends Reads<T> {
  /**
   * `undefined` unless `index` is an integer in `0..size-1`: `get(-1)` is never the last item.
   * O(log n) in a list, O(1) in an array.
   */
  get(index: number): T | undefined;
  /**
   * Like `get`, but a negative index counts from the end. O(log n) in a list, O(1) in an array.
   */
  at(index: number): T | undefined;
  /** O(log n) in a list, O(1) in an array. */
  first(): T | undefined;
  /** O(log n) in a list, O(1) in an array. */
  last(): T | undefined;
  /**
   * Iterates over the window that `slice(start, end)` would return, without making it. O(1) a
   * step.
   */
  values(start?: number, end?: number): CollectionIterator<T>;
  /** O(1) a step. */
  valuesReversed(): CollectionIterator<T>;
  /** O(1) a step. */
  keys(): CollectionIterator<number>;
  /** O(1) a step. */
  entries(): CollectionIterator<[number, T]>;
  /** O(n). */
  forEach(fn: (item: T, index: number, sequence: this) => void, thisArg?: unknown): void;
  /** O(n). */
  some(predicate: (item: T, index: number, sequence: this) => unknown): boolean;
  /** O(n). */
  every(predicate: (item: T, index: number, sequence: this) => unknown): boolean;
  /** O(n). */
  find<S extends T>(
    predicate: (item: T, index: number, sequence: this) => item is S,
  ): S | undefined;
  /** O(n). */
  find(predicate: (item: T, index: number, sequence: this) => unknown): T | undefined;
  /** O(n). */
  findLast<S extends T>(
    predicate: (item: T, index: number, sequence: this) => item is S,
  ): S | undefined;
  /** O(n). */
  findLast(predicate: (item: T, index: number, sequence: this) => unknown): T | undefined;
  /** O(n). */
  findIndex(predicate: (item: T, index: number, sequence: this) => unknown): number;
  /** O(n). */
  findLastIndex(predicate: (item: T, index: number, sequence: this) => unknown): number;
  /** O(n). */
  reduce(fn: (total: T, item: T, index: number, sequence: this) => T): T;
  /** O(n). */
  reduce<U>(fn: (total: U, item: T, index: number, sequence: this) => U, initial: U): U;
  /** O(n). */
  reduceRight(fn: (total: T, item: T, index: number, sequence: this) => T): T;
  /** O(n). */
  reduceRight<U>(fn: (total: U, item: T, index: number, sequence: this) => U, initial: U): U;
  /**
   * The first index of an item that `equals` `value`, or is equal under `comparer`; else -1. O(n).
   */
  indexOf(value: T, comparer?: EqualityComparer<T>): number;
  /** O(n). */
  indexOf(value: T, start: number, comparer?: EqualityComparer<T>): number;
  /** O(n). */
  lastIndexOf(value: T, comparer?: EqualityComparer<T>): number;
  /** O(n). */
  lastIndexOf(value: T, start: number, comparer?: EqualityComparer<T>): number;
  /** O(n). */
  includes(value: T, comparer?: EqualityComparer<T>): boolean;
  /** O(n). */
  includes(value: T, start: number, comparer?: EqualityComparer<T>): boolean;
  /** O(n). */
  join(separator?: string): string;
  /**
   * In a sequence sorted by `compare`: the first index of `value`, or `~insertionPoint` for a
   * miss. O(log n) comparisons.
   *
   * @example
   * ImmutableList.of(10, 30).binarySearch(20) // ~1, which is -2
   */
  binarySearch(value: T, compare?: Comparator<T>): number;
}

/** The writes that a sequence and its builder spell alike. Nothing grows or wraps by itself. */
export interface SequenceWrites<T> {
  /**
   * O(log n) in a list, O(n) in an array.
   *
   * @throws RangeError unless `index` is an integer in `0..size-1`.
   */
  set(index: number, value: T): this;
  /** `set(index, fn(get(index)))` O(log n) in a list, O(n) in an array. */
  update(index: number, fn: (item: T) => T): this;
  /**
   * Puts `value` before the item at `index`. O(log n) in a list, O(n) in an array.
   *
   * @throws RangeError unless `index` is an integer in `0..size`.
   * @example
   * ImmutableList.of('a', 'c').insert(1, 'b') // ImmutableList(3) ['a', 'b', 'c']
   */
  insert(index: number, value: T): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  insertAll(index: number, items: string & Iterable<T>): this;
  /**
   * Like `insert`, for any number of items. O(log n) plus the new items in a list, O(n) in an
   * array.
   */
  insertAll(index: number, items: Iterable<T>): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  replaceRange(start: number, end: number, items: string & Iterable<T>): this;
  /**
   * Replaces the items `start..end-1` with `items`, or removes them. O(log n) plus the new items
   * in a list, O(n) in an array.
   *
   * @throws RangeError unless both are integers and `0 <= start <= end <= size`.
   */
  replaceRange(start: number, end: number, items?: Iterable<T>): this;
  /**
   * Moves one item, so that it ends up at index `to`. O(log n) in a list, O(n) in an array.
   *
   * @throws RangeError unless both are integers in `0..size-1`.
   */
  move(from: number, to: number): this;
  /** Amortised O(1) an item in a list, O(n) in an array. */
  push(...items: T[]): this;
  /** Amortised O(1) an item in a list, O(n) in an array. */
  unshift(...items: T[]): this;
  /** O(n). */
  reverse(): this;
  /** A stable sort, by default in the natural order of core's `compare`. O(n log n). */
  sort(compare?: Comparator<T>): this;
}

/** A list or an array. A write returns a new version, or the receiver if it changes nothing. */
export interface Sequence<T> extends SequenceReads<T>, SequenceWrites<T>, Value<T> {
  /**
   * O(log n) in a list, O(n) in an array.
   *
   * @throws RangeError unless `index` is an integer in `0..size-1`.
   */
  removeAt(index: number): this;
  /** Removes the first item that `indexOf` finds, if any. O(n). */
  remove(value: T, comparer?: EqualityComparer<T>): this;
  /**
   * The sequence without its last item. An empty one returns itself. Amortised O(1) an item in a
   * list, O(n) in an array.
   */
  pop(): this;
  /**
   * The sequence without its first item. An empty one returns itself. Amortised O(1) an item in a
   * list, O(n) in an array.
   */
  shift(): this;
  /** O(log n) in a list, O(n) in an array. */
  slice(start?: number, end?: number): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  concat(first: string & Iterable<T>, ...rest: Iterable<T>[]): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  concat(...iterables: [...Iterable<T>[], string & Iterable<T>]): this;
  /**
   * Appends the items of each iterable. O(log n) plus the new items in a list, O(n) in an array.
   */
  concat(...iterables: Iterable<T>[]): this;
  /**
   * As an array's `toSpliced`: returns the changed sequence, not the removed items. O(log n) plus
   * the new items in a list, O(n) in an array.
   */
  splice(start: number, count?: number, ...items: T[]): this;
  /**
   * Edits that, applied in order, turn the receiver into `other`. Items are told apart by
   * `Object.is`. The edits are small between versions, but not always the smallest possible. O(d
   * log n) between lists that are d changes apart, and otherwise about O(n).
   *
   * @example
   * ImmutableList.of('a', 'b').diff(ImmutableList.of('a', 'c'))
   * // [{ index: 1, removed: ['b'], inserted: ['c'] }]
   */
  diff(other: Iterable<T>): SequenceEdit<T>[];
}

/** The builder of a list or an array. A write that takes items out returns them. */
export interface SequenceBuilder<T, Sealed>
  extends SequenceReads<T>, SequenceWrites<T>, Builds<Sealed> {
  /**
   * O(log n) in a list, O(n) in an array.
   *
   * @throws RangeError unless `index` is an integer in `0..size-1`.
   */
  removeAt(index: number): T;
  /** Removes the first item that `indexOf` finds, and says whether there was one. O(n). */
  remove(value: T, comparer?: EqualityComparer<T>): boolean;
  /** Amortised O(1) an item in a list, O(n) in an array. */
  pop(): T | undefined;
  /** Amortised O(1) an item in a list, O(n) in an array. */
  shift(): T | undefined;
  /** O(log n) plus the new items in a list, O(n) in an array. */
  splice(start: number, count?: number, ...items: T[]): T[];
}
