/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
type Comparator<T> = (a: T, b: T) => number;

/**
 * The natural order: `undefined`, `null`, booleans, numbers and bigints (`NaN` last), strings by
 * code unit, dates, then lists, arrays and tuples item by item. Two objects with `compareTo` use it.
 *
 * @throws TypeError for any other value.
 */
declare const compare: Comparator<unknown>;
/**
 * Orders by the natural order of the first selected part that differs.
 *
 * @example
 * cities.sort(compareBy((city) => city.country, (city) => city.name))
 */
declare function compareBy<T>(...selectors: ((value: T) => unknown)[]): Comparator<T>;
/** The opposite of `order`. */
declare function reversed<T>(order: Comparator<T>): Comparator<T>;
/** Orders sequences item by item under `order`. A prefix comes before what extends it. */
declare function compareItems<T>(order: Comparator<T>): Comparator<Iterable<T>>;

/** Decides which values count as the same. */
interface EqualityComparer<T> {
    /** Must be reflexive, symmetric and transitive. */
    equals(a: T, b: T): boolean;
    /** Must give equal values the same number. */
    hash(value: T): number;
    /** An order in which equal values tie. It keeps keys with one hash searchable in O(log n). */
    compare?(a: T, b: T): number;
}
/** {@link equals} and {@link hash}: what every collection uses unless told otherwise. */
declare const defaultComparer: Required<EqualityComparer<unknown>>;

/** Compares as the native `Map` does: every object, value objects too, by identity. */
declare const identityComparer: Required<EqualityComparer<unknown>>;
/** Strings are equal if they are after `toUpperCase()`. Other values compare as by default. */
declare const ignoreCaseComparer: Required<EqualityComparer<string>>;
/**
 * Compares values by one part of them. Make it once and reuse it: collections are equal, and take
 * their fast paths, only under the same comparer object.
 *
 * @example
 * const byEmail = comparerBy((user: User) => user.email, ignoreCaseComparer);
 */
declare function comparerBy<T, Part>(selector: (value: T) => Part, comparer?: EqualityComparer<Part>): EqualityComparer<T>;

/**
 * Makes `toEqual` and its relatives in Jest and Vitest compare collections by kind and contents. The
 * runner judges the items, so plain objects and asymmetric matchers work inside a collection.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 * expect(ImmutableSet.of({ id: 1 })).toEqual(ImmutableSet.of({ id: expect.any(Number) }));
 */
declare function equalityTester<Tester>(this: {
    equals(a: unknown, b: unknown, testers?: Tester[]): boolean;
}, a: unknown, b: unknown, testers?: Tester[]): boolean | undefined;

/** An object that is compared by contents. Equal objects must have equal hash codes. */
interface ValueObject {
    equals(other: unknown): boolean;
    hashCode(): number;
}
/**
 * Compares primitives as `Map` does, value objects by contents, and other objects by identity.
 *
 * @example
 * equals(tuple(1, NaN), tuple(1, NaN)) // true
 * equals([1], [1]) // false: arrays are mutable
 */
declare function equals(a: unknown, b: unknown): boolean;

/**
 * A 32-bit integer that is the same for values that are {@link equals}. For primitives and values
 * built from them it is also the same in every run, but it may change between releases.
 */
declare function hash(value: unknown): number;

/** Options of the hashed collections. */
interface ComparerOptions<K> {
    /** Decides which keys are the same. By default, `defaultComparer`. */
    readonly comparer?: EqualityComparer<K> | undefined;
}

/** What a record has beside its fields. */
interface RecordMethods<Fields> {
    readonly [Symbol.toStringTag]: 'Record';
    /**
     * Changes exactly the named fields, to `null` or `undefined` too. Returns the receiver if they
     * have those values already.
     *
     * @throws TypeError for a field that the record does not have.
     */
    with<Name extends keyof Fields>(changes: Pick<Fields, Name>): ImmutableRecord<Fields>;
    /** Whether `other` is a record with the same fields, in any order, equal under `comparer`. */
    equals(other: unknown, comparer?: EqualityComparer<Fields[keyof Fields]>): boolean;
    hashCode(comparer?: EqualityComparer<Fields[keyof Fields]>): number;
    /** A new plain object of the fields. */
    toJSON(): Fields;
}
/** Named read-only fields that are compared by contents. */
type ImmutableRecord<Fields> = Readonly<Fields> & RecordMethods<Fields>;
/**
 * Makes a value object from the own properties of `fields`.
 *
 * @throws TypeError for a field named `with`, `equals`, `hashCode`, `toJSON`, `toString`,
 * `constructor` or `__proto__`.
 * @example
 * const user = record({ id: 7, name: 'Ada' as string | null });
 * user.with({ name: null }).equals(record({ name: null, id: 7 })) // true
 */
declare function record<Fields extends object>(fields: Fields): ImmutableRecord<Fields>;

/**
 * Like the default comparer, but also looks inside arrays, plain objects, dates, typed arrays and
 * native maps and sets, at any depth and through collections. Do not mutate what you use as a key.
 */
declare const structuralComparer: Required<EqualityComparer<unknown>>;

/** What a tuple has beside the members of a read-only array. */
interface TupleMethods<Items extends readonly unknown[]> {
    readonly [Symbol.toStringTag]: 'Tuple';
    /** Whether `other` is a tuple whose items are equal under `comparer`. */
    equals(other: unknown, comparer?: EqualityComparer<Items[number]>): boolean;
    hashCode(comparer?: EqualityComparer<Items[number]>): number;
    toJSON(): [...Items];
}
/** A fixed row of items that is compared by contents. */
type Tuple<Items extends readonly unknown[] = readonly unknown[]> = Readonly<Items> & TupleMethods<Items>;
/**
 * Makes a value object from `items`, for use as a compound key.
 *
 * @example
 * ImmutableMap.of([tuple(3, 4), 'goal']).get(tuple(3, 4)) // 'goal'
 */
declare function tuple<Items extends unknown[]>(...items: Items): Tuple<Items>;

/** An iterator that has the native helpers (`map`, `take`, …) wherever the runtime does. */
type CollectionIterator<T> = IteratorObject<T, undefined, unknown>;

/** The reads of every collection and builder. */
interface Reads<Item> extends Iterable<Item> {
    /** O(1). */
    readonly size: number;
    readonly isEmpty: boolean;
    [Symbol.iterator](): CollectionIterator<Item>;
    /** A new array, which the caller may change. */
    toArray(): Item[];
    /** The same as `toArray()`. */
    toJSON(): Item[];
    /** The kind, the size and the first few items. */
    toString(): string;
}
/** A sealed collection is a value object. `V` is the type of its items, or of a map's values. */
interface Value<V> {
    /**
     * Whether `other` is of the same kind and has equal contents. Hashed kinds must also have the
     * same key comparer.
     *
     * @param comparer judges a sequence's items or a map's values, never keys or a set's members.
     */
    equals(other: unknown, comparer?: EqualityComparer<V>): boolean;
    /** A hash that agrees with `equals` under the same comparer. O(n); the default one is cached. */
    hashCode(comparer?: EqualityComparer<V>): number;
}
/** A collection that has a builder. */
interface Editable<Builder> {
    /** An empty collection with the same options. */
    clear(): this;
    /** A builder that starts from these contents, and never alters them. */
    toBuilder(): Builder;
    /** Runs `fn` on a builder and seals it. Returns the receiver if `fn` writes nothing. */
    edit(fn: (builder: Builder) => void): this;
}
/**
 * What every builder has. A builder is written in place, and stays usable after `seal()`. Its
 * iterators and callbacks see the contents as they were when the read began.
 */
interface Builds<Sealed> {
    /** The current contents as an immutable collection, without copying them. */
    seal(): Sealed;
    clear(): void;
}

type Entries<K, V> = Iterable<readonly [K, V]>;
/** One difference between two maps. */
type MapChange<K, V> = {
    readonly type: 'add';
    readonly key: K;
    readonly before?: undefined;
    readonly after: V;
} | {
    readonly type: 'remove';
    readonly key: K;
    readonly before: V;
    readonly after?: undefined;
} | {
    readonly type: 'change';
    readonly key: K;
    readonly before: V;
    readonly after: V;
};
/** The reads of every map and map builder. */
interface MapReads<K, V> extends Reads<[K, V]> {
    get(key: K): V | undefined;
    /** `fallback` stands in for an absent key only, never for a stored `undefined`. */
    get<Fallback>(key: K, fallback: Fallback): V | Fallback;
    /** @throws RangeError if the key is absent. */
    getOrThrow(key: K): V;
    has(key: K): boolean;
    keys(): CollectionIterator<K>;
    values(): CollectionIterator<V>;
    entries(): CollectionIterator<[K, V]>;
    forEach(fn: (value: V, key: K) => void, thisArg?: unknown): void;
    some(predicate: (value: V, key: K) => unknown): boolean;
    every(predicate: (value: V, key: K) => unknown): boolean;
    /** The first value that `predicate` accepts. */
    find<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
    find(predicate: (value: V, key: K) => unknown): V | undefined;
    reduce(fn: (total: V, value: V, key: K) => V): V;
    reduce<U>(fn: (total: U, value: V, key: K) => U, initial: U): U;
    /** @throws TypeError if a key is not a string. */
    toObject(): Record<string, V>;
}
/** The writes that a map and its builder spell alike. */
interface MapWrites<K, V> {
    /** If an equal key is present, that key stays and only its value changes. */
    set(key: K, value: V): this;
    /** Stores whatever `fn` returns, `undefined` too. `fn` gets `undefined` for an absent key. */
    update(key: K, fn: (value: V | undefined) => V): this;
    deleteAll(keys: Iterable<K>): this;
    /**
     * Adds the entries of `other`, whose values win unless `resolve` decides. Of two equal keys the
     * receiver's stays, and `resolve` is shown the argument's.
     *
     * @example
     * stock.merge(delivery, (mine, theirs) => mine + theirs)
     */
    merge(other: Entries<K, V>, resolve?: (mine: V, theirs: V, key: K) => V): this;
}
/** Any persistent map. A write returns a new version, or the receiver if it changes nothing. */
interface PersistentMap<K, V> extends MapReads<K, V>, MapWrites<K, V>, Value<V> {
    delete(key: K): this;
    /**
     * What `other` adds, removes and changes. A change is any value that is not `Object.is` the old.
     *
     * @example
     * v1.diff(v1.set('a', 2)) // [{ type: 'change', key: 'a', before: 1, after: 2 }]
     */
    diff(other: Entries<K, V>): MapChange<K, V>[];
    /** A view for code that expects the native type. O(1). */
    asReadonlyMap(): ReadonlyMap<K, V>;
}
/** The builder of any persistent map. */
interface MapBuilder<K, V, Sealed> extends MapReads<K, V>, MapWrites<K, V>, Builds<Sealed> {
    /** Says whether the key was present. */
    delete(key: K): boolean;
}

/** One step of a diff: at `index`, `removed` gives way to `inserted`. */
interface SequenceEdit<T> {
    /** Counts in the sequence as the earlier edits left it. */
    readonly index: number;
    readonly removed: T[];
    readonly inserted: T[];
}
/** The reads of lists, arrays and their builders. They behave as the array methods of the same name. */
interface SequenceReads<T> extends Reads<T> {
    /** `undefined` unless `index` is an integer in `0..size-1`: `get(-1)` is never the last item. */
    get(index: number): T | undefined;
    /** Like `get`, but a negative index counts from the end. */
    at(index: number): T | undefined;
    first(): T | undefined;
    last(): T | undefined;
    /** Iterates over the window that `slice(start, end)` would return, without making it. */
    values(start?: number, end?: number): CollectionIterator<T>;
    valuesReversed(): CollectionIterator<T>;
    keys(): CollectionIterator<number>;
    entries(): CollectionIterator<[number, T]>;
    forEach(fn: (item: T, index: number, sequence: this) => void, thisArg?: unknown): void;
    some(predicate: (item: T, index: number, sequence: this) => unknown): boolean;
    every(predicate: (item: T, index: number, sequence: this) => unknown): boolean;
    find<S extends T>(predicate: (item: T, index: number, sequence: this) => item is S): S | undefined;
    find(predicate: (item: T, index: number, sequence: this) => unknown): T | undefined;
    findLast<S extends T>(predicate: (item: T, index: number, sequence: this) => item is S): S | undefined;
    findLast(predicate: (item: T, index: number, sequence: this) => unknown): T | undefined;
    findIndex(predicate: (item: T, index: number, sequence: this) => unknown): number;
    findLastIndex(predicate: (item: T, index: number, sequence: this) => unknown): number;
    reduce(fn: (total: T, item: T, index: number, sequence: this) => T): T;
    reduce<U>(fn: (total: U, item: T, index: number, sequence: this) => U, initial: U): U;
    reduceRight(fn: (total: T, item: T, index: number, sequence: this) => T): T;
    reduceRight<U>(fn: (total: U, item: T, index: number, sequence: this) => U, initial: U): U;
    /** The first index of an item that `equals` `value`, or is equal under `comparer`; else -1. */
    indexOf(value: T, comparer?: EqualityComparer<T>): number;
    indexOf(value: T, start: number, comparer?: EqualityComparer<T>): number;
    lastIndexOf(value: T, comparer?: EqualityComparer<T>): number;
    lastIndexOf(value: T, start: number, comparer?: EqualityComparer<T>): number;
    includes(value: T, comparer?: EqualityComparer<T>): boolean;
    includes(value: T, start: number, comparer?: EqualityComparer<T>): boolean;
    join(separator?: string): string;
    /**
     * In a sequence sorted by `compare`: the first index of `value`, or `~insertionPoint` for a miss.
     *
     * @example
     * ImmutableList.of(10, 30).binarySearch(20) // ~1, which is -2
     */
    binarySearch(value: T, compare?: Comparator<T>): number;
}
/** The writes that a sequence and its builder spell alike. Nothing grows or wraps by itself. */
interface SequenceWrites<T> {
    /** @throws RangeError unless `index` is an integer in `0..size-1`. */
    set(index: number, value: T): this;
    /** `set(index, fn(get(index)))` */
    update(index: number, fn: (item: T) => T): this;
    /**
     * Puts `value` before the item at `index`.
     *
     * @throws RangeError unless `index` is an integer in `0..size`.
     * @example
     * ImmutableList.of('a', 'c').insert(1, 'b') // ImmutableList(3) ['a', 'b', 'c']
     */
    insert(index: number, value: T): this;
    /** Like `insert`, for any number of items. */
    insertAll(index: number, items: Iterable<T>): this;
    /**
     * Replaces the items `start..end-1` with `items`, or removes them.
     *
     * @throws RangeError unless both are integers and `0 <= start <= end <= size`.
     */
    replaceRange(start: number, end: number, items?: Iterable<T>): this;
    /**
     * Moves one item, so that it ends up at index `to`.
     *
     * @throws RangeError unless both are integers in `0..size-1`.
     */
    move(from: number, to: number): this;
    push(...items: T[]): this;
    unshift(...items: T[]): this;
    reverse(): this;
    /** A stable sort, by default in the natural order of core's `compare`. O(n log n). */
    sort(compare?: Comparator<T>): this;
}
/** A list or an array. A write returns a new version, or the receiver if it changes nothing. */
interface Sequence<T> extends SequenceReads<T>, SequenceWrites<T>, Value<T> {
    /** @throws RangeError unless `index` is an integer in `0..size-1`. */
    removeAt(index: number): this;
    /** Removes the first item that `indexOf` finds, if any. */
    remove(value: T, comparer?: EqualityComparer<T>): this;
    /** The sequence without its last item. An empty one returns itself. */
    pop(): this;
    /** The sequence without its first item. An empty one returns itself. */
    shift(): this;
    slice(start?: number, end?: number): this;
    /** Appends the items of each iterable. */
    concat(...iterables: Iterable<T>[]): this;
    /** As an array's `toSpliced`: returns the changed sequence, not the removed items. */
    splice(start: number, count?: number, ...items: T[]): this;
    /**
     * Edits that, applied in order, turn the receiver into `other`. Items are told apart by
     * `Object.is`. The edits are small between versions, but not always the smallest possible.
     *
     * @example
     * ImmutableList.of('a', 'b').diff(ImmutableList.of('a', 'c'))
     * // [{ index: 1, removed: ['b'], inserted: ['c'] }]
     */
    diff(other: Iterable<T>): SequenceEdit<T>[];
}
/** The builder of a list or an array. A write that takes items out returns them. */
interface SequenceBuilder<T, Sealed> extends SequenceReads<T>, SequenceWrites<T>, Builds<Sealed> {
    /** @throws RangeError unless `index` is an integer in `0..size-1`. */
    removeAt(index: number): T;
    /** Removes the first item that `indexOf` finds, and says whether there was one. */
    remove(value: T, comparer?: EqualityComparer<T>): boolean;
    pop(): T | undefined;
    shift(): T | undefined;
    splice(start: number, count?: number, ...items: T[]): T[];
}

/** What the native `Set` methods accept: a set, a map, or anything else with these three members. */
interface SetLike<T> {
    readonly size: number;
    has(value: T): boolean;
    keys(): Iterator<T>;
}
/** The argument of a set operation. Its members are read under the receiver's comparer. */
type Members<T> = SetLike<T> | Iterable<T>;
/** One difference between two sets. */
interface SetChange<T> {
    readonly type: 'add' | 'remove';
    readonly value: T;
}
/** The reads of every set and set builder. */
interface SetReads<T> extends Reads<T> {
    has(value: T): boolean;
    keys(): CollectionIterator<T>;
    values(): CollectionIterator<T>;
    entries(): CollectionIterator<[T, T]>;
    forEach(fn: (value: T, key: T) => void, thisArg?: unknown): void;
    some(predicate: (value: T) => unknown): boolean;
    every(predicate: (value: T) => unknown): boolean;
    find<S extends T>(predicate: (value: T) => value is S): S | undefined;
    find(predicate: (value: T) => unknown): T | undefined;
    reduce(fn: (total: T, value: T) => T): T;
    reduce<U>(fn: (total: U, value: T) => U, initial: U): U;
    isSubsetOf(other: Members<T>): boolean;
    isSupersetOf(other: Members<T>): boolean;
    isDisjointFrom(other: Members<T>): boolean;
}
/** Any persistent set. A write returns a new version, or the receiver if it changes nothing. */
interface PersistentSet<T> extends SetReads<T>, Value<T> {
    /** If an equal member is present, that member stays. */
    add(value: T): this;
    delete(value: T): this;
    union(other: Members<T>): this;
    intersection(other: Members<T>): this;
    difference(other: Members<T>): this;
    symmetricDifference(other: Members<T>): this;
    /** What `other` adds and removes. */
    diff(other: Members<T>): SetChange<T>[];
    /** A view for code that expects the native type. O(1). */
    asReadonlySet(): ReadonlySet<T>;
}
/** The builder of any persistent set. */
interface SetBuilder<T, Sealed> extends SetReads<T>, Builds<Sealed> {
    add(value: T): this;
    /** Says whether the member was present. */
    delete(value: T): boolean;
}

/** Batches changes to a list. Making one and sealing it copy no items but the last few pushed. */
interface ImmutableListBuilder<T> extends SequenceBuilder<T, ImmutableList<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableListBuilder';
}
/** The ways to make a list. They work detached, as in `rows.map(ImmutableList.from)`. */
interface ImmutableListFactory {
    empty<T = never>(): ImmutableList<T>;
    /** O(n). Returns its argument if that is a list. */
    from<T>(items: Iterable<T>): ImmutableList<T>;
    of<T>(...items: T[]): ImmutableList<T>;
    builder<T>(): ImmutableListBuilder<T>;
    /** Also true of a list from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableList<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableList<unknown>;
}
/**
 * A persistent list. Reading or writing at an index, slicing and concatenating take O(log n), plus
 * the cost of new items that are not already a list. `push`, `unshift`, `pop` and `shift` take
 * amortised O(1), and so does `get` on a version that is read often.
 */
interface ImmutableList<out T> extends Sequence<T>, Editable<ImmutableListBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableList';
    /** O(n). Returns the receiver if `fn` returns each item. */
    map<U>(fn: (item: T, index: number, list: this) => U): ImmutableList<U>;
    /** O(n). Returns the receiver if every item is kept. */
    filter<S extends T>(predicate: (item: T, index: number, list: this) => item is S): ImmutableList<S>;
    filter(predicate: (item: T, index: number, list: this) => unknown): ImmutableList<T>;
    /** Maps, and flattens each iterable result by one level. A string stays one item. */
    flatMap<U>(fn: (item: T, index: number, list: this) => (Iterable<U> & object) | U): ImmutableList<U>;
}
declare const ImmutableList: ImmutableListFactory;

/** Batches changes to a map. Making one and sealing it take O(1). */
interface ImmutableMapBuilder<K, V> extends MapBuilder<K, V, ImmutableMap<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableMapBuilder';
    readonly comparer: EqualityComparer<K>;
}
/** The ways to make a map. They work detached, as in `rows.map(ImmutableMap.from)`. */
interface ImmutableMapFactory {
    empty<K, V = never>(options?: ComparerOptions<K>): ImmutableMap<K, V>;
    /**
     * O(n). Of equal keys it keeps the first, with the last one's value. A map passes on its comparer,
     * and is returned as it is, unless `options` name another.
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: ComparerOptions<NoInfer<K>> | number): ImmutableMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): ImmutableMap<K, V>;
    /** A map of an object's own enumerable string keys. */
    fromObject<V>(object: Readonly<Record<string, V>>, options?: ComparerOptions<string> | number): ImmutableMap<string, V>;
    /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K, options?: ComparerOptions<NoInfer<K>>): ImmutableMap<K, T[]>;
    builder<K, V>(options?: ComparerOptions<K>): ImmutableMapBuilder<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableMap<unknown, unknown>;
}
/**
 * A persistent hash map. Reading or writing a key takes O(log32 n). Between two versions, `equals`,
 * `diff` and `merge` without `resolve` cost only what changed. Iteration order is unspecified, but
 * the same in every run for primitive keys and values built from them.
 */
interface ImmutableMap<K, out V> extends PersistentMap<K, V>, Editable<ImmutableMapBuilder<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableMap';
    /** Decides which keys are the same. Every derived map keeps it. */
    readonly comparer: EqualityComparer<K>;
    /** O(n), and hashes nothing. Returns the receiver if `fn` returns each value. */
    mapValues<U>(fn: (value: V, key: K) => U): ImmutableMap<K, U>;
    /** O(n), and hashes nothing. Returns the receiver if every entry is kept. */
    filter<S extends V>(predicate: (value: V, key: K) => value is S): ImmutableMap<K, S>;
    filter(predicate: (value: V, key: K) => unknown): ImmutableMap<K, V>;
    /** Rebuilds the map under another comparer. Keys that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<K>): ImmutableMap<K, V>;
}
declare const ImmutableMap: ImmutableMapFactory;

/** Batches changes to a set. Making one and sealing it take O(1). */
interface ImmutableSetBuilder<T> extends SetBuilder<T, ImmutableSet<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableSetBuilder';
    readonly comparer: EqualityComparer<T>;
}
/** The ways to make a set. They work detached, as in `rows.map(ImmutableSet.from)`. */
interface ImmutableSetFactory {
    empty<T>(options?: ComparerOptions<T>): ImmutableSet<T>;
    /**
     * O(n). Of equal items it keeps the first. A set passes on its comparer, and is returned as it is,
     * unless `options` name another.
     */
    from<T>(items: Iterable<T>, options?: ComparerOptions<NoInfer<T>> | number): ImmutableSet<T>;
    of<T>(...items: T[]): ImmutableSet<T>;
    builder<T>(options?: ComparerOptions<T>): ImmutableSetBuilder<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableSet<unknown>;
}
/**
 * A persistent hash set. Finding, adding or deleting a member takes O(log32 n). Between two versions,
 * `equals`, `diff` and the algebra cost only what changed. Iteration order is unspecified, but the
 * same in every run for primitives and values built from them.
 */
interface ImmutableSet<out T> extends PersistentSet<T>, Editable<ImmutableSetBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableSet';
    /** Decides which members are the same. Every derived set but `map`'s keeps it. */
    readonly comparer: EqualityComparer<T>;
    /** The results are new items, so they go by the default comparer unless `options` name one. O(n). */
    map<U>(fn: (value: T) => U, options?: ComparerOptions<NoInfer<U>>): ImmutableSet<U>;
    /** O(n), and hashes nothing. Returns the receiver if every member is kept. */
    filter<S extends T>(predicate: (value: T) => value is S): ImmutableSet<S>;
    filter(predicate: (value: T) => unknown): ImmutableSet<T>;
    /** Rebuilds the set under another comparer. Members that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<T>): ImmutableSet<T>;
}
declare const ImmutableSet: ImmutableSetFactory;

/** What a stack and its builder spell alike. Iteration starts at the top. */
interface StackMembers<T> extends Reads<T> {
    /** The top item, or `undefined` if there is none. O(1). */
    peek(): T | undefined;
    /** O(1). */
    push(item: T): this;
    /** Pushes each item in turn, so the last one ends on top. */
    pushAll(items: Iterable<T>): this;
    /** O(n). */
    reverse(): this;
    forEach(fn: (item: T, index: number, stack: this) => void, thisArg?: unknown): void;
}
/** Batches changes to a stack. Making one and sealing it take O(1). */
interface ImmutableStackBuilder<T> extends StackMembers<T>, Builds<ImmutableStack<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableStackBuilder';
    /** Removes the top item and returns it. O(1). */
    pop(): T | undefined;
}
/** The ways to make a stack. They work detached, as in `rows.map(ImmutableStack.from)`. */
interface ImmutableStackFactory {
    empty<T = never>(): ImmutableStack<T>;
    /** The first item ends on top, so `from(stack.toArray())` equals `stack`. O(n). */
    from<T>(items: Iterable<T>): ImmutableStack<T>;
    /** The first item ends on top. */
    of<T>(...items: T[]): ImmutableStack<T>;
    builder<T>(): ImmutableStackBuilder<T>;
    /** Also true of a stack from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableStack<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableStack<unknown>;
}
/** A persistent last-in, first-out stack: a linked list. */
interface ImmutableStack<out T> extends StackMembers<T>, Value<T>, Editable<ImmutableStackBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableStack';
    /** The stack without its top item. An empty one returns itself. O(1). */
    pop(): this;
}
declare const ImmutableStack: ImmutableStackFactory;

/** Options of the sorted collections. */
interface CompareOptions<K> {
    /**
     * Orders the keys, and alone decides which are the same. By default, core's `compare`. An
     * operation throws a `TypeError` if it returns `NaN`, or anything but a number.
     */
    readonly compare?: Comparator<K> | undefined;
}

/** The reads that an order adds. `Item` is a set's member, or a map's `[key, value]`. */
interface SortedReads<K, V, Item> {
    /** The comparator, as it was given. It alone decides which keys are the same. */
    compare(this: void, a: K, b: K): number;
    /** The item with the least key. O(log n). */
    first(): Item | undefined;
    /** The item with the greatest key. O(log n). */
    last(): Item | undefined;
    /** The item with `rank` keys before it. A negative rank counts from the end. O(log n). */
    at(rank: number): Item | undefined;
    /** How many keys come before `key`, or -1 if it is absent. O(log n). */
    indexOf(key: K): number;
    /** The item with the greatest key at or before `key`. O(log n). */
    floor(key: K): Item | undefined;
    /** The item with the least key at or after `key`. O(log n). */
    ceiling(key: K): Item | undefined;
    /** The item with the greatest key strictly before `key`. O(log n). */
    lower(key: K): Item | undefined;
    /** The item with the least key strictly after `key`. O(log n). */
    higher(key: K): Item | undefined;
    /** From the greatest key down. O(log n) to open. */
    keysReversed(): CollectionIterator<K>;
    /** From the greatest key down. O(log n) to open. */
    valuesReversed(): CollectionIterator<V>;
    /** From the greatest key down. O(log n) to open. */
    entriesReversed(): CollectionIterator<[K, V]>;
}

/** Batches changes to a map. Making one and sealing it take O(1). */
interface ImmutableSortedMapBuilder<K, V> extends MapBuilder<K, V, ImmutableSortedMap<K, V>>, SortedReads<K, V, [K, V]> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedMapBuilder';
    /** The same as `seal().range(from, to)`: later writes do not reach the result. O(log n). */
    range(from?: K, to?: K): ImmutableSortedMap<K, V>;
}
/** The ways to make a map. They work detached, as in `rows.map(ImmutableSortedMap.from)`. */
interface ImmutableSortedMapFactory {
    empty<K, V = never>(options?: CompareOptions<K>): ImmutableSortedMap<K, V>;
    /**
     * O(n) if the keys are in ascending order, and else O(n log n). Of keys that tie it keeps the
     * first, with the last one's value. A sorted map passes on its comparator, and is returned as it
     * is, unless `options` name another.
     *
     * @throws TypeError if the keys have no natural order, and `options` name no comparator.
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: CompareOptions<NoInfer<K>> | number): ImmutableSortedMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): ImmutableSortedMap<K, V>;
    /** A map of an object's own enumerable string keys. */
    fromObject<V>(object: Readonly<Record<string, V>>, options?: CompareOptions<string> | number): ImmutableSortedMap<string, V>;
    /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K, options?: CompareOptions<NoInfer<K>>): ImmutableSortedMap<K, T[]>;
    builder<K, V>(options?: CompareOptions<K>): ImmutableSortedMapBuilder<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableSortedMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableSortedMap<unknown, unknown>;
}
/**
 * A persistent map in ascending order of key. Reading or writing a key takes O(log n). Between two
 * versions, `equals`, `diff` and `merge` without `resolve` cost only what changed. `diff` lists its
 * changes in order of key.
 *
 * `equals` and `hashCode` read the keys in order with core's `equals` and `hash`, not with `compare`.
 */
interface ImmutableSortedMap<K, out V> extends PersistentMap<K, V>, SortedReads<K, V, [K, V]>, Editable<ImmutableSortedMapBuilder<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedMap';
    /**
     * The entries from `from` up to, but without, `to`. `undefined` is no bound, and bounds that
     * cross give an empty map. O(log n).
     *
     * @example
     * ImmutableSortedMap.of([1, 'a'], [2, 'b'], [3, 'c']).range(2) // {2 => 'b', 3 => 'c'}
     */
    range(from?: K, to?: K): this;
    /** O(n), and compares nothing. Returns the receiver if `fn` returns each value. */
    mapValues<U>(fn: (value: V, key: K) => U): ImmutableSortedMap<K, U>;
    /** O(n), and compares nothing. Returns the receiver if every entry is kept. */
    filter<S extends V>(predicate: (value: V, key: K) => value is S): ImmutableSortedMap<K, S>;
    filter(predicate: (value: V, key: K) => unknown): ImmutableSortedMap<K, V>;
    /** Sorts the map again. Keys that come to tie are merged, as in `from`. O(n log n). */
    withCompare(compare: Comparator<K>): ImmutableSortedMap<K, V>;
}
declare const ImmutableSortedMap: ImmutableSortedMapFactory;

/** Batches changes to a set. Making one and sealing it take O(1). */
interface ImmutableSortedSetBuilder<T> extends SetBuilder<T, ImmutableSortedSet<T>>, SortedReads<T, T, T> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedSetBuilder';
    /** The same as `seal().range(from, to)`: later writes do not reach the result. O(log n). */
    range(from?: T, to?: T): ImmutableSortedSet<T>;
}
/** The ways to make a set. They work detached, as in `rows.map(ImmutableSortedSet.from)`. */
interface ImmutableSortedSetFactory {
    empty<T>(options?: CompareOptions<T>): ImmutableSortedSet<T>;
    /**
     * O(n) if the items are in ascending order, and else O(n log n). Of items that tie it keeps the
     * first. A sorted set passes on its comparator, and is returned as it is, unless `options` name
     * another.
     *
     * @throws TypeError if the items have no natural order, and `options` name no comparator.
     */
    from<T>(items: Iterable<T>, options?: CompareOptions<NoInfer<T>> | number): ImmutableSortedSet<T>;
    of<T>(...items: T[]): ImmutableSortedSet<T>;
    builder<T>(options?: CompareOptions<T>): ImmutableSortedSetBuilder<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableSortedSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableSortedSet<unknown>;
}
/**
 * A persistent set in ascending order. Finding, adding or deleting a member takes O(log n). With a
 * set under the same comparator, the algebra makes O(m log(n/m + 1)) comparisons for sizes m <= n;
 * any other argument is sorted first. Between two versions, `equals`, `diff` and the algebra cost
 * only what changed. `diff` lists its changes in order.
 *
 * `equals` and `hashCode` read the members in order with core's `equals` and `hash`, not with `compare`.
 */
interface ImmutableSortedSet<out T> extends PersistentSet<T>, SortedReads<T, T, T>, Editable<ImmutableSortedSetBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableSortedSet';
    /**
     * The members from `from` up to, but without, `to`. `undefined` is no bound, and bounds that
     * cross give an empty set. O(log n).
     *
     * @example
     * ImmutableSortedSet.of(1, 2, 3, 4).range(2, 4) // ImmutableSortedSet [2, 3]
     */
    range(from?: T, to?: T): this;
    /** The results are new items, so they go in natural order unless `options` name one. O(n log n). */
    map<U>(fn: (value: T) => U, options?: CompareOptions<NoInfer<U>>): ImmutableSortedSet<U>;
    /** O(n), and compares nothing. Returns the receiver if every member is kept. */
    filter<S extends T>(predicate: (value: T) => value is S): ImmutableSortedSet<S>;
    filter(predicate: (value: T) => unknown): ImmutableSortedSet<T>;
    /** Sorts the set again. Of members that come to tie it keeps the first. O(n log n). */
    withCompare(compare: Comparator<T>): ImmutableSortedSet<T>;
}
declare const ImmutableSortedSet: ImmutableSortedSetFactory;

/** Batches changes to a map. Making one and sealing it take O(1). */
interface ImmutableOrderedMapBuilder<K, V> extends MapBuilder<K, V, ImmutableOrderedMap<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedMapBuilder';
    readonly comparer: EqualityComparer<K>;
    /** The oldest entry. O(log n). */
    first(): [K, V] | undefined;
    /** The newest entry. O(log n). */
    last(): [K, V] | undefined;
}
/** The ways to make a map. They work detached, as in `rows.map(ImmutableOrderedMap.from)`. */
interface ImmutableOrderedMapFactory {
    empty<K, V = never>(options?: ComparerOptions<K>): ImmutableOrderedMap<K, V>;
    /**
     * O(n). Of equal keys it keeps the first and its place, with the last one's value. An ordered map
     * passes on its comparer, and is returned as it is, unless `options` name another.
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: ComparerOptions<NoInfer<K>> | number): ImmutableOrderedMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): ImmutableOrderedMap<K, V>;
    /** A map of an object's own enumerable string keys. */
    fromObject<V>(object: Readonly<Record<string, V>>, options?: ComparerOptions<string> | number): ImmutableOrderedMap<string, V>;
    /** As `Map.groupBy`: each key maps to a new array of its items, in their order. */
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K, options?: ComparerOptions<NoInfer<K>>): ImmutableOrderedMap<K, T[]>;
    builder<K, V>(options?: ComparerOptions<K>): ImmutableOrderedMapBuilder<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableOrderedMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableOrderedMap<unknown, unknown>;
}
/**
 * A persistent hash map in insertion order, as the native `Map`: a key keeps its place until it is
 * deleted. Reading a key takes O(log32 n), and writing one O(log n). Between two versions, `equals`,
 * `diff` and `merge` without `resolve` cost only what changed,
 * though `equals` reads on past keys that have shifted.
 *
 * Order counts in `equals`. `diff` reports no moves: it lists removals and changes in the receiver's
 * order, then additions in the argument's.
 */
interface ImmutableOrderedMap<K, out V> extends PersistentMap<K, V>, Editable<ImmutableOrderedMapBuilder<K, V>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedMap';
    /** Decides which keys are the same. Every derived map keeps it. */
    readonly comparer: EqualityComparer<K>;
    /** The oldest entry. O(log n). */
    first(): [K, V] | undefined;
    /** The newest entry. O(log n). */
    last(): [K, V] | undefined;
    /** O(n). Returns the receiver if `fn` returns each value. */
    mapValues<U>(fn: (value: V, key: K) => U): ImmutableOrderedMap<K, U>;
    /** O(n). Returns the receiver if every entry is kept. */
    filter<S extends V>(predicate: (value: V, key: K) => value is S): ImmutableOrderedMap<K, S>;
    filter(predicate: (value: V, key: K) => unknown): ImmutableOrderedMap<K, V>;
    /** Rebuilds the map under another comparer. Keys that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<K>): ImmutableOrderedMap<K, V>;
}
declare const ImmutableOrderedMap: ImmutableOrderedMapFactory;

/** Batches changes to a set. Making one and sealing it take O(1). */
interface ImmutableOrderedSetBuilder<T> extends SetBuilder<T, ImmutableOrderedSet<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedSetBuilder';
    readonly comparer: EqualityComparer<T>;
    /** The oldest member. O(log n). */
    first(): T | undefined;
    /** The newest member. O(log n). */
    last(): T | undefined;
}
/** The ways to make a set. They work detached, as in `rows.map(ImmutableOrderedSet.from)`. */
interface ImmutableOrderedSetFactory {
    empty<T>(options?: ComparerOptions<T>): ImmutableOrderedSet<T>;
    /**
     * O(n). Of equal items it keeps the first. An ordered set passes on its comparer, and is
     * returned as it is, unless `options` name another.
     */
    from<T>(items: Iterable<T>, options?: ComparerOptions<NoInfer<T>> | number): ImmutableOrderedSet<T>;
    of<T>(...items: T[]): ImmutableOrderedSet<T>;
    builder<T>(options?: ComparerOptions<T>): ImmutableOrderedSetBuilder<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableOrderedSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableOrderedSet<unknown>;
}
/**
 * A persistent hash set in insertion order, as the native `Set`. Finding a member takes O(log32 n),
 * and adding or deleting one O(log n). Between two versions, `equals`, `diff` and the algebra cost
 * only what changed, though `equals` reads on past members that have shifted.
 *
 * The algebra orders its results as the native methods do: the receiver's members, then the
 * argument's, but an intersection follows the argument if that is the smaller set. Order counts in
 * `equals`. `diff` reports no moves: it lists removals, then additions, each in their set's order.
 */
interface ImmutableOrderedSet<out T> extends PersistentSet<T>, Editable<ImmutableOrderedSetBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableOrderedSet';
    /** Decides which members are the same. Every derived set but `map`'s keeps it. */
    readonly comparer: EqualityComparer<T>;
    /** The oldest member. O(log n). */
    first(): T | undefined;
    /** The newest member. O(log n). */
    last(): T | undefined;
    /** The results are new items, so they go by the default comparer unless `options` name one. O(n). */
    map<U>(fn: (value: T) => U, options?: ComparerOptions<NoInfer<U>>): ImmutableOrderedSet<U>;
    /** O(n). Returns the receiver if every member is kept. */
    filter<S extends T>(predicate: (value: T) => value is S): ImmutableOrderedSet<S>;
    filter(predicate: (value: T) => unknown): ImmutableOrderedSet<T>;
    /** Rebuilds the set under another comparer. Members that become equal are merged. O(n). */
    withComparer(comparer: EqualityComparer<T>): ImmutableOrderedSet<T>;
}
declare const ImmutableOrderedSet: ImmutableOrderedSetFactory;

/** What a queue and its builder spell alike. Iteration starts at the front. */
interface QueueMembers<T> extends Reads<T> {
    /** The front item, or `undefined` if there is none. O(1). */
    peek(): T | undefined;
    /** Adds an item at the back. */
    enqueue(item: T): this;
    /** O(log n), plus the cost of items that are not already a queue. */
    enqueueAll(items: Iterable<T>): this;
    forEach(fn: (item: T, index: number, queue: this) => void, thisArg?: unknown): void;
}
/** Batches changes to a queue. Making one and sealing it copy no items but the last few enqueued. */
interface ImmutableQueueBuilder<T> extends QueueMembers<T>, Builds<ImmutableQueue<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableQueueBuilder';
    /** Removes the front item and returns it. */
    dequeue(): T | undefined;
}
/** The ways to make a queue. They work detached, as in `rows.map(ImmutableQueue.from)`. */
interface ImmutableQueueFactory {
    empty<T = never>(): ImmutableQueue<T>;
    /** The first item is at the front. O(n). */
    from<T>(items: Iterable<T>): ImmutableQueue<T>;
    of<T>(...items: T[]): ImmutableQueue<T>;
    builder<T>(): ImmutableQueueBuilder<T>;
    /** Also true of a queue from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableQueue<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableQueue<unknown>;
}
/**
 * A persistent first-in, first-out queue. Most steps take O(1), and none more than O(log n), even
 * when one old version is used again and again.
 */
interface ImmutableQueue<out T> extends QueueMembers<T>, Value<T>, Editable<ImmutableQueueBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableQueue';
    /** The queue without its front item. An empty one returns itself. */
    dequeue(): this;
}
declare const ImmutableQueue: ImmutableQueueFactory;

/**
 * Batches changes to an array. `seal()` hands over its storage in O(1). The first write after that,
 * or after iterating, copies the items once.
 */
interface ImmutableArrayBuilder<T> extends SequenceBuilder<T, ImmutableArray<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableArrayBuilder';
}
/** The ways to make an array. They work detached, as in `rows.map(ImmutableArray.from)`. */
interface ImmutableArrayFactory {
    empty<T = never>(): ImmutableArray<T>;
    /** Copies the items. Returns its argument if that is an `ImmutableArray`. */
    from<T>(items: Iterable<T>): ImmutableArray<T>;
    of<T>(...items: T[]): ImmutableArray<T>;
    builder<T>(): ImmutableArrayBuilder<T>;
    /** Also true of an array from another installed copy, as `instanceof` is. */
    is(value: unknown): value is ImmutableArray<unknown>;
    [Symbol.hasInstance](value: unknown): value is ImmutableArray<unknown>;
}
/** A flat immutable sequence for data that is mostly read: O(1) to read, O(n) to write. */
interface ImmutableArray<out T> extends Sequence<T>, Editable<ImmutableArrayBuilder<T>> {
    readonly [Symbol.toStringTag]: 'ImmutableArray';
    /** Like `slice`, but O(1): the result shares the receiver's storage, and keeps all of it alive. */
    view(start?: number, end?: number): this;
    /** Returns the receiver if `fn` returns each item. */
    map<U>(fn: (item: T, index: number, array: this) => U): ImmutableArray<U>;
    /** Returns the receiver if every item is kept. */
    filter<S extends T>(predicate: (item: T, index: number, array: this) => item is S): ImmutableArray<S>;
    filter(predicate: (item: T, index: number, array: this) => unknown): ImmutableArray<T>;
    /** Maps, and flattens each iterable result by one level. A string stays one item. */
    flatMap<U>(fn: (item: T, index: number, array: this) => (Iterable<U> & object) | U): ImmutableArray<U>;
}
declare const ImmutableArray: ImmutableArrayFactory;

/** The ways to make a frozen map. They work detached, as in `rows.map(FrozenMap.from)`. */
interface FrozenMapFactory {
    empty<K, V = never>(options?: ComparerOptions<K>): FrozenMap<K, V>;
    /**
     * O(n). Of equal keys it keeps the first, with the last one's value. Unless `options` name another
     * comparer, any hashed map or map builder passes on its own, and a frozen map is returned as it is.
     *
     * @example
     * FrozenMap.from([['a', 1], ['b', 2], ['a', 3]]) // FrozenMap {'a' => 3, 'b' => 2}
     */
    from<K, V>(entries: Iterable<readonly [K, V]>, options?: ComparerOptions<NoInfer<K>> | number): FrozenMap<K, V>;
    of<K, V>(...entries: (readonly [K, V])[]): FrozenMap<K, V>;
    /** Also true of a map from another installed copy, as `instanceof` is. */
    is(value: unknown): value is FrozenMap<unknown, unknown>;
    [Symbol.hasInstance](value: unknown): value is FrozenMap<unknown, unknown>;
}
/** The ways to make a frozen set. They work detached, as in `rows.map(FrozenSet.from)`. */
interface FrozenSetFactory {
    empty<T>(options?: ComparerOptions<T>): FrozenSet<T>;
    /**
     * O(n). Of equal items it keeps the first. Unless `options` name another comparer, any hashed set
     * or set builder passes on its own, and a frozen set is returned as it is.
     */
    from<T>(items: Iterable<T>, options?: ComparerOptions<NoInfer<T>> | number): FrozenSet<T>;
    of<T>(...items: T[]): FrozenSet<T>;
    /** Also true of a set from another installed copy, as `instanceof` is. */
    is(value: unknown): value is FrozenSet<unknown>;
    [Symbol.hasInstance](value: unknown): value is FrozenSet<unknown>;
}
/**
 * A map that is built once and tuned for look-ups, and can stand in for a `ReadonlyMap`. A look-up
 * takes O(1), or O(log32 n) among value objects or under a custom comparer. It iterates in the order
 * its keys first came, but `equals` ignores that order, and takes O(n).
 */
interface FrozenMap<K, out V> extends MapReads<K, V>, Value<V> {
    readonly [Symbol.toStringTag]: 'FrozenMap';
    /** Decides which keys are the same. */
    readonly comparer: EqualityComparer<K>;
    forEach(fn: (value: V, key: K, map: FrozenMap<K, V>) => void, thisArg?: unknown): void;
    /** An empty map with the same comparer. */
    clear(): FrozenMap<K, V>;
}
declare const FrozenMap: FrozenMapFactory;
/**
 * A set that is built once and tuned for look-ups, and can stand in for a `ReadonlySet`. Costs and
 * order are those of a {@link FrozenMap}.
 *
 * The algebra reads its argument under the receiver's comparer, in O(n + m) at most, and returns a
 * new native `Set`, ordered as by the native method. That set has no comparer: it goes by identity.
 */
interface FrozenSet<out T> extends SetReads<T>, Value<T> {
    readonly [Symbol.toStringTag]: 'FrozenSet';
    /** Decides which members are the same. */
    readonly comparer: EqualityComparer<T>;
    forEach(fn: (value: T, key: T, set: FrozenSet<T>) => void, thisArg?: unknown): void;
    /** An empty set with the same comparer. */
    clear(): FrozenSet<T>;
    /** Of equal members, the result holds the receiver's. */
    union<U>(other: Members<U>): Set<T | U>;
    /** Holds the receiver's members, in the order of the smaller side. */
    intersection<U>(other: Members<U>): Set<T & U>;
    difference<U>(other: Members<U>): Set<T>;
    symmetricDifference<U>(other: Members<U>): Set<T | U>;
    isSubsetOf(other: Members<unknown>): boolean;
    isSupersetOf(other: Members<unknown>): boolean;
    isDisjointFrom(other: Members<unknown>): boolean;
}
declare const FrozenSet: FrozenSetFactory;

/**
 * One change. The last key of `path` is a property name, a map's key, a set's member or an index.
 * `index` is the position of a key where insertion order counts, and is left out for the last place.
 */
type PatchOperation = {
    readonly op: 'replace';
    readonly path: readonly unknown[];
    readonly before: unknown;
    readonly after: unknown;
} | {
    readonly op: 'add';
    readonly path: readonly unknown[];
    readonly after: unknown;
    readonly index?: number;
} | {
    readonly op: 'remove';
    readonly path: readonly unknown[];
    readonly before: unknown;
    readonly index?: number;
} | {
    readonly op: 'splice';
    readonly path: readonly unknown[];
    readonly before: readonly unknown[];
    readonly after: readonly unknown[];
};
/** Operations that apply in order. */
type Patch = readonly PatchOperation[];
/** The patch that undoes `patch`. */
declare function invertPatch(patch: Patch): PatchOperation[];

/**
 * `state` with every operation of `patch` applied. It shares all that the patch leaves alone.
 *
 * @throws TypeError for a malformed patch, and Error if an old value in the patch differs from the
 * state's under `structuralComparer`. Nothing is changed in either case.
 */
declare function applyPatch<State>(state: State, patch: Patch): State;

/**
 * The operations that turn `before` into `after`, order included. Whatever the two share is skipped,
 * so between two versions it costs what changed, plus the length of each changed array or object.
 *
 * @example
 * diff(state, setIn(state, ['users', 7, 'name'], 'Ada'))
 * // [{ op: 'replace', path: ['users', 7, 'name'], before: 'Eve', after: 'Ada' }]
 */
declare function diff<State>(before: State, after: State): PatchOperation[];

type Access = 'read' | 'write' | 'delete';
type MapOf<K, V> = {
    getOrThrow(key: K): V;
};
type SetOf<T> = Iterable<T> & {
    readonly isEmpty: boolean;
    isSubsetOf(other: never): boolean;
};
type SequenceOf<T> = Iterable<T> & {
    readonly isEmpty: boolean;
};
type RecordTag = {
    readonly [Symbol.toStringTag]: 'Record';
};
type TupleTag = {
    readonly [Symbol.toStringTag]: 'Tuple';
};
type Opaque = Date | RegExp | ((...args: never[]) => unknown) | Iterable<unknown> | {
    readonly [Symbol.toStringTag]: string;
};
type IndexOf<Items extends readonly unknown[]> = number extends Items['length'] ? number : keyof Items extends infer Key ? Key extends `${infer Index extends number}` ? Index : never : never;
type OptionalKey<T> = keyof {
    [Key in keyof T as Record<never, never> extends Pick<T, Key> ? Key : never]: 0;
};
/** The keys of `T` that may be used for `How`. */
type KeyOf<T, How extends Access> = T extends MapOf<infer K, unknown> ? K : T extends SetOf<infer Member> ? How extends 'write' ? never : Member : T extends SequenceOf<unknown> ? number : T extends readonly unknown[] ? How extends 'delete' ? T extends TupleTag ? never : number extends T['length'] ? number : never : IndexOf<T> : T extends RecordTag ? How extends 'delete' ? never : Exclude<keyof T, keyof RecordMethods<T>> : T extends Opaque ? never : T extends object ? How extends 'delete' ? OptionalKey<T> : keyof T : never;
/** The child of `T` at `Key`. `Unsure` is added where the type cannot promise that there is one. */
type Child<T, Key, Unsure, UnsureIndex = Unsure> = T extends MapOf<never, infer V> ? V | Unsure : T extends SequenceOf<infer Item> ? Item | UnsureIndex : T extends readonly unknown[] ? T[Key & number] | (number extends T['length'] ? UnsureIndex : never) : Key extends keyof T ? T[Key] | (string extends keyof T ? Unsure : number extends keyof T ? Unsure : never) : Unsure;
/** `Path` with its first wrong key, if any, replaced by the keys that would be right. */
type Corrected<T, Path, How extends Access> = unknown extends T ? Path : Path extends readonly [infer Key, ...infer Rest] ? KeyOf<T, Rest extends [] ? How : How extends 'read' ? 'read' : 'write'> extends infer Valid ? [Key] extends [Valid] ? readonly [Key, ...Extract<Corrected<Child<T, Key, never>, Rest, How>, readonly unknown[]>] : readonly [Valid, ...Rest] : never : readonly [];
/** `Path`, if it leads somewhere in `State`. Any path is allowed into a state of type `unknown`. */
type CheckedPath<State, Path, How extends Access> = [Path] extends [
    Corrected<State, Path, How>
] ? Path : NoInfer<Corrected<State, Path, How>>;
type Follow<T, Path, Parent, Last, LastIndex> = unknown extends T ? unknown : Path extends readonly [infer Key] ? Child<T, Key, Last, LastIndex> : Path extends readonly [infer Key, ...infer Rest] ? Follow<Child<T, Key, Parent>, Rest, Parent, Last, LastIndex> : T;
/** What may be stored at `Path`. */
type ValueAt<State, Path> = Follow<State, Path, never, never, never>;
/** What an update finds at `Path`: only the last key can be absent, and an index cannot. */
type OldValueAt<State, Path> = Follow<State, Path, never, undefined, never>;
/** What a read finds at `Path`. */
type ReadValueAt<State, Path> = Follow<State, Path, undefined, undefined, undefined>;

/** What {@link fromPlain} makes of a `T`. */
type FromPlain<T> = T extends {
    readonly [Symbol.toStringTag]: string;
} ? T : T extends readonly (infer Item)[] ? ImmutableList<FromPlain<Item>> : T extends Opaque ? T : T extends object ? ImmutableMap<string, FromPlain<T[keyof T]>> : T;
/**
 * Turns arrays into lists and plain objects into maps, at any depth. Everything else, collections
 * included, stays as it is.
 */
declare function fromPlain<T>(value: T): FromPlain<T>;

/**
 * The value at `path`, or `undefined` if any step of it is absent.
 *
 * @example
 * getIn(state, ['users', 7, 'name'])
 */
declare function getIn<State, const Path extends readonly unknown[]>(state: State, path: CheckedPath<State, Path, 'read'>): ReadValueAt<State, Path>;
/**
 * A state with `value` at `path`, which shares all the rest. Returns `state` if it has that already.
 * The last key may be new to an object or a map, but a sequence never grows.
 *
 * @throws TypeError if a parent is missing, and RangeError for an index out of range.
 * @example
 * setIn(state, ['users', 7, 'name'], 'Ada')
 */
declare function setIn<State, const Path extends readonly unknown[]>(state: State, path: CheckedPath<State, Path, 'write'>, value: NoInfer<ValueAt<State, Path>>): State;
/** Like {@link setIn}, with what `fn` returns. `fn` gets `undefined` if the last key is absent. */
declare function updateIn<State, const Path extends readonly unknown[]>(state: State, path: CheckedPath<State, Path, 'write'>, fn: NoInfer<(value: OldValueAt<State, Path>) => ValueAt<State, Path>>): State;
/**
 * A state without the property, key, item or member at `path`. Later items move up. Returns `state`
 * if the last key is absent.
 *
 * @throws TypeError if a parent is missing, or is a record or a tuple.
 */
declare function deleteIn<State, const Path extends readonly unknown[]>(state: State, path: CheckedPath<State, Path, 'delete'>): State;

interface TimelineOptions {
    /** The most states to keep, the present included. By default there is no limit. */
    readonly limit?: number | undefined;
}
interface TimelineFactory {
    /** @throws RangeError unless `limit` is a positive integer or `Infinity`. */
    of<State>(state: State, options?: TimelineOptions): Timeline<State>;
    /** Also true of a timeline from another installed copy, as `instanceof` is. */
    is(value: unknown): value is Timeline<unknown>;
    [Symbol.hasInstance](value: unknown): value is Timeline<unknown>;
}
/**
 * An immutable undo history: a row of states, one of which is the present. Every member takes
 * O(log n) or less, and a move that goes nowhere returns the receiver.
 */
interface Timeline<out State> {
    readonly [Symbol.toStringTag]: 'Timeline';
    readonly present: State;
    /** Where the present is. The oldest state is at 0. */
    readonly index: number;
    /** The states kept: past, present and undone. */
    readonly size: number;
    /** The most states that it keeps, or `Infinity`. */
    readonly limit: number;
    readonly canUndo: boolean;
    readonly canRedo: boolean;
    /** The state at `index`, which is read as an array's `at` reads it. */
    at(index: number): State | undefined;
    /** The label with which the state at `index` was committed. */
    labelAt(index: number): string | undefined;
    /**
     * Makes `next` the present, and drops whatever was undone. At the limit, also drops the oldest
     * state. Returns the receiver if `next` is the present.
     */
    commit(next: State, label?: string): Timeline<State>;
    /** Puts `next` in the place of the present, without a new step. Keeps its label, and what was undone. */
    amend(next: State): Timeline<State>;
    undo(): Timeline<State>;
    redo(): Timeline<State>;
    /** @throws RangeError unless `index` is an integer in `0..size-1`. */
    jump(index: number): Timeline<State>;
    /** Every state in full. To store a timeline, use `@keepsake/codec`. */
    toJSON(): {
        index: number;
        states: State[];
    };
    toString(): string;
}
declare const Timeline: TimelineFactory;

/** What {@link toPlain} makes of a `T`. */
type ToPlain<T> = T extends MapOf<infer K, infer V> ? [K] extends [string] ? {
    [key: string]: ToPlain<V>;
} : {
    [key: string]: ToPlain<V>;
} | [ToPlain<K>, ToPlain<V>][] : T extends SequenceOf<infer Item> ? ToPlain<Item>[] : T extends TupleTag & {
    toJSON(): infer Items;
} ? ToPlain<Items> : T extends readonly unknown[] ? {
    -readonly [Index in keyof T]: ToPlain<T[Index]>;
} : T extends RecordTag ? {
    -readonly [Name in Exclude<keyof T, keyof RecordMethods<T>>]: ToPlain<T[Name]>;
} : T extends Opaque ? T : T extends object ? {
    -readonly [Name in keyof T]: ToPlain<T[Name]>;
} : T;
/**
 * Turns collections, tuples and records into new arrays and plain objects, at any depth. A map
 * becomes an object if all its keys are strings, and else an array of `[key, value]` pairs.
 */
declare function toPlain<T>(value: T): ToPlain<T>;

/**
 * How to store the instances of one class.
 *
 * @example
 * const url: CodecType<URL, string> = {
 *   class: URL,
 *   encode: (url) => url.href,
 *   decode: (href) => new URL(href),
 * };
 */
interface CodecType<Value = unknown, Stored = unknown> {
    /** Matches its direct instances only. A subclass needs an entry of its own. */
    readonly class: {
        readonly prototype: Value;
    };
    /** Gives any value that the codec can store. It may be called more than once for an instance. */
    encode(value: Value): Stored;
    /** `stored` comes from the input, so check it. What this throws becomes a `CodecError`'s cause. */
    decode(stored: Stored): Value;
}
/** Give the same options to both directions. The names are stored, so keep them for good. */
interface CodecOptions {
    /** Your own equality comparers and compare functions, by name. Built-in ones need no entry. */
    readonly comparers?: Readonly<Record<string, EqualityComparer<never> | Comparator<never>>> | undefined;
    /** Your own classes, by name. */
    readonly types?: Readonly<Record<string, CodecType>> | undefined;
    /**
     * The work that decoding may do beyond what the input's size earns it, in units of about one array
     * slot copied. Encoding writes at most as many items. By default 2^24.
     */
    readonly maxWork?: number | undefined;
}

/**
 * The value that `encode` turned into `data`. It shares no object with `data`, and is made only of
 * built-in types and those in `options.types`. Check that it has the shape that you expect.
 *
 * @throws CodecError if `data` is damaged, is of a newer version, uses a name that the options lack,
 * or exceeds a limit.
 */
declare function decode(data: unknown, options?: CodecOptions | number): unknown;
/**
 * Like {@link decode}, for the text from `stringify`. Ignores a byte-order mark and JSON's white space.
 *
 * @throws CodecError also if the text is cut off, which empty text is.
 */
declare function parse(text: string, options?: CodecOptions | number): unknown;

type Json = null | boolean | number | string | Json[];
/** What `encode` gives: plain data that JSON, `postMessage` and IndexedDB carry unchanged. */
interface Encoded {
    format: 'keepsake';
    version: number;
    value: Json;
}

/**
 * Turns `value` into plain JSON-safe data that shares no object with it. Whatever this returns,
 * `decode` accepts under the same options.
 *
 * @throws CodecError that names the path of anything that would be lost, or that exceeds a limit.
 * @example
 * decode(encode(ImmutableMap.of([5, 'five']))) // ImmutableMap {5 => 'five'}
 */
declare function encode(value: unknown, options?: CodecOptions | number): Encoded;
/** Like {@link encode}, but gives JSON text, for `parse`. */
declare function stringify(value: unknown, options?: CodecOptions | number): string;

/** What the codec throws for a value that it cannot store, or input that it cannot read. */
declare class CodecError extends Error {
    /**
     * - `'unsupported'`: the value holds something that storing would lose.
     * - `'unknown-name'`: the input names a comparer or a type that the options lack.
     * - `'damaged'`: the input breaks the format, or a comparer or a type's `decode` rejects it.
     * - `'truncated'`: the text ends too early.
     * - `'newer-version'`: a later version of the format wrote the input.
     * - `'limit'`: the value is nested too deeply, or costs more than `options.maxWork` allows.
     */
    readonly code: 'unsupported' | 'unknown-name' | 'damaged' | 'truncated' | 'newer-version' | 'limit';
    readonly name = "CodecError";
    constructor(
    /**
     * - `'unsupported'`: the value holds something that storing would lose.
     * - `'unknown-name'`: the input names a comparer or a type that the options lack.
     * - `'damaged'`: the input breaks the format, or a comparer or a type's `decode` rejects it.
     * - `'truncated'`: the text ends too early.
     * - `'newer-version'`: a later version of the format wrote the input.
     * - `'limit'`: the value is nested too deeply, or costs more than `options.maxWork` allows.
     */
    code: 'unsupported' | 'unknown-name' | 'damaged' | 'truncated' | 'newer-version' | 'limit', message: string, options?: {
        cause?: unknown;
    });
}

/** What {@link undo}, {@link redo} and {@link jump} make. Every `undoable` in a store answers it. */
type TimelineAction = ReturnType<typeof undo | typeof redo | typeof jump>;
/** Makes the action that goes one step back. At the oldest state, it changes nothing. */
declare function undo(): {
    type: 'keepsake/undo';
};
/** Makes the action that goes one step forward. At the newest state, it changes nothing. */
declare function redo(): {
    type: 'keepsake/redo';
};
/**
 * Makes the action that goes to the state at `index`. A timeline with no such state stays as it is.
 *
 * @throws TypeError unless `index` is a number. A slider's `value` is a string.
 */
declare function jump(index: number): {
    type: 'keepsake/jump';
    payload: number;
};

/**
 * Options for `configureStore({ devTools })`. The monitor shows the contents of Keepsake values, and
 * an exported session imports with them intact.
 */
declare const devToolsOptions: {
    readonly serialize: {
        readonly options: true;
        readonly immutable: object;
        readonly replacer: (key: string, value: unknown) => unknown;
        readonly reviver: (key: string, value: unknown) => unknown;
    };
};

/**
 * Options for Redux Toolkit's `getDefaultMiddleware`. Its development checks then accept
 * collections, records, tuples and timelines, and still report what cannot be serialised inside
 * them. After the first, a dispatch checks only what changed in a collection.
 *
 * @example
 * configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
 */
declare const middlewareOptions: {
    readonly immutableCheck: {
        readonly isImmutable: (value: unknown) => boolean;
    };
    readonly serializableCheck: {
        readonly isSerializable: (value: unknown) => boolean;
        readonly getEntries: (value: unknown) => [string, unknown][];
        /** The actions of redux-persist that carry a callback or an error. */
        readonly ignoredActions: string[];
    };
};

/**
 * Wraps redux-persist's `autoMergeLevel2`, which spreads every slice into a plain object. A stored
 * slice that is itself a collection, a record, a timeline or any other instance then comes back
 * whole, while plain slices are merged as before. The other two reconcilers need no wrapping.
 *
 * @example
 * persistReducer({ ...config, stateReconciler: persistReconciler(autoMergeLevel2) }, reducer);
 */
declare function persistReconciler<State, Config>(reconcile: (inbound: never, original: State, reduced: State, config: Config) => State): (inbound: unknown, original: State, reduced: State, config: Config) => State;

interface PersistOptions extends CodecOptions {
    /**
     * Is told of a slice that cannot be encoded; storage then keeps that slice as last written. Without
     * it, the error is thrown from redux-persist's timer or from `flush()`.
     */
    readonly onEncodeError?: ((error: Error, key: string) => void) | undefined;
}
/** What redux-persist takes in `transforms`. */
interface PersistTransform {
    in(slice: unknown, key: PropertyKey, state: unknown): unknown;
    out<Slice>(stored: unknown, key: PropertyKey): Slice;
}
/**
 * A redux-persist transform that stores each slice with `@keepsake/codec`. Make one for each
 * `persistReducer`. Stored state that cannot be read reaches the application as the `err` of the
 * `REHYDRATE` action.
 *
 * @example
 * persistReducer({ key: 'app', storage, transforms: [persistTransform()] }, reducer);
 */
declare function persistTransform(options?: PersistOptions): PersistTransform;

interface UndoableOptions<State, Action> {
    /**
     * The most states to keep, the present included. It replaces the limit of a preloaded or stored
     * timeline at the next step. By default there is none.
     */
    readonly limit?: number | undefined;
    /** Whether an action that changed the state is a step. If not, it amends the present. */
    readonly filter?: ((action: Action, next: State, previous: State) => boolean) | undefined;
    /**
     * Consecutive steps with the same key become one, unless it is `null` or `undefined`. The key is
     * kept, and compared, as the step's label: a string.
     */
    readonly groupBy?: ((action: Action, next: State, previous: State) => string | number | null | undefined) | undefined;
}
/**
 * Makes a reducer whose state is a `Timeline` of the states of `reducer`, and which answers `undo()`,
 * `redo()` and `jump(index)`. A preloaded state that is no timeline becomes the first step.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * @throws RangeError unless `limit` is a positive integer or `Infinity`.
 * @example
 * const store = configureStore({ reducer: { todos: undoable(todos.reducer, { limit: 100 }) } });
 * store.dispatch(undo());
 * store.getState().todos.present;
 */
declare function undoable<State, Action extends {
    type: string;
}>(reducer: (state: State | undefined, action: Action) => State, options?: UndoableOptions<NoInfer<State>, NoInfer<Action>>): (state: Timeline<State> | State | undefined, action: Action | TimelineAction) => Timeline<State>;

export { CodecError, FrozenMap, FrozenSet, ImmutableArray, ImmutableList, ImmutableMap, ImmutableOrderedMap, ImmutableOrderedSet, ImmutableQueue, ImmutableSet, ImmutableSortedMap, ImmutableSortedSet, ImmutableStack, Timeline, applyPatch, compare, compareBy, compareItems, comparerBy, decode, defaultComparer, deleteIn, devToolsOptions, diff, encode, equalityTester, equals, fromPlain, getIn, hash, identityComparer, ignoreCaseComparer, invertPatch, jump, middlewareOptions, parse, persistReconciler, persistTransform, record, redo, reversed, setIn, stringify, structuralComparer, toPlain, tuple, undo, undoable, updateIn };
export type { CodecOptions, CodecType, Comparator, CompareOptions, ComparerOptions, Encoded, EqualityComparer, FromPlain, FrozenMapFactory, FrozenSetFactory, ImmutableArrayBuilder, ImmutableArrayFactory, ImmutableListBuilder, ImmutableListFactory, ImmutableMapBuilder, ImmutableMapFactory, ImmutableOrderedMapBuilder, ImmutableOrderedMapFactory, ImmutableOrderedSetBuilder, ImmutableOrderedSetFactory, ImmutableQueueBuilder, ImmutableQueueFactory, ImmutableRecord, ImmutableSetBuilder, ImmutableSetFactory, ImmutableSortedMapBuilder, ImmutableSortedMapFactory, ImmutableSortedSetBuilder, ImmutableSortedSetFactory, ImmutableStackBuilder, ImmutableStackFactory, MapChange, Patch, PatchOperation, PersistOptions, PersistTransform, SequenceEdit, SetChange, SetLike, TimelineAction, TimelineFactory, TimelineOptions, ToPlain, Tuple, UndoableOptions, ValueObject };
