// The public types are interfaces, not classes: Immer's `Draft<T>` drops private members, and what
// is left of a class would no longer be assignable to it.
import { type EqualityComparer } from '../equality/comparer';
import { type CollectionIterator } from './iterator';

/** The reads of every collection and builder. */
export interface Reads<Item> extends Iterable<Item> {
  /** O(1). */
  readonly size: number;
  /** O(1). */
  readonly isEmpty: boolean;
  [Symbol.iterator](): CollectionIterator<Item>;
  /** A new array, which the caller may change. O(n). */
  toArray(): Item[];
  /** The same as `toArray()`. O(n). */
  toJSON(): Item[];
  /** The kind, the size and the first few items. O(1). */
  toString(): string;
}

/** A sealed collection is a value object. `V` is the type of its items, or of a map's values. */
export interface Value<V> {
  /**
   * Whether `other` is of the same kind and has equal contents. Hashed kinds must also have the
   * same key comparer. O(n) at most.
   *
   * @param comparer judges a sequence's items or a map's values, never keys or a set's members.
   */
  equals(other: unknown, comparer?: EqualityComparer<V>): boolean;
  /** A hash that agrees with `equals` under the same comparer. O(n); the default one is cached. */
  hashCode(comparer?: EqualityComparer<V>): number;
}

/** A collection that has a builder. */
export interface Editable<Builder> {
  /** An empty collection with the same options. O(1). */
  clear(): this;
  /** A builder that starts from these contents, and never alters them. O(1) for the trees. */
  toBuilder(): Builder;
  /** Runs `fn` on a builder and seals it. Returns the receiver if `fn` writes nothing. */
  edit(fn: (builder: Builder) => void): this;
}

/**
 * What every builder has. A builder is written in place, and stays usable after `seal()`. Its
 * iterators and callbacks see the contents as they were when the read began.
 */
export interface Builds<Sealed> {
  /** The current contents as an immutable collection, without copying them. O(1) for the trees. */
  seal(): Sealed;
  /** O(1). */
  clear(): void;
}
