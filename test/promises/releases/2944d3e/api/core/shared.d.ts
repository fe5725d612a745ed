/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
type Comparator<T> = (a: T, b: T) => number;

/** Key of a value's {@link Traits}. Builders have none. */
declare const TRAITS: unique symbol;
/** Key of the method that makes a value of the same kind and options from other contents. */
declare const REBUILD: unique symbol;
/**
 * Key of the method with which a map or a set tells how it differs from another of its kind and
 * options, without visiting what they share. It gives {@link Unshared}, or `undefined` if it cannot
 * read the other's nodes. Unlike `diff`, it misses no change of order, and no swap of equal keys.
 */
declare const UNSHARED: unique symbol;
/** Key of the method with which an ordered map gives an entry another key, in the same place. */
declare const REKEY: unique symbol;
/** Key of the method with which a draft gives its contents so far, as a sealed value. */
declare const CURRENT: unique symbol;
interface UnsharedEntry {
    readonly key: unknown;
    /** Means nothing in a set. */
    readonly value: unknown;
    /** The entry's position, where insertion order counts. Entries are then listed by position. */
    readonly index?: number;
}
/** Some entries of each side. All the others are identical in both, and in the same order. */
type Unshared = [before: UnsharedEntry[], after: UnsharedEntry[]];
interface Traits {
    /** The public name, such as `'ImmutableList'`. */
    readonly kind: string;
    /** Iteration yields items (`sequence`, `set`) or `[key, value]` pairs (`map`). */
    readonly shape: 'sequence' | 'map' | 'set' | 'record';
    /** Whether iteration order is part of the value. */
    readonly ordered: boolean;
    /** Missing on the values of an older installed copy: read it with `writesOf`. */
    readonly writes?: Writes;
}
/**
 * How a kind is written to.
 *
 * - `key`: by `set` or `add`, and `delete`, each of which copies one path.
 * - `index`: by `set` and `replaceRange`, each of which copies one path.
 * - `copy`: by the same methods, which copy every item.
 * - `top`: by `push` and `pop`, as a stack is.
 * - `ends`: by `enqueue` and `dequeue`, as a queue is.
 * - `rebuild`: only by building it again, as a frozen map is.
 * - `fixed`: by building it again with the same fields or length, as a record is.
 * - `none`: not at all. Paths, patches and drafts do not look inside it.
 */
type Writes = 'key' | 'index' | 'copy' | 'top' | 'ends' | 'rebuild' | 'fixed' | 'none';
declare function traitsOf(value: unknown): Traits | undefined;
declare function isKind(value: unknown, traits: Traits): boolean;
/** Stands for "no value" where `undefined` could be a stored one. Never leaves the library. */
declare const ABSENT: unique symbol;
type Absent = typeof ABSENT;

/** How a container's keys are ordered. Containers of different rank are never equal. */
type KeyRule = [rank?: unknown, order?: Comparator<unknown>];

/** Decides which values count as the same. */
interface EqualityComparer<T> {
    /** Must be reflexive, symmetric and transitive. */
    equals(a: T, b: T): boolean;
    /** Must give equal values the same number. */
    hash(value: T): number;
    /** An order in which equal values tie. It keeps keys with one hash searchable in O(log n). */
    compare?(a: T, b: T): number;
}
/** Names a built-in comparer or comparator. A spread or derived copy of it does not carry the name. */
declare function builtIn<Comparer extends object>(name: string, comparer: Comparer): Comparer;
/** The name of a built-in comparer from any installed copy, or `undefined` for a user's. */
declare function builtInName(comparer: object): string | undefined;
declare function sameComparer(a: object, b: object): boolean;
/** A hashed container's keys go by its own comparer. Without a `compare`, they all tie. */
declare function keyRuleOf({ comparer }: {
    comparer?: EqualityComparer<unknown>;
}): KeyRule;
/** The default comparer's order. A timeline has a record's shape, but goes by identity. */
declare const orderKeys: (a: unknown, b: unknown) => number;
/** {@link equals} and {@link hash}: what every collection uses unless told otherwise. */
declare const defaultComparer: Required<EqualityComparer<unknown>>;
/** The default comparer without its order, which only keys need, and so only they should bundle. */
declare const itemComparer: EqualityComparer<unknown>;
/** Whether identical items may be skipped. A caller's own comparer is shown every item. */
declare function skipsShared(comparer: object): boolean;
declare function hashWith<T>(comparer: EqualityComparer<T>, value: T): number;
declare function keysEqual<T>(comparer: EqualityComparer<T>, a: T, b: T): boolean;
/** The key to store: like `Map`, turns `-0` into `0`, unless the comparer tells them apart. */
declare function storedKey<T>(comparer: EqualityComparer<T>, key: T): T;

/** An object that is compared by contents. Equal objects must have equal hash codes. */
interface ValueObject {
    equals(other: unknown): boolean;
    hashCode(): number;
}
declare function isValueObject(value: unknown): value is ValueObject;
/**
 * Compares primitives as `Map` does, value objects by contents, and other objects by identity.
 *
 * @example
 * equals(tuple(1, NaN), tuple(1, NaN)) // true
 * equals([1], [1]) // false: arrays are mutable
 */
declare function equals(a: unknown, b: unknown): boolean;

/** A collection or builder, the name of one for a static method, or `''` for a function. */
type Receiver = object | string;
declare const MAX_SIZE = 2147483647;
/** For every error about a field that a record lacks. */
declare const OPTIONAL_FIELD_ADVICE = "If the field is optional, give it as undefined when making the record";
/** `ImmutableList.set: <problem>` */
declare function message(receiver: Receiver, method: string, problem: string): string;
declare function wrongType(receiver: Receiver, method: string, name: string, expected: string, value: unknown): TypeError;
declare function checkFunction(receiver: Receiver, method: string, value: unknown, name?: string): void;
declare function checkIterable(receiver: Receiver, method: string, value: unknown, name?: string): void;
declare function checkComparer(receiver: Receiver, method: string, value: unknown): void;
declare function checkSize(receiver: Receiver, method: string, size: number): void;
/** Whether `index` is an integer in `0..size-1`. */
declare function isIndex(index: number, size: number): boolean;
/** Requires an integer in `min..max`, both included. */
declare function checkIndex(receiver: Receiver, method: string, name: string, index: number, max: number, min?: number): void;
/** The items of `iterable` as an array that may be the caller's own: read it, never keep it. */
declare function borrowItems<T>(receiver: Receiver, method: string, iterable: Iterable<T>, name?: string): readonly T[];

/** Options of the hashed collections. */
interface ComparerOptions<K> {
    /** Decides which keys are the same. By default, `defaultComparer`. */
    readonly comparer?: EqualityComparer<K> | undefined;
}
/**
 * Reads the one option that a factory takes. A number in the place of options is the index that
 * `rows.map(ImmutableSet.from)` passes, and is ignored. An object with other keys only, such as a
 * bare comparer, is refused: ignoring it would silently change which keys are the same.
 */
declare function readOption<Options extends object, Key extends keyof Options & string>(receiver: Receiver, method: string, options: Options | number | undefined, key: Key): Options[Key] | undefined;
/** The comparer that `options` name, or else the one inherited from a source of the same kind. */
declare function readComparer<K>(traits: Traits, method: string, options: ComparerOptions<K> | number | undefined, source?: unknown): EqualityComparer<K>;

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

/** An iterator that has the native helpers (`map`, `take`, …) wherever the runtime does. */
type CollectionIterator<T> = IteratorObject<T, undefined, unknown>;
/** The base of every iterator. Node 20 has the built-in prototype, but no global that names it. */
declare const BaseIterator: new <T>() => CollectionIterator<T>;
/**
 * Builds an iterator's result. A `next` that ends in one call of this has a single allocation,
 * which the optimiser removes from a `for…of` loop; with two `return`s of literals it cannot.
 */
declare function iteration<T>(done: boolean, value: unknown): IteratorResult<T, undefined>;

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
/** Chooses the value for a key that both sides of a merge have. */
type Resolver<K, V> = (mine: V, theirs: V, key: K) => V;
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

export { ABSENT, BaseIterator, CURRENT, MAX_SIZE, OPTIONAL_FIELD_ADVICE, REBUILD, REKEY, TRAITS, UNSHARED, borrowItems, builtIn, builtInName, checkComparer, checkFunction, checkIndex, checkIterable, checkSize, defaultComparer, equals, hashWith, isIndex, isKind, isValueObject, itemComparer, iteration, keyRuleOf, keysEqual, message, orderKeys, readComparer, readOption, record, sameComparer, skipsShared, storedKey, traitsOf, wrongType };
export type { Absent, Builds, CollectionIterator, Comparator, ComparerOptions, Editable, Entries, EqualityComparer, ImmutableRecord, MapBuilder, MapChange, MapReads, MapWrites, Members, PersistentMap, PersistentSet, Reads, Receiver, RecordMethods, Resolver, Sequence, SequenceBuilder, SequenceEdit, SequenceReads, SequenceWrites, SetBuilder, SetChange, SetLike, SetReads, Traits, Unshared, UnsharedEntry, Value, ValueObject, Writes };
