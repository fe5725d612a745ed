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
    equals(a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean;
}, a: unknown, b: unknown, testers?: Tester[]): boolean | undefined;

/** What `expect.addSnapshotSerializer` takes. */
interface SnapshotSerializer {
    test(value: unknown): boolean;
    serialize<Config, Refs>(value: unknown, config: Config, indentation: string, depth: number, refs: Refs, print: (value: unknown, config: Config, indentation: string, depth: number, refs: Refs) => string): string;
}
/**
 * Makes snapshots in Jest and Vitest show the kind of a collection, tuple, record or timeline.
 *
 * @example
 * expect.addSnapshotSerializer(snapshotSerializer);
 * expect(ImmutableSet.of(1)).toMatchSnapshot(); // ImmutableSet [ 1 ]
 */
declare const snapshotSerializer: SnapshotSerializer;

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
    /** The same, for changes whose fields are optional, such as a `Partial<Fields>`. */
    with<Changes extends Partial<Fields>>(changes: Changes & {
        [Name in keyof Changes]: Name extends keyof Fields ? Fields[Name] : never;
    }): ImmutableRecord<Fields>;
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
interface Value<V> {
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
interface Editable<Builder> {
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
interface Builds<Sealed> {
    /** The current contents as an immutable collection, without copying them. O(1) for the trees. */
    seal(): Sealed;
    /** O(1). */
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
interface MapWrites<K, V> {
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
interface PersistentMap<K, V> extends MapReads<K, V>, MapWrites<K, V>, Value<V> {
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
interface MapBuilder<K, V, Sealed> extends MapReads<K, V>, MapWrites<K, V>, Builds<Sealed> {
    /** Says whether the key was present. O(log n). */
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
    find<S extends T>(predicate: (item: T, index: number, sequence: this) => item is S): S | undefined;
    /** O(n). */
    find(predicate: (item: T, index: number, sequence: this) => unknown): T | undefined;
    /** O(n). */
    findLast<S extends T>(predicate: (item: T, index: number, sequence: this) => item is S): S | undefined;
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
interface SequenceWrites<T> {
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
interface Sequence<T> extends SequenceReads<T>, SequenceWrites<T>, Value<T> {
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
interface SequenceBuilder<T, Sealed> extends SequenceReads<T>, SequenceWrites<T>, Builds<Sealed> {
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

/** What the native `Set` methods accept: a set, a map, or anything else with these three members. */
interface SetLike<T> {
    readonly size: number;
    /** O(log n), or O(1) in a frozen set. */
    has(value: T): boolean;
    /** O(1) a step. */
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
interface PersistentSet<T> extends SetReads<T>, Value<T> {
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
interface SetBuilder<T, Sealed> extends SetReads<T>, Builds<Sealed> {
    /** O(log n). */
    add(value: T): this;
    /** Says whether the member was present. O(log n). */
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
 * A persistent hash map. Reading or writing a key takes O(log n). Between two versions, `equals`,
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
 * A persistent hash set. Finding, adding or deleting a member takes O(log n). Between two versions,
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
    /** @deprecated A string is read as its letters. For one item, put it in an array. */
    pushAll(items: string & Iterable<T>): this;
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
    /** The entry at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): [K, V] | undefined;
    /** How many keys come before `key`, or -1 if it is absent. O(log n). */
    indexOf(key: K): number;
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
 * deleted. Reading or writing a key takes O(log n). Between two versions, `equals`,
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
    /** The entry at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): [K, V] | undefined;
    /** How many keys come before `key`, or -1 if it is absent. O(log n). */
    indexOf(key: K): number;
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
    /** The member at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): T | undefined;
    /** How many members come before `value`, or -1 if it is absent. O(log n). */
    indexOf(value: T): number;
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
 * A persistent hash set in insertion order, as the native `Set`. Finding, adding or deleting a member
 * takes O(log n). Between two versions, `equals`, `diff` and the algebra cost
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
    /** The member at `index`, oldest first. A negative index counts from the end. O(log n). */
    at(index: number): T | undefined;
    /** How many members come before `value`, or -1 if it is absent. O(log n). */
    indexOf(value: T): number;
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
    /** @deprecated A string is read as its letters. For one item, put it in an array. */
    enqueueAll(items: string & Iterable<T>): this;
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
/**
 * A map that is built once and tuned for look-ups, and can stand in for a `ReadonlyMap`. A look-up
 * takes O(1), or O(log n) among value objects or under a custom comparer. It iterates in the order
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
 * A set that is built once and tuned for look-ups, and can stand in for a `ReadonlySet`. Costs and
 * order are those of a `FrozenMap`.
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
type KeyOf$1<T, How extends Access> = T extends MapOf<infer K, unknown> ? K : T extends SetOf<infer Member> ? How extends 'write' ? never : Member : T extends SequenceOf<unknown> ? number : T extends readonly unknown[] ? How extends 'delete' ? T extends TupleTag ? never : number extends T['length'] ? number : never : IndexOf<T> : T extends RecordTag ? How extends 'delete' ? never : Exclude<keyof T, keyof RecordMethods<T>> : T extends Opaque ? never : T extends object ? How extends 'delete' ? OptionalKey<T> : keyof T : never;
/** The child of `T` at `Key`. `Unsure` is added where the type cannot promise that there is one. */
type Child<T, Key, Unsure, UnsureIndex = Unsure> = T extends MapOf<never, infer V> ? V | Unsure : T extends SequenceOf<infer Item> ? Item | UnsureIndex : T extends readonly unknown[] ? T[Key & number] | (number extends T['length'] ? UnsureIndex : never) : Key extends keyof T ? T[Key] | (string extends keyof T ? Unsure : number extends keyof T ? Unsure : never) : Unsure;
/** `Path` with its first wrong key, if any, replaced by the keys that would be right. */
type Corrected<T, Path, How extends Access> = Path extends readonly [] ? Path : unknown extends T ? Path : Path extends readonly [infer Key, ...infer Rest] ? KeyOf$1<T, Rest extends [] ? How : How extends 'read' ? 'read' : 'write'> extends infer Valid ? [Key] extends [Valid] ? readonly [
    Key,
    ...Extract<Corrected<Child<T, Key, never>, Rest, How>, readonly unknown[]>
] : readonly [Valid, ...Rest] : never : readonly [];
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

/** What {@link mergeDeep} takes for a `T`: any of its keys at any depth, and everything else whole. */
type DeepPartial<T> = T extends MapOf<infer K, infer V> ? MapChanges<K, V> | (K extends string ? {
    readonly [Key in K]?: DeepPartial<V>;
} : never) : T extends RecordTag ? {
    readonly [Name in Exclude<keyof T, keyof RecordMethods<T>>]?: DeepPartial<T[Name]>;
} : T extends Opaque ? T : T extends object ? {
    readonly [Name in keyof T]?: DeepPartial<T[Name]>;
} : T;
interface MapChanges<K, V> extends Iterable<readonly [K, DeepPartial<V>]> {
    getOrThrow(key: never): unknown;
}
/**
 * Merges plain objects, records and maps key by key, and a plain object into a map too. Anything
 * else in `changes` replaces what `state` has. It costs a write for each value in `changes`, shares
 * all the rest, and returns `state` if nothing differs.
 *
 * @throws TypeError for a field that a record does not have.
 * @example
 * mergeDeep(state, { settings: { theme: 'dark' }, usersByName: { ada: { age: 37 } } })
 */
declare function mergeDeep<State>(state: State, changes: NoInfer<DeepPartial<State>>): State;

/**
 * The value at `path`, or `fallback` if any step of it is absent. A stored `undefined` is a value.
 *
 * @example
 * getIn(state, ['users', 7, 'name'], 'Nobody')
 */
declare function getIn<State, const Path extends readonly unknown[], Fallback>(state: State, path: CheckedPath<State, Path, 'read'>, fallback: Fallback): ValueAt<State, Path> | Fallback;
/**
 * The value at `path`, or `undefined` if any step of it is absent. Each step costs one look-up.
 *
 * @example
 * getIn(state, ['users', 7, 'name'])
 */
declare function getIn<State, const Path extends readonly unknown[]>(state: State, path: CheckedPath<State, Path, 'read'>): ReadValueAt<State, Path>;
/**
 * Whether every step of `path` is present, even if it ends at `undefined`.
 *
 * @example
 * hasIn(state, ['users', 7, 'name'])
 */
declare function hasIn<State, const Path extends readonly unknown[]>(state: State, path: CheckedPath<State, Path, 'read'>): boolean;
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
 * An immutable undo history: a row of states, one of which is the present. Every member but `map` takes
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
    /**
     * Changes every state, and keeps the labels, the index and the limit. O(n) calls of `fn`. Returns
     * the receiver if `fn` returns each state.
     *
     * @example
     * history.map((state) => ({ ...state, version: 2 })) // a migration that undo cannot take back
     */
    map<Next>(fn: (state: State, index: number) => Next): Timeline<Next>;
    /** Keeps only the present, with its label, and the limit. O(log n). */
    clear(): Timeline<State>;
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
} ? ToPlain<Items> : T extends readonly unknown[] ? T[number][] extends T ? ToPlain<T[number]>[] : {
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

type Primitive = string | number | boolean | bigint | symbol | null | undefined;
/** What a recipe gets for a `T`: nothing in it is `readonly`, and a collection is its builder. */
type Draft<T> = T extends Primitive ? T : T extends {
    toBuilder(): infer Builder;
    readonly isEmpty: boolean;
} ? CollectionDraft<T, Builder> : T extends RecordTag ? {
    -readonly [Name in keyof T]: Name extends keyof RecordMethods<T> ? T[Name] : Draft<T[Name]>;
} : T extends {
    readonly [Symbol.toStringTag]: 'Tuple' | 'FrozenMap' | 'FrozenSet';
} ? T : T extends readonly unknown[] ? T[number][] extends T ? Draft<T[number]>[] : {
    -readonly [Index in keyof T]: Draft<T[Index]>;
} : T extends ReadonlyMap<infer K, infer V> ? Map<K, Draft<V>> : T extends ReadonlySet<infer Member> ? Set<Member> : T extends Opaque ? T : T extends object ? {
    -readonly [Name in keyof T]: Draft<T[Name]>;
} : T;
/** The inverse of {@link Draft}. With `'readonly'`, it is the widest type that has this draft. */
type Undrafted<T, Mode = 'mutable'> = T extends Primitive ? T : T extends {
    seal(): infer Sealed;
    readonly isEmpty: boolean;
} ? Sealed : T extends RecordTag ? {
    [Name in keyof T]: Name extends keyof RecordMethods<T> ? T[Name] : Undrafted<T[Name], Mode>;
} : T extends unknown[] ? Mode extends 'readonly' ? readonly Undrafted<T[number], Mode>[] : T[number][] extends T ? Undrafted<T[number]>[] : {
    [Index in keyof T]: Undrafted<T[Index]>;
} : T extends Map<infer K, infer V> ? Mode extends 'readonly' ? ReadonlyMap<K, Undrafted<V, Mode>> : Map<K, Undrafted<V>> : T extends Opaque ? T : T extends object ? {
    [Name in keyof T]: Undrafted<T[Name], Mode>;
} : T;
type CollectionDraft<T, Builder> = T extends MapOf<infer K, infer V> ? MapDraft<K, V, T> & OrderOf<K, V, Omit<Builder, keyof MapDraft<K, V, T>>> : T extends {
    peek(): unknown;
} & Iterable<infer Item> ? T extends {
    pop(): unknown;
} ? StackDraft<Item, T> : QueueDraft<Item, T> : T extends {
    at(index: number): unknown;
    push: unknown;
} & Iterable<infer Item> ? ListDraft<Item, T> : Builder;
/** What a draft collection's writes take. */
type Given<V> = V | Draft<V>;
interface MapDraft<K, V, Sealed> extends MapReads<K, Draft<V>>, Builds<Sealed> {
    delete(key: K): boolean;
    deleteAll(keys: Iterable<K>): this;
    set(key: K, value: Given<V>): this;
    update(key: K, fn: (value: Draft<V> | undefined) => Given<V>): this;
    updateExisting(key: K, fn: (value: Draft<V>) => Given<V>): this;
    merge(other: Entries<K, Given<V>>, resolve?: (mine: Draft<V>, theirs: V, key: K) => Given<V>): this;
}
/** The further members of a sorted or an ordered map's builder, which give drafts too. */
type OrderOf<K, V, Members> = {
    [Name in keyof Members]: Name extends 'valuesReversed' ? () => CollectionIterator<Draft<V>> : Name extends 'entriesReversed' ? () => CollectionIterator<[K, Draft<V>]> : Name extends 'range' ? (from?: K, to?: K) => MapReads<K, Draft<V>> : Name extends 'first' | 'last' | 'at' | 'floor' | 'ceiling' | 'lower' | 'higher' ? Members[Name] extends (...args: infer Args) => unknown ? (...args: Args) => [K, Draft<V>] | undefined : never : Members[Name];
};
interface ListDraft<T, Sealed> extends SequenceReads<Draft<T>>, Builds<Sealed> {
    set(index: number, value: Given<T>): this;
    update(index: number, fn: (item: Draft<T>) => Given<T>): this;
    insert(index: number, value: Given<T>): this;
    insertAll(index: number, items: Iterable<Given<T>>): this;
    replaceRange(start: number, end: number, items?: Iterable<Given<T>>): this;
    move(from: number, to: number): this;
    push(...items: Given<T>[]): this;
    unshift(...items: Given<T>[]): this;
    reverse(): this;
    sort(compare?: Comparator<Draft<T>>): this;
    removeAt(index: number): Draft<T>;
    remove(value: Given<T>, comparer?: EqualityComparer<T>): boolean;
    pop(): Draft<T> | undefined;
    shift(): Draft<T> | undefined;
    splice(start: number, count?: number, ...items: Given<T>[]): Draft<T>[];
}
interface EndsDraft<T, Sealed> extends Reads<Draft<T>>, Builds<Sealed> {
    peek(): Draft<T> | undefined;
    forEach(fn: (item: Draft<T>, index: number, draft: this) => void, thisArg?: unknown): void;
}
interface StackDraft<T, Sealed> extends EndsDraft<T, Sealed> {
    push(item: Given<T>): this;
    pushAll(items: Iterable<Given<T>>): this;
    pop(): Draft<T> | undefined;
    reverse(): this;
}
interface QueueDraft<T, Sealed> extends EndsDraft<T, Sealed> {
    enqueue(item: Given<T>): this;
    enqueueAll(items: Iterable<Given<T>>): this;
    dequeue(): Draft<T> | undefined;
}

/** Whether `value` is a draft of {@link produce}. O(1). */
declare function isDraft(value: unknown): boolean;
/**
 * What `draft` holds now, as a value that may outlive the recipe. It shares all that is unchanged,
 * and costs what ending the recipe would.
 *
 * @throws TypeError unless `draft` is a draft whose recipe is running.
 */
declare function current<T>(draft: T): Undrafted<T>;
/**
 * The value that `draft` started from. O(1).
 *
 * @throws TypeError unless `draft` is a draft whose recipe is running.
 */
declare function original<T>(draft: T): Undrafted<T>;
/**
 * Returns `value`, typed as a draft, so that it can be assigned to one.
 *
 * @example
 * draft.tags = castDraft(ImmutableSet.of('new'));
 */
declare function castDraft<T>(value: T): Draft<T>;

/** A recipe changes its draft, or returns the next state. */
type Outcome$1<State> = State | Draft<State> | void | undefined;
/**
 * Calls `recipe` with a draft of `state`, and gives the state that its changes make. Whatever it
 * leaves alone is shared, and if it changes nothing, the result is `state`. A collection is drafted
 * as its builder. It costs what the recipe reads, writes and adds, plus a copy of each plain object
 * and array on the way to a change.
 *
 * @throws TypeError if `recipe` is async, or both changes the draft and returns something else.
 * @throws RangeError if the result is cyclic, or nested more than 1,000 levels deep.
 * @example
 * const next = produce(state, (draft) => {
 *   draft.byId.getOrThrow(7).open = false;
 * });
 */
declare function produce<State>(state: State, recipe: (draft: NoInfer<Draft<State>>) => Outcome$1<NoInfer<State>>): State;
/**
 * Makes a function that applies `recipe` to a state, for React's `setState` or Zustand's `set`.
 *
 * @example
 * setTodos(produce((todos) => void todos.push({ text: 'Tea' })));
 */
declare function produce<State, Args extends unknown[] = []>(recipe: (draft: NoInfer<Draft<State>>, ...args: Args) => Outcome$1<NoInfer<State>>): (state: State, ...args: Args) => State;
/** The same, for a recipe whose draft is annotated, as in `(draft: Draft<State>, id: number) => …`. */
declare function produce<Drafted, Args extends unknown[]>(recipe: (draft: Drafted, ...args: Args) => NoInfer<Drafted | Undrafted<Drafted>> | void): <State extends Undrafted<Drafted, 'readonly'>>(state: State, ...args: Args) => State;
/**
 * The same, and the function starts from `initialState` when it is given `undefined`, as a Redux
 * reducer does.
 *
 * @example
 * const counter = produce((draft, by: number) => void (draft.count += by), { count: 0 });
 * counter(undefined, 2); // { count: 2 }
 */
declare function produce<State, Args extends unknown[] = []>(recipe: (draft: NoInfer<Draft<State>>, ...args: Args) => Outcome$1<NoInfer<State>>, initialState: State): (state?: State, ...args: Args) => State;

/** An operation as it arrives. {@link applyJsonPatch} checks it. */
interface JsonPatchInput {
    readonly op: string;
    readonly path: string;
    readonly from?: string | undefined;
    readonly value?: unknown;
}
/**
 * `state` with a JSON Patch (RFC 6902) applied, through objects, records, sequences and maps with
 * string keys. Those keep their kinds, and new values are stored as they are given. The patch may
 * come from a stranger: it applies whole or not at all, and its work and its nesting are bounded.
 *
 * @throws TypeError for a malformed operation, RangeError for a bad index or past a limit, and Error
 * for a missing member or a failed `test`. Each names the operation and its pointer.
 * @example
 * applyJsonPatch({ tags: ImmutableList.of('a') }, [{ op: 'add', path: '/tags/-', value: 'b' }])
 * // { tags: ImmutableList ['a', 'b'] }
 */
declare function applyJsonPatch<State>(state: State, operations: readonly JsonPatchInput[]): State;

/** The operations of RFC 6902 that {@link toJsonPatch} gives. */
type JsonPatchOperation = {
    op: 'add';
    path: string;
    value: unknown;
} | {
    op: 'replace';
    path: string;
    value: unknown;
} | {
    op: 'remove';
    path: string;
};
/**
 * The JSON Patch (RFC 6902) that turns `toPlain(before)` into `toPlain(after)`. It costs what changed
 * in objects, records, sequences and maps with string keys, once a map's keys have been checked. Any
 * other changed container is replaced whole. A date becomes its ISO string.
 *
 * @throws TypeError for a new value that JSON cannot hold, with its pointer.
 * @example
 * toJsonPatch({ tags: ImmutableList.of('a') }, { tags: ImmutableList.of('a', 'b') })
 * // [{ op: 'add', path: '/tags/1', value: 'b' }]
 */
declare function toJsonPatch<State>(before: State, after: State): JsonPatchOperation[];

/**
 * A place that both sides changed, in ways that cannot both be kept. A side on which it is absent has
 * no property. For a row or a stretch of a sequence, `path` ends in its index in `base`, and the sides
 * are arrays.
 */
interface MergeConflict {
    readonly path: readonly unknown[];
    readonly base?: unknown;
    readonly mine?: unknown;
    readonly theirs?: unknown;
}
/** Which side of a conflict to keep, or what to put there instead: for a stretch, an array. */
type MergeChoice = 'mine' | 'theirs' | {
    readonly value: unknown;
};
interface MergeOptions<Row = Record<PropertyKey, unknown>> {
    /** Decides each conflict. Without it, mine stays. */
    readonly resolve?: ((conflict: MergeConflict) => MergeChoice) | undefined;
    /**
     * What tells the rows of a sequence apart: a field's name, or a function of the row. By default,
     * `'id'`. The function is given the objects in every sequence, and returns `undefined` for those
     * that have no id.
     */
    readonly idOf?: PropertyKey | ((row: Row) => unknown) | undefined;
}
interface MergeResult<State> {
    readonly state: State;
    /** Every conflict, resolved or not. */
    readonly conflicts: MergeConflict[];
}

/**
 * Joins two versions that were both made from `base`, at the cost of what they changed. Changes to
 * different fields, keys, members and rows are all kept, and the same change counts once. Anything
 * else is a conflict, which `resolve` decides. Without it, mine stays. No input is altered.
 *
 * @param options `{ resolve, idOf }`, or just the `resolve` function.
 * @example
 * mergeVersions({ a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 })
 * // { state: { a: 2, b: 3 }, conflicts: [] }
 */
declare function mergeVersions<State, Row = Record<PropertyKey, unknown>>(base: State, mine: State, theirs: State, options?: ((conflict: MergeConflict) => MergeChoice) | MergeOptions<Row>): MergeResult<State>;

/** Any Keepsake map: hashed, ordered, sorted or frozen. */
interface AnyMap extends Iterable<[unknown, unknown]> {
    getOrThrow(key: never): unknown;
    equals(other: unknown): boolean;
}
type KeyOf<M> = M extends Iterable<[infer K, unknown]> ? K : never;
type ValueOf<M> = M extends Iterable<[unknown, infer V]> ? V : never;
/** A map of `V`s with the notion of key that `M` has. */
type Like<M, V> = M extends {
    readonly [Symbol.toStringTag]: 'ImmutableSortedMap';
} ? ImmutableSortedMap<KeyOf<M>, V> : ImmutableMap<KeyOf<M>, V>;
type Fn<M, Result> = (value: ValueOf<M>, key: KeyOf<M>) => Result;
/**
 * A selector that gives the map `M`, and whose methods make further selectors. The same input always
 * gives the same object. For a new input, your functions are called only for the `d` entries that changed,
 * so they must be pure.
 */
interface View<State, M> {
    (state: State): M;
    /**
     * The entries that `predicate` accepts. O(d log n).
     *
     * @example
     * const selectOpen = issues.filter((issue) => issue.open);
     */
    filter<Kept extends ValueOf<M>>(predicate: (value: ValueOf<M>, key: KeyOf<M>) => value is Kept): View<State, Like<M, Kept>>;
    filter(predicate: Fn<M, unknown>): View<State, Like<M, ValueOf<M>>>;
    /** The same keys with other values. A tuple or other value object with unchanged contents keeps its identity. O(d log n). */
    mapValues<Mapped>(fn: Fn<M, Mapped>): View<State, Like<M, Mapped>>;
    /** A map from each group to a map of its entries. No group is empty. O(d log n). */
    groupBy<Group>(keyOf: Fn<M, Group>): GroupedView<State, Group, Like<M, ValueOf<M>>>;
    /**
     * Like `groupBy`, for entries that are in any number of groups. O(log n) for each group of a change.
     *
     * @example
     * const selectCounts = issues.groupByEach((issue) => issue.labels).mapValues((group) => group.size);
     */
    groupByEach<Group>(keysOf: Fn<M, Iterable<Group> & object>): GroupedView<State, Group, Like<M, ValueOf<M>>>;
    /**
     * A map from each group to the number of its entries, which is never zero. It builds no groups. O(d log n).
     *
     * @example
     * const selectCounts = issues.countBy((issue) => issue.status);
     */
    countBy<Group>(keyOf: Fn<M, Group>): View<State, ImmutableMap<Group, number>>;
    /**
     * Combines each value with the one that `keyOf` finds for it in another map, if any. O(log n) for
     * each entry that a change on either side touches.
     *
     * @example
     * issues.join(selectUsers, (issue) => issue.ownerId, (issue, owner) => ({ ...issue, owner }))
     */
    join<Other extends AnyMap, Joined>(selectOther: (state: State) => Other, keyOf: Fn<M, KeyOf<NoInfer<Other>> | null | undefined>, combine: (value: ValueOf<M>, other: ValueOf<Other> | undefined, key: KeyOf<M>) => Joined): View<State, Like<M, Joined>>;
    /**
     * A list of the values, by default in their natural order. Ties go by key, and a value for which
     * `compare` gives `NaN` goes last. O(d log n) comparisons.
     *
     * @throws TypeError, from the selector, if two values tie and their keys have no order.
     */
    sort(compare?: Comparator<ValueOf<M>>): SortedView<State, KeyOf<M>, ValueOf<M>>;
    /** The exact sum, rounded once. O(d). */
    sum(fn: Fn<M, number>): (state: State) => number;
    /**
     * Whatever `add` and its inverse `remove` keep. Neither may alter `total`, and the order of the
     * entries must not matter. O(d).
     */
    fold<Total>(steps: {
        readonly initial: Total;
        readonly add: (total: Total, value: ValueOf<M>, key: KeyOf<M>) => Total;
        readonly remove: (total: Total, value: ValueOf<M>, key: KeyOf<M>) => Total;
    }): (state: State) => Total;
    /**
     * A selector that takes arguments after the state. `build` makes the selector for one set of
     * arguments, which are compared by `equals`. Each set that is in use stays incremental.
     *
     * @example
     * const selectOwn = issues.withArguments((all, id: string) => all.filter((issue) => issue.ownerId === id));
     */
    withArguments<Args extends unknown[], Result>(build: (view: this, ...args: Args) => (state: State) => Result): (state: State, ...args: Args) => Result;
}
/** A view of a map from each group to the map `Members` of its entries. */
interface GroupedView<State, Group, Members> extends View<State, ImmutableMap<Group, Members>> {
    /**
     * A map from each group to the result of a selector, which `build` makes from a view of that
     * group's entries. An edit costs what changed inside its group.
     *
     * @example
     * issues.groupBy((issue) => issue.ownerId).mapGroups((group) => group.sort(byPriority))
     */
    mapGroups<Result>(build: (group: View<State, Members>, name: Group) => (state: State) => Result): View<State, ImmutableMap<Group, Result>>;
}
/** A selector that gives a list of the values `V` of a map with keys `K`, in order. */
interface SortedView<State, K, V> {
    (state: State): ImmutableList<V>;
    /**
     * The rows that `predicate` accepts. The first call is one scan, with no sorting, and an edit takes
     * O(log n) comparisons. After `slice`, it scans the window whenever that changes.
     */
    filter<Kept extends V>(predicate: (value: V, key: K) => value is Kept): SortedView<State, K, Kept>;
    filter(predicate: (value: V, key: K) => unknown): SortedView<State, K, V>;
    /** The keys of the rows. It gives the same list until the order changes. */
    keys(): SortedView<State, K, K>;
    /**
     * The rows from `start` up to `end`, which count as in an array's `slice`. It gives the same list
     * while the window holds the same rows.
     */
    slice(start?: number, end?: number): SortedView<State, K, V>;
    /**
     * A selector that takes arguments after the state, as {@link View.withArguments} makes.
     *
     * @example
     * sorted.withArguments((all, text: string) => all.filter((row) => row.title.includes(text)).slice(0, 50))
     */
    withArguments<Args extends unknown[], Result>(build: (view: this, ...args: Args) => (state: State) => Result): (state: State, ...args: Args) => Result;
}

/**
 * Makes a view of the map that `select` finds in a state: a selector whose methods make selectors
 * that cost only what changed. Make each once, outside any component.
 *
 * @throws TypeError, from the view, if `select` gives anything but a Keepsake map.
 * @example
 * const open = derive((root: Root) => root.issues.byId).filter((issue) => issue.open);
 * const selectQueue = open.sort(compareBy((issue) => issue.priority));
 */
declare function derive<State, M extends AnyMap>(select: (state: State) => M): View<State, M>;

type Json = null | boolean | number | string | Json[];
/** What `encode` gives: plain data that JSON, `postMessage` and IndexedDB carry unchanged. */
interface Encoded {
    format: 'keepsake';
    version: number;
    value: Json;
}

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
/** Read with the `comparers` and `types` that you wrote with. The names are stored, so keep them for good. */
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
    /**
     * The version of the format to write. Version 2 is shorter and quicker, but a release that has no
     * such option cannot read it. By default 1. Decoding reads both, whatever this says.
     */
    readonly formatVersion?: 1 | 2 | undefined;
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

/**
 * `indexedDbStorage()`, `fileStorage(folder)`, `localStorage`, or another storage of redux-persist's
 * kind. Each method may be async. `setItem` must store an item whole or not at all.
 */
interface JournalStorage {
    /** A missing item is `null` or `undefined`. */
    getItem(key: string): string | null | undefined | PromiseLike<unknown>;
    setItem(key: string, value: string): unknown;
    removeItem(key: string): unknown;
}
interface JournalOptions<State> extends Omit<CodecOptions, 'formatVersion'> {
    readonly storage: JournalStorage;
    /** Journals under different keys never touch each other's items. */
    readonly key: string;
    /** The version of your state's shape: an integer, by default 0. */
    readonly version?: number | undefined;
    /** Turns a state that was stored under an older `version` into today's. */
    migrate?(stored: unknown, storedVersion: number): State | PromiseLike<State>;
    /** Whether to open damaged storage at the newest state before the damage. */
    readonly recover?: boolean | undefined;
    /** No stored item is longer, in characters. By default 250,000, and at least 200. */
    readonly maxItemLength?: number | undefined;
}
/** Stores a state as a snapshot, and then only its changes. */
interface Journal<State> {
    /** The state that was found on opening, if any. */
    readonly restored: State | undefined;
    /** Whether `recover` passed over damage, so that `restored` may be older than the last save. */
    readonly recovered: boolean;
    /**
     * Resolves once `state` or a later one is stored. Saves that are made during a write become one.
     * It costs what changed since the last. Snapshots are written in the background.
     *
     * Rejects with the storage's error, a `CodecError` or a {@link JournalError}. What was stored stays
     * whole, and the next save that succeeds makes up for it.
     */
    save(state: State): Promise<void>;
    /**
     * Saves the state of `store`, now and whenever it changes. Returns a function that stops it.
     * `onSaved` is called with each state once it is stored.
     *
     * @example
     * journal.follow(store, { onError: showProblem });
     */
    follow<Whole>(store: Followed<Whole>, options: {
        readonly select: (whole: Whole) => State;
        readonly onError: (error: unknown) => void;
        readonly onSaved?: ((state: State) => void) | undefined;
    }): () => void;
    follow(store: Followed<State>, options: {
        readonly onError: (error: unknown) => void;
        readonly onSaved?: ((state: State) => void) | undefined;
    }): () => void;
    /** Resolves once all so far is stored. After a failed save, it tries that again. */
    flush(): Promise<void>;
    /**
     * Stores the last state afresh, and removes all older data. Afterwards no item holds anything that
     * this state does not. Saves go on meanwhile.
     */
    compact(): Promise<void>;
    /**
     * Removes what is stored, once the saves before it are done. It works on a full storage, and after
     * a conflict. A later save starts afresh.
     */
    clear(): Promise<void>;
    /** Flushes, stops following, waits for a snapshot in progress, and refuses later saves. */
    close(): Promise<void>;
}
interface Followed<State> {
    getState(): State;
    subscribe(listener: () => void): () => void;
}

/**
 * Removes the journal under `options.key` without opening it. It may be damaged, newer, open in
 * another tab, or on a full storage. A journal that is still open gets a `conflict` at its next save.
 *
 * @example
 * await eraseJournal({ storage: indexedDbStorage(), key: 'tracker' });
 */
declare function eraseJournal(options: Pick<JournalOptions<unknown>, 'storage' | 'key'>): Promise<void>;

/** Why a journal cannot be opened or written. The storage's and the codec's errors pass as they are. */
declare class JournalError extends Error {
    /**
     * - `'damaged'`: an item is missing or fails its checksum, or a change will not replay.
     * - `'newer-version'`: a later version of the application, or of the format, wrote it.
     * - `'conflict'`: another writer, such as a second tab, has written under this key.
     * - `'closed'`: the journal was closed.
     */
    readonly code: 'damaged' | 'newer-version' | 'conflict' | 'closed';
    readonly name = "JournalError";
    constructor(
    /**
     * - `'damaged'`: an item is missing or fails its checksum, or a change will not replay.
     * - `'newer-version'`: a later version of the application, or of the format, wrote it.
     * - `'conflict'`: another writer, such as a second tab, has written under this key.
     * - `'closed'`: the journal was closed.
     */
    code: 'damaged' | 'newer-version' | 'conflict' | 'closed', message: string, options?: {
        cause?: unknown;
    });
}

/**
 * Opens the journal under `options.key`, and reads its state. It writes nothing, but the result of
 * a migration. `State` is taken on trust.
 *
 * Rejects with a {@link JournalError} if what is stored is damaged or newer, and otherwise with the
 * error of the storage, the codec or `migrate`.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'tracker' });
 * const store = configureStore({ reducer, preloadedState: journal.restored });
 * journal.follow(store, { onError: showProblem });
 */
declare function openJournal<State = unknown>(options: JournalOptions<State>): Promise<Journal<State>>;

/** A storage of this package. Its methods need no `this`, so it can be spread into a wrapper. */
interface BuiltInStorage extends JournalStorage {
    getItem(key: string): Promise<string | null>;
    setItem(key: string, value: string): Promise<void>;
    removeItem(key: string): Promise<void>;
    /** The keys of all items, in no particular order. */
    keys(): Promise<string[]>;
}

/**
 * The storage to use in a browser: the IndexedDB database `name`, by default `'keepsake'`.
 * A save is one transaction, so a second writer is always noticed, and it resolves once it is on
 * the disk. The database is opened at the first call, and again if the browser closes it.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'tracker' });
 */
declare function indexedDbStorage(name?: string): BuiltInStorage;

interface ShareOptions<State, Row = Record<PropertyKey, unknown>> extends MergeOptions<Row> {
    /** Puts `state` into the store, at once. It is called when another tab has saved. */
    readonly replace: (state: State) => void;
    /** Is told of a save that failed, and of an error from any other option. */
    readonly onError: (error: unknown) => void;
    /** Is called with each state of this tab's once it is stored. */
    readonly onSaved?: ((state: State) => void) | undefined;
    /** Is told where this tab and another changed the same thing, after `replace`. */
    readonly onConflict?: ((conflicts: MergeConflict[]) => void) | undefined;
}

/**
 * Keeps `store` in step with the other tabs that share the journal's key, and saves it. Use it in the
 * place of `journal.follow`. What another tab saves is merged with this tab's unsaved changes, and
 * given to `replace`. Returns a function that stops it.
 *
 * If another tab clears the journal or stores a newer `version`, `onError` gets a `JournalError`,
 * and this tab saves nothing more.
 *
 * @throws TypeError unless the journal was opened on `indexedDbStorage`.
 * @example
 * shareJournal(journal, store, { replace: (state) => store.dispatch(replaced(state)), onError: showProblem });
 */
declare function shareJournal<State, Whole, Row = Record<PropertyKey, unknown>>(journal: Journal<State>, store: Followed<Whole>, options: ShareOptions<State, Row> & {
    readonly select: (whole: Whole) => State;
}): () => void;
declare function shareJournal<State, Row = Record<PropertyKey, unknown>>(journal: Journal<State>, store: Followed<State>, options: ShareOptions<State, Row>): () => void;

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
 * Makes the action that keeps only the present of every `undoable`.
 *
 * @example
 * store.dispatch(documentOpened(text));
 * store.dispatch(clearHistory()); // undo cannot go back to the document before
 */
declare function clearHistory(): {
    type: 'keepsake/clearHistory';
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

interface MiddlewareOptions {
    readonly immutableCheck: {
        readonly isImmutable: (value: unknown) => boolean;
    };
    readonly serializableCheck: {
        readonly isSerializable: (value: unknown) => boolean;
        readonly getEntries: (value: unknown) => [string, unknown][];
        /** The actions of redux-persist that carry a callback or an error. */
        readonly ignoredActions: string[];
    };
}
/**
 * Options for Redux Toolkit's `getDefaultMiddleware`. Its development checks then accept
 * collections, records, tuples and timelines, and still report what cannot be serialised inside
 * them. After the first, a dispatch checks only what changed in a collection.
 *
 * @example
 * configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
 */
declare const middlewareOptions: MiddlewareOptions;
/**
 * {@link middlewareOptions}, with options of their own. Like Redux Toolkit's checks, they act only in
 * development.
 *
 * - `isSerializable` accepts further values. It is asked only about those that would be reported.
 * - `freeze` freezes the plain objects and arrays that each action adds to the state, inside
 *   collections too, so that a stray write throws. It costs what changed.
 *
 * @example
 * const options = createMiddlewareOptions({ isSerializable: (value) => value instanceof Date });
 * configureStore({ reducer, middleware: (getDefault) => getDefault(options) });
 */
declare function createMiddlewareOptions(options?: {
    readonly isSerializable?: ((value: unknown) => boolean) | undefined;
    readonly freeze?: boolean | undefined;
}): MiddlewareOptions;

/**
 * Wraps one of redux-persist's reconcilers. State that was stored before its reducer was wrapped in
 * `undoable` becomes the first step. And where `autoMergeLevel2` would spread a collection, a record,
 * a timeline or any other instance into a plain object, it comes back whole.
 *
 * @example
 * persistReducer({ ...config, stateReconciler: persistReconciler(autoMergeLevel1) }, reducer);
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
 * `persistReducer`. Slices stored without it are read as they are. Stored state that cannot be read reaches the application as the `err` of the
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
type HistoryAction = TimelineAction | ReturnType<typeof clearHistory>;
/**
 * Makes a reducer whose state is a `Timeline` of the states of `reducer`, and which answers `undo()`,
 * `redo()`, `jump(index)` and `clearHistory()`. A preloaded state that is no timeline becomes the first step.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * The reducer throws one for a timeline that went through JSON, and not through `encode` and `decode`.
 * @throws RangeError unless `limit` is a positive integer or `Infinity`.
 * @example
 * const store = configureStore({ reducer: { todos: undoable(todos.reducer, { limit: 100 }) } });
 * store.dispatch(undo());
 * store.getState().todos.present;
 */
declare function undoable<State, Action extends {
    type: string;
}>(reducer: (state: State | undefined, action: Action) => State, options?: UndoableOptions<NoInfer<State>, NoInfer<Action>>): NoInfer<(state: Timeline<State> | State | undefined, action: Action | HistoryAction) => Timeline<State>>;

type Outcome<State> = NoInfer<State | Draft<State>> | void;
/**
 * Makes a recipe of `produce` a case reducer of `createSlice`, or a plain reducer. Redux Toolkit's
 * entity adapter, reducers, `current`, `original` and `isDraft` accept its drafts. Given a draft,
 * the reducer changes it in place, so one case reducer can call another.
 *
 * @example
 * reducers: {
 *   closed: drafted((state, { payload: id }: PayloadAction<number>) => {
 *     state.byId.getOrThrow(id).open = false;
 *   }),
 * }
 */
declare function drafted<State, Args extends [action?: {
    type: string;
}] = [action: {
    type: string;
}]>(recipe: (state: NoInfer<Draft<State>>, ...args: Args) => Outcome<State>): (state: State, ...args: Args) => State;

/** What names a row. `1` and `'1'` are one id. */
type EntityId = number | string;
/** The type of the option `sortComparer`. */
type Comparer<T> = (a: T, b: T) => number;
/** The type of the option `selectId`. */
type IdSelector<T, Id extends EntityId> = (model: T) => Id;
/** The fields to change in one row. */
type Update<T, Id extends EntityId> = {
    id: Id;
    changes: Partial<T>;
};
/** The state of an entity adapter: the rows by id, in order of insertion. */
interface EntityState<T, Id extends EntityId> {
    entities: ImmutableOrderedMap<Id, T>;
}
/** Redux Toolkit's form of the state. */
type PlainState<T, Id extends EntityId> = {
    ids: Id[];
    entities: Record<Id, T>;
};
/** An {@link EntityState}, or Immer's or Keepsake's draft of one. */
type StateOrDraft<Id> = {
    entities: {
        readonly size: number;
        has(id: Id): boolean;
    };
};
/** `createSlice` tries a case reducer on `any`, which would otherwise become the state's type. */
type Known<S, T, Id extends EntityId> = 0 extends 1 & S ? EntityState<T, Id> : S;
type ActionOf<Payload> = {
    payload: Payload;
    type: string;
};
type Rows<T, Id extends EntityId> = readonly T[] | Record<Id, T>;
/** Changes a draft in place and returns it. Given a plain state, it returns the next one. */
type Operation<T, Id extends EntityId, Payload> = {
    <S extends StateOrDraft<Id>>(state: Known<S, T, Id>, payload: Payload): S;
    <S extends StateOrDraft<Id>>(state: Known<S, T, Id>, action: ActionOf<Payload>): S;
};
type SelectorOptions = {
    /** Reselect's `createSelector`, or one like it. Each selector is then made with it. */
    createSelector?: (...selectors: never[]) => unknown;
};
/** What `getSelectors` gives. They also accept drafts. */
interface EntitySelectors<T, V, Id extends EntityId> {
    /** The ids, in the order of `selectAll`. It is the same array while it holds the same ids. */
    selectIds: (state: V) => Id[];
    selectEntities: (state: V) => ImmutableOrderedMap<Id, T>;
    /** The rows by `sortComparer`, and then by insertion. It is the same array while it holds the same rows. */
    selectAll: (state: V) => T[];
    selectTotal: (state: V) => number;
    /** Gives `undefined` for an id that is not stored, though as in Redux Toolkit its type does not say so. */
    selectById: (state: V, id: Id) => T;
    /** The rows of those ids that are stored, in the order given. */
    selectByIds: (state: V, ids: readonly Id[]) => T[];
}
/** What {@link createEntityAdapter} gives. */
interface EntityAdapter<T, Id extends EntityId> {
    selectId: IdSelector<T, Id>;
    sortComparer: false | Comparer<T>;
    getInitialState(state?: undefined, entities?: Rows<T, Id>): EntityState<T, Id>;
    getInitialState<S extends object>(state: S, entities?: Rows<T, Id>): EntityState<T, Id> & S;
    getSelectors(selectState?: undefined, options?: SelectorOptions): EntitySelectors<T, StateOrDraft<Id>, Id>;
    getSelectors<V>(selectState: (state: V) => EntityState<T, Id>, options?: SelectorOptions): EntitySelectors<T, V, Id>;
    /** Adds a row, unless its id is taken. */
    addOne: Operation<T, Id, T>;
    addMany: Operation<T, Id, Rows<T, Id>>;
    /** Adds or replaces a row. A stored row with the same contents is kept. */
    setOne: Operation<T, Id, T>;
    setMany: Operation<T, Id, Rows<T, Id>>;
    /** Makes these the only rows, in this order. Stored rows with the same contents are kept. */
    setAll: Operation<T, Id, Rows<T, Id>>;
    /** Changes some fields of a row, if it is stored. A row whose id changes keeps its place. */
    updateOne: Operation<T, Id, Update<T, Id>>;
    updateMany: Operation<T, Id, readonly Update<T, Id>[]>;
    /** Adds a row, or copies its fields into the stored one. */
    upsertOne: Operation<T, Id, T>;
    upsertMany: Operation<T, Id, Rows<T, Id>>;
    removeOne: Operation<T, Id, Id>;
    /** Takes ids, or `{ where }` to remove each row that has all of those fields' values. */
    removeMany: Operation<T, Id, {
        where: Partial<T>;
    }> & Operation<T, Id, readonly Id[]>;
    removeAll<S extends StateOrDraft<Id>>(state: Known<S, T, Id>): S;
    /**
     * Converts Redux Toolkit's `{ ids, entities }`, and keeps other fields. A converted state is returned,
     * and one that went through `JSON.stringify` is restored.
     */
    fromPlain<S extends {
        ids: readonly Id[];
        entities: Record<Id, T>;
    } | EntityState<T, Id>>(state: S): 0 extends 1 & S ? S : EntityState<T, Id> & Omit<S, 'ids' | 'entities'>;
    /** Converts to Redux Toolkit's `{ ids, entities }`, and keeps other fields. */
    toPlain<S extends EntityState<T, Id>>(state: S): PlainState<T, Id> & Omit<S, 'entities'>;
}

/**
 * Redux Toolkit's entity adapter, over an `ImmutableOrderedMap`. An operation costs what its
 * argument holds, and a row that is given again with the same contents keeps its identity.
 *
 * @example
 * const adapter = createEntityAdapter<Post>({ sortComparer: (a, b) => b.date - a.date });
 * const posts = createSlice({
 *   name: 'posts',
 *   initialState: adapter.getInitialState(),
 *   reducers: { added: adapter.addOne, fetched: adapter.setAll },
 * });
 */
declare function createEntityAdapter<T, Id extends EntityId>(options: {
    selectId: IdSelector<T, Id>;
    sortComparer?: false | Comparer<T>;
}): EntityAdapter<T, Id>;
/** The same, for rows that have a field `id`. */
declare function createEntityAdapter<T extends {
    id: EntityId;
}>(options?: {
    sortComparer?: false | Comparer<T>;
}): EntityAdapter<T, T['id']>;

export { CodecError, FrozenMap, FrozenSet, ImmutableArray, ImmutableList, ImmutableMap, ImmutableOrderedMap, ImmutableOrderedSet, ImmutableQueue, ImmutableSet, ImmutableSortedMap, ImmutableSortedSet, ImmutableStack, JournalError, Timeline, applyJsonPatch, applyPatch, castDraft, clearHistory, compare, compareBy, compareItems, comparerBy, createEntityAdapter, createMiddlewareOptions, current, decode, defaultComparer, deleteIn, derive, devToolsOptions, diff, drafted, encode, equalityTester, equals, eraseJournal, fromPlain, getIn, hasIn, hash, identityComparer, ignoreCaseComparer, indexedDbStorage, invertPatch, isDraft, jump, mergeDeep, mergeVersions, middlewareOptions, openJournal, original, parse, persistReconciler, persistTransform, produce, record, redo, reversed, setIn, shareJournal, snapshotSerializer, stringify, structuralComparer, toJsonPatch, toPlain, tuple, undo, undoable, updateIn };
export type { CodecOptions, CodecType, Comparator, CompareOptions, Comparer, ComparerOptions, DeepPartial, Draft, Encoded, EntityAdapter, EntityId, EntitySelectors, EntityState, EqualityComparer, FromPlain, FrozenMapFactory, FrozenSetFactory, GroupedView, IdSelector, ImmutableArrayBuilder, ImmutableArrayFactory, ImmutableListBuilder, ImmutableListFactory, ImmutableMapBuilder, ImmutableMapFactory, ImmutableOrderedMapBuilder, ImmutableOrderedMapFactory, ImmutableOrderedSetBuilder, ImmutableOrderedSetFactory, ImmutableQueueBuilder, ImmutableQueueFactory, ImmutableRecord, ImmutableSetBuilder, ImmutableSetFactory, ImmutableSortedMapBuilder, ImmutableSortedMapFactory, ImmutableSortedSetBuilder, ImmutableSortedSetFactory, ImmutableStackBuilder, ImmutableStackFactory, Journal, JournalOptions, JournalStorage, JsonPatchInput, JsonPatchOperation, MapChange, MergeChoice, MergeConflict, MergeOptions, MergeResult, Patch, PatchOperation, PersistOptions, PersistTransform, SequenceEdit, SetChange, SetLike, SnapshotSerializer, SortedView, TimelineAction, TimelineFactory, TimelineOptions, ToPlain, Tuple, UndoableOptions, Update, ValueObject, View };
