import { type CollectionIterator } from '../iterator';
import { type Builds, type Reads, type Value } from '../api';

export type Entries<K, V> = Iterable<readonly [K, V]>;

/** Chooses the value for a key that both sides of a merge have. */
export type Resolver<K, V> = (mine: V, theirs: V, key: K) => V;

/** One difference between two maps. */
export type MapChange<K, V> =
  | { readonly type: 'add'; readonly key: K; readonly before?: undefined; readonly after: V }
  | { readonly type: 'remove'; readonly key: K; readonly before: V; readonly after?: undefined }
  | { readonly type: 'change'; readonly key: K; readonly before: V; readonly after: V };

// `forEach` does not declare the third argument that it passes. That keeps these types from being
// assignable to `ReadonlyMap`, which Immer's `Draft<T>` would turn into a native `Map`.

/** The reads of every map and map builder. */
export interface MapReads<K, V> extends Reads<[K, V]> {
  /** O(log n), or O(1) in a frozen map. */
  get(key: K): V | undefined;
  /**
   * `fallback` stands in for an absent key only, never for a stored `undefined`. O(log n), or O(1)
   * in a frozen map.
   */
  get<Fallback>(key: K, fallback: Fallback): V | Fallback;
  /**
   * O(log n), or O(1) in a frozen map.
   *
   * @throws RangeError if the key is absent.
   */
  getOrThrow(key: K): V;
  /**
   * The stored key that equals `key`, or `undefined`. It costs what `get` does.
   *
   * @example
   * ImmutableMap.from([['Oak', 3]], { comparer: ignoreCaseComparer }).getKey('OAK') // 'Oak'
   */
  getKey(key: K): K | undefined;
  /** O(log n), or O(1) in a frozen map. */
  has(key: K): boolean;
  /** O(1) a step. */
  keys(): CollectionIterator<K>;
  /** O(1) a step. */
  values(): CollectionIterator<V>;
  /** O(1) a step. */
  entries(): CollectionIterator<[K, V]>;
  /** O(n). */
  forEach(fn: (value: V, key: K) => void, thisArg?: unknown): void;
  /** O(n). */
  some(predicate: (value: V, key: K) => unknown): boolean;
  /** O(n). */
  every(predicate: (value: V, key: K) => unknown): boolean;
  /** The first value that `predicate` accepts. O(n). */
  find<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  /** O(n). */
  find(predicate: (value: V, key: K) => unknown): V | undefined;
  /** O(n). */
  reduce(fn: (total: V, value: V, key: K) => V): V;
  /** O(n). */
  reduce<U>(fn: (total: U, value: V, key: K) => U, initial: U): U;
  /**
   * O(n).
   *
   * @throws TypeError if a key is not a string.
   */
  toObject(): Record<string, V>;
}

/** The writes that a map and its builder spell alike. */
export interface MapWrites<K, V> {
  /** If an equal key is present, that key stays and only its value changes. O(log n). */
  set(key: K, value: V): this;
  /**
   * Stores whatever `fn` returns, `undefined` too. `fn` gets `undefined` for an absent key.
   * O(log n).
   */
  update(key: K, fn: (value: V | undefined) => V): this;
  /**
   * Like `update`, but an absent key changes nothing, so `fn` always gets a value. O(log n).
   *
   * @example
   * stock.updateExisting('pear', (count) => count + 1)
   */
  updateExisting(key: K, fn: (value: V) => V): this;
  /** @deprecated A string is read as its letters. To delete one key, use `delete`. */
  deleteAll(keys: string & Iterable<K>): this;
  /** O(log n) a key. */
  deleteAll(keys: Iterable<K>): this;
  /**
   * Adds the entries of `other`, whose values win unless `resolve` decides. Of two equal keys the
   * receiver's stays, and `resolve` is shown the argument's. O(d log n) between versions that are
   * d changes apart; otherwise both sides are read.
   *
   * @example
   * stock.merge(delivery, (mine, theirs) => mine + theirs)
   */
  merge(other: Entries<K, V>, resolve?: (mine: V, theirs: V, key: K) => V): this;
}

/** Any persistent map. A write returns a new version, or the receiver if it changes nothing. */
export interface PersistentMap<K, V> extends MapReads<K, V>, MapWrites<K, V>, Value<V> {
  /** O(log n). */
  delete(key: K): this;
  /**
   * What `other` adds, removes and changes. A change is any value that is not `Object.is` the old.
   * O(d log n) between versions that are d changes apart; otherwise both sides are read.
   *
   * @example
   * v1.diff(v1.set('a', 2)) // [{ type: 'change', key: 'a', before: 1, after: 2 }]
   */
  diff(other: Entries<K, V>): MapChange<K, V>[];
  /** A view for code that expects the native type. O(1). */
  asReadonlyMap(): ReadonlyMap<K, V>;
}

/** The builder of any persistent map. */
export interface MapBuilder<K, V, Sealed> extends MapReads<K, V>, MapWrites<K, V>, Builds<Sealed> {
  /** Says whether the key was present. O(log n). */
  delete(key: K): boolean;
}
