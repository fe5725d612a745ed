import { type CollectionIterator } from '../iterator';
import { type Builds, type Reads, type Value } from '../api';

/** What the native `Set` methods accept: a set, a map, or anything else with these three members. */
export interface SetLike<T> {
  readonly size: number;
  /** O(log n), or O(1) in a frozen set. */
  has(value: T): boolean;
  /** O(1) a step. */
  keys(): Iterator<T>;
}

/** The argument of a set operation. Its members are read under the receiver's comparer. */
export type Members<T> = SetLike<T> | Iterable<T>;

/** One difference between two sets. */
export interface SetChange<T> {
  readonly type: 'add' | 'remove';
  readonly value: T;
}

// `forEach` does not declare the third argument that it passes. That keeps these types from being
// assignable to `ReadonlySet`, which Immer's `Draft<T>` would turn into a native `Set`.

/** The reads of every set and set builder. */
export interface SetReads<T> extends Reads<T> {
  /** O(log n), or O(1) in a frozen set. */
  has(value: T): boolean;
  /**
   * The stored member that equals `value`, or `undefined`. It costs what `has` does.
   *
   * @example
   * ImmutableSet.from(['Oak'], { comparer: ignoreCaseComparer }).getKey('OAK') // 'Oak'
   */
  getKey(value: T): T | undefined;
  /** O(1) a step. */
  keys(): CollectionIterator<T>;
  /** O(1) a step. */
  values(): CollectionIterator<T>;
  /** O(1) a step. */
  entries(): CollectionIterator<[T, T]>;
  /** O(n). */
  forEach(fn: (value: T, key: T) => void, thisArg?: unknown): void;
  /** O(n). */
  some(predicate: (value: T) => unknown): boolean;
  /** O(n). */
  every(predicate: (value: T) => unknown): boolean;
  /** O(n). */
  find<S extends T>(predicate: (value: T) => value is S): S | undefined;
  /** O(n). */
  find(predicate: (value: T) => unknown): T | undefined;
  /** O(n). */
  reduce(fn: (total: T, value: T) => T): T;
  /** O(n). */
  reduce<U>(fn: (total: U, value: T) => U, initial: U): U;
  /** At most a look-up for each member of either side. */
  isSubsetOf(other: Members<T>): boolean;
  /** At most a look-up for each member of either side. */
  isSupersetOf(other: Members<T>): boolean;
  /** At most a look-up for each member of either side. */
  isDisjointFrom(other: Members<T>): boolean;
}

/** Any persistent set. A write returns a new version, or the receiver if it changes nothing. */
export interface PersistentSet<T> extends SetReads<T>, Value<T> {
  /** If an equal member is present, that member stays. O(log n). */
  add(value: T): this;
  /** O(log n). */
  delete(value: T): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  union(other: string & Iterable<T>): this;
  /** O(d log n) between versions that are d changes apart; otherwise both sides are read. */
  union(other: Members<T>): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  intersection(other: string & Iterable<T>): this;
  /** O(d log n) between versions that are d changes apart; otherwise both sides are read. */
  intersection(other: Members<T>): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  difference(other: string & Iterable<T>): this;
  /** O(d log n) between versions that are d changes apart; otherwise both sides are read. */
  difference(other: Members<T>): this;
  /** @deprecated A string is read as its letters. For one item, put it in an array. */
  symmetricDifference(other: string & Iterable<T>): this;
  /** O(d log n) between versions that are d changes apart; otherwise both sides are read. */
  symmetricDifference(other: Members<T>): this;
  /**
   * What `other` adds and removes. O(d log n) between versions that are d changes apart; otherwise
   * both sides are read.
   */
  diff(other: Members<T>): SetChange<T>[];
  /** A view for code that expects the native type. O(1). */
  asReadonlySet(): ReadonlySet<T>;
}

/** The builder of any persistent set. */
export interface SetBuilder<T, Sealed> extends SetReads<T>, Builds<Sealed> {
  /** O(log n). */
  add(value: T): this;
  /** Says whether the member was present. O(log n). */
  delete(value: T): boolean;
}
