import { Receiver, Absent, MapChange, SetChange, TRAITS, Traits, EqualityComparer, CollectionIterator, REBUILD, Entries, Resolver, Editable, MapBuilder, BaseIterator, SequenceEdit, Members, SetReads, Unshared, Writes } from './shared.js';
import { Comparator } from './index.js';
export { ABSENT, Builds, CURRENT, ComparerOptions, MAX_SIZE, MapReads, MapWrites, OPTIONAL_FIELD_ADVICE, PersistentMap, PersistentSet, REKEY, Reads, RecordMethods, Sequence, SequenceBuilder, SequenceReads, SequenceWrites, SetBuilder, SetLike, UNSHARED, UnsharedEntry, Value, borrowItems, builtIn, builtInName, checkComparer, checkFunction, checkIndex, checkIterable, checkSize, defaultComparer, hashWith, isIndex, isKind, isValueObject, itemComparer, iteration, keyRuleOf, keysEqual, message, orderKeys, readComparer, readOption, sameComparer, skipsShared, storedKey, traitsOf, wrongType } from './shared.js';

/** Truncates towards zero, and reads `NaN` as zero. */
declare function toInteger(receiver: Receiver, method: string, name: string, value: unknown): number;
/** A position in `0..size`. A negative one counts from the end. */
declare function toBound(receiver: {
    readonly size: number;
}, method: string, name: 'start' | 'end', value: number | undefined): number;

/** The same for `toString()`: about ten lines of a terminal. */
declare const DISPLAY_ROOM = 800;
/** Room for the whole of any path that a person would write. */
declare const PATH_ROOM = 400;
/** Shows any value in about `room` characters. Never throws. */
declare function describe(value: unknown, room?: number): string;

declare function isObject(value: unknown): value is object;
declare function isIterable(value: unknown): value is Iterable<unknown>;
/** An object made by a literal, `JSON.parse` or `Object.create(null)`. */
declare function isPlainObject(value: unknown): value is Record<string, unknown>;
/** `'Date'`, `'Map'`, `'Uint8Array'` and so on. */
declare function tagOf(value: unknown): string;
declare function isDate(value: unknown): value is Date;
/** A base class whose instances inherit from `prototype` without running its constructor. */
declare function inheriting<T>(prototype: object): new () => T;

/** Keeps the deepest recursion well inside the default stack of every engine. */
declare const MAX_NESTING = 1000;
declare function enter(operation: string): void;
declare function leave(): void;

/** Whether the engine threw `error` for want of stack. Each has its own error, so this provokes one. */
declare function isStackOverflow(error: unknown): boolean;

type Owner = object | null;
declare function newOwner(): Owner;

/** The contents of a map or a set while they are being written. */
interface Writer<K, V> {
    readonly size: number;
    owner: Owner;
    /** Stores `value`, or removes the key if that is `ABSENT`. `method` is for errors to name. */
    write(key: K, value: V | Absent, method: string): void;
}
/** A sealed map or set, as its builder needs it. */
interface Batched<W> {
    toWriter(owner: Owner): W;
    /** The collection that holds what `writer` does: the receiver, if nothing changed. */
    withContents(writer: W): this;
}
/** The state of a map's or a set's builder: a writer, and the collection last sealed from it. */
declare class Batch<K, V, W extends Writer<K, V>, Sealed extends Batched<W>> {
    private readonly builder;
    private sealed;
    writer: W;
    /** The method that is writing, if any: its comparer could try to start another write. */
    private writing;
    constructor(builder: object, sealed: Sealed);
    /** Says whether the size changed. */
    write(method: string, key: K, value: V | Absent): boolean;
    seal(): Sealed;
    load(sealed: Sealed): void;
}

/** Receives one difference between two keyed collections. At most one side is `ABSENT`. */
type ChangeFactory<K, V, Change> = (key: K, before: V | Absent, after: V | Absent) => Change;
declare function mapChange<K, V>(key: K, before: V | Absent, after: V | Absent): MapChange<K, V>;
declare function setChange<T>(value: T, before: unknown): SetChange<T>;

type Comparer$1 = EqualityComparer<unknown>;
/** What these functions need of a sealed collection or a tuple. */
interface Contents extends Iterable<unknown> {
    readonly [TRAITS]: Traits;
    readonly size?: number;
    /** Hashed kinds only. */
    readonly comparer?: Comparer$1;
    /** A faster test against an instance of the same class with the same size and key comparer. */
    equalsSibling?(other: this, comparer: Comparer$1): boolean;
}
declare function contentsEqual(self: Contents, other: unknown, comparer?: Comparer$1, scan?: (self: Contents, other: Contents, comparer: Comparer$1) => boolean): boolean;
declare function sameItems(self: Contents, other: Contents, comparer: Pick<Comparer$1, 'equals'>): boolean;
/** Kept beside the collections, not in them: most are never hashed, and none pays for a field. */
declare const defaultHashes: WeakMap<object, number>;
declare function contentsHash(self: Contents, comparer?: Comparer$1, append?: (code: number, item: unknown, comparer: Comparer$1, self: Contents) => number): number;

interface Sealable<Sealed> {
    seal(): Sealed;
}
/** `collection.edit(fn)` */
declare function edit<Builder extends Sealable<unknown>>(collection: {
    toBuilder(): Builder;
}, fn: (builder: Builder) => void): ReturnType<Builder['seal']>;
/** Two writes that overlap cannot both be kept, so one is refused rather than lost. */
declare function overlappingWrite(builder: object, method: string): Error;

interface Guards<Collection> {
    is(value: unknown): value is Collection;
    [Symbol.hasInstance](value: unknown): value is Collection;
}
/** Completes a collection's statics with `is` and `instanceof`. */
declare function factory<Factory extends Guards<unknown>>(traits: Traits, statics: Omit<Factory, keyof Guards<unknown>>): Factory;
/**
 * Freezes a value that a whole program shares, such as the empty list, so that a stray
 * `Object.assign` cannot spoil it for everyone. Freezing every version would slow each update.
 */
declare const shared: <T>(value: T) => T;

type Comparer = EqualityComparer<unknown>;
declare function sameEntries(self: Contents, other: Contents, values: Comparer): boolean;
declare function appendEntry(code: number, item: unknown, values: Comparer, self: Contents): number;

declare const INSPECT: unique symbol;
/** The arguments of an {@link INSPECT} method. `depth` is `null` where there is no limit. */
type Inspection = [
    depth: number,
    options: {
        readonly maxArrayLength?: number;
    },
    inspect: (value: unknown, options: object) => string
];
/** `partsOf` gives a title, a native stand-in for `value`, and any text to follow it. */
declare function inspected(value: object, [depth, options, inspect]: Inspection, partsOf: () => [title: string, contents: object, rest?: string]): string;

/** Returns something truthy to stop a walk. */
type Visitor<K, V> = (value: V, key: K) => unknown;
/** The reads of every collection and builder. `K` is an index where there are no keys. */
declare abstract class Reader<K, V, Item> {
    abstract readonly size: number;
    abstract readonly [Symbol.toStringTag]: string;
    abstract [Symbol.iterator](): CollectionIterator<Item>;
    /** Visits the values in order, and returns whether the visitor stopped early. */
    walk(visit: Visitor<K, V>): boolean;
    get isEmpty(): boolean;
    forEach(fn: (value: V, key: K, collection: this) => void, thisArg?: unknown): void;
    toArray(): Item[];
    toJSON(): Item[];
    toString(): string;
    [INSPECT](...inspection: Inspection): string;
}

type Callback<K, V, Self, Result = unknown> = (value: V, key: K, collection: Self) => Result;
type Reducer<K, V, Self, Total> = (total: Total, value: V, key: K, collection: Self) => Total;
/** The folds and searches of sequences, maps and sets. */
declare abstract class Searchable<K, V, Item> extends Reader<K, V, Item> {
    some(predicate: Callback<K, V, this>): boolean;
    every(predicate: Callback<K, V, this>): boolean;
    find(predicate: Callback<K, V, this>): V | undefined;
    reduce<Total>(fn: Reducer<K, V, this, Total>, ...initial: [Total?]): Total;
    /** `reduce` by the engine: two to four times as fast as `fold`, whose total lives in a closure. */
    protected foldFrom?<Total>(fn: Reducer<K, V, this, Total>, total: Total): Total;
    /** Without an initial value, starts from the first value that `walk` visits. */
    protected fold<Total>(method: string, walk: (this: this, visit: Visitor<K, V>) => boolean, fn: Reducer<K, V, this, Total>, initial: [Total?]): Total;
}

/** The reads of every map and map builder. */
declare abstract class MapReader<K, V> extends Searchable<K, V, [K, V]> {
    abstract get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback;
    abstract keys(): CollectionIterator<K>;
    abstract values(): CollectionIterator<V>;
    abstract entries(): CollectionIterator<[K, V]>;
    abstract walk(visit: Visitor<K, V>): boolean;
    [Symbol.iterator](): CollectionIterator<[K, V]>;
    has(key: K): boolean;
    getOrThrow(key: K): V;
    toObject(): Record<string, V>;
}

/** The writes that a map and its builder both make through `get` and `set`. */
declare abstract class MapUpdater<K, V> extends MapReader<K, V> {
    abstract set(key: K, value: V): this;
    update(key: K, fn: (value: V | undefined) => V): this;
    updateExisting(key: K, fn: (value: V) => V): this;
}

/** What the bulk writes need of a builder. */
interface AnyMapBuilder<K, V> extends Pick<MapReader<K, V>, 'get'>, Sealable<unknown> {
    set(key: K, value: V): unknown;
    delete(key: K): unknown;
}
/** The writes that every persistent map can make through `set`, `delete` and its builder. */
declare abstract class BaseMap<K, V> extends MapUpdater<K, V> {
    abstract get [TRAITS](): Traits;
    abstract [REBUILD](entries: Entries<K, V>): this;
    abstract toBuilder(): AnyMapBuilder<K, V>;
    equals(other: unknown, comparer?: EqualityComparer<V>): boolean;
    hashCode(comparer?: EqualityComparer<V>): number;
    clear(): this;
    deleteAll(keys: Iterable<K>): this;
    merge(other: Entries<K, V>, resolve?: Resolver<K, V>): this;
    /** Merges entry by entry. Subclasses take a shortcut where `other` has the same layout. */
    protected mergeChecked(other: Entries<K, V>, resolve: Resolver<K, V> | undefined): this;
    edit(fn: (builder: ReturnType<this['toBuilder']>) => void): this;
    asReadonlyMap(): ReadonlyMap<K, V>;
}

/** The builders of maps. Whole reads run on a sealed snapshot. */
declare abstract class BaseMapBuilder<K, V, W extends Writer<K, V>, Sealed extends BaseMap<K, V> & Batched<W>> extends MapUpdater<K, V> {
    protected readonly batch: Batch<K, V, W, Sealed>;
    constructor(source: Sealed);
    get size(): number;
    set(key: K, value: V): this;
    delete(key: K): boolean;
    seal(): Sealed;
    load(map: Sealed): void;
    keys(): CollectionIterator<K>;
    values(): CollectionIterator<V>;
    entries(): CollectionIterator<[K, V]>;
    walk(visit: Visitor<K, V>): boolean;
    clear(): void;
    deleteAll(keys: Iterable<K>): this;
    merge(other: Entries<K, V>, resolve?: Resolver<K, V>): this;
}

/** Checks `entries`, and takes them apart into two new arrays. */
declare function splitEntries<K, V>(receiver: Receiver, method: string, entries: Entries<K, V>, name?: string): [keys: K[], values: V[]];
declare function objectEntries<V>(kind: string, object: Readonly<Record<string, V>>): [string, V][];
interface Groups<K, T> {
    get(key: K): T[] | undefined;
    set(key: K, group: T[]): unknown;
}
/** Fills the empty builder `groups`, and returns it. */
declare function groupInto<K, T, Builder extends Groups<K, T>>(kind: string, groups: Builder, items: Iterable<T>, keyOf: (item: T, index: number) => K): Builder;

type AnyEntries = Entries<unknown, unknown>;
type AnyMap = Editable<MapBuilder<unknown, unknown[], unknown>>;
/** The statics of a hashed map, given how to make an empty one and how to read entries as one. */
declare function hashedMapFactory<Factory extends Guards<unknown>>(traits: Traits, emptyUnder: (comparer: EqualityComparer<unknown>) => AnyMap, toMap: (receiver: Receiver, method: string, entries: AnyEntries, comparer: EqualityComparer<unknown>) => unknown): Factory;

/** Yields `project(item, index)` for each item of another iterator. */
declare class MappedIterator<T, U> extends BaseIterator<U> {
    #private;
    constructor(source: Iterator<T>, project: (item: T, index: number) => U);
    next(): IteratorResult<U, undefined>;
}

interface Reloadable<Sealed> extends Sealable<Sealed> {
    /** Replaces the builder's contents, so that `seal` returns `sealed` until the next write. */
    load(sealed: Sealed): void;
}
/** Gives a builder a bulk write that happens whole or not at all, by way of a persistent one. */
declare function rewrite<Sealed>(builder: Reloadable<Sealed>, method: string, change: (sealed: Sealed) => Sealed): void;

/** An optional start index, then an optional comparer. */
type SearchArguments<T> = [(number | EqualityComparer<T>)?, EqualityComparer<T>?];
/** The reads of lists, arrays and their builders. */
declare abstract class SequenceReader<T> extends Searchable<number, T, T> {
    abstract get(index: number): T | undefined;
    /** Iterates over `start..end-1`, given `0 <= start <= end <= size`. */
    abstract iterate(start: number, end: number, reversed: boolean): CollectionIterator<T>;
    at(index: number): T | undefined;
    first(): T | undefined;
    last(): T | undefined;
    [Symbol.iterator](): CollectionIterator<T>;
    values(start?: number, end?: number): CollectionIterator<T>;
    valuesReversed(): CollectionIterator<T>;
    keys(): CollectionIterator<number>;
    entries(): CollectionIterator<[number, T]>;
    toArray(): T[];
    join(separator?: string): string;
    reduceRight<Total>(fn: Reducer<number, T, this, Total>, ...initial: [Total?]): Total;
    findIndex(predicate: Callback<number, T, this>): number;
    findLastIndex(predicate: Callback<number, T, this>): number;
    findLast(predicate: Callback<number, T, this>): T | undefined;
    indexOf(value: T, ...rest: SearchArguments<T>): number;
    lastIndexOf(value: T, ...rest: SearchArguments<T>): number;
    includes(value: T, ...rest: SearchArguments<T>): boolean;
    binarySearch(value: T, order?: Comparator<T>): number;
    /** The first index, from `start` on in the given direction, that `test` accepts, or -1. */
    private seek;
    protected search(method: string, value: T, reversed: boolean, [second, third]: SearchArguments<T>): number;
    /** Whether replacing `start..end-1` with `items` would change nothing. */
    protected holds(start: number, end: number, items: readonly T[]): boolean;
    protected checkRange(method: string, start: number, end: number): void;
    /** The range that `splice(...args)` removes. Only a count that is left out means "the rest". */
    protected spliceRange(args: readonly unknown[]): [start: number, end: number];
}

/** The writes of lists and arrays, in terms of four primitives. */
declare abstract class BaseSequence<T> extends SequenceReader<T> {
    abstract get [TRAITS](): Traits;
    abstract set(index: number, value: T): this;
    /** Makes a sequence of this kind. It may keep `items`, which nobody else holds. */
    protected abstract create(items: unknown[]): this;
    /** The items `start..end-1`, given `0 <= start <= end <= size`. */
    protected abstract cut(start: number, end: number): this;
    /** Replaces a valid range. Checks `items` and the new size, and detects a no-op. */
    abstract replace(method: string, start: number, end: number, items: Iterable<T>): this;
    [REBUILD](items: Iterable<T>): this;
    equals(other: unknown, comparer?: EqualityComparer<T>): boolean;
    hashCode(comparer?: EqualityComparer<T>): number;
    clear(): this;
    update(index: number, fn: (item: T) => T): this;
    insert(index: number, value: T): this;
    removeAt(index: number): this;
    remove(value: T, comparer?: EqualityComparer<T>): this;
    move(from: number, to: number): this;
    slice(start?: number, end?: number): this;
    concat(...iterables: Iterable<T>[]): this;
    insertAll(index: number, items: Iterable<T>): this;
    replaceRange(start: number, end: number, items?: Iterable<T>): this;
    splice(...args: unknown[]): this;
    filter(predicate: Callback<number, T, this>): this;
    /** The result's type is left to the public interface, which knows the kind. */
    flatMap(fn: Callback<number, T, this>): never;
    reverse(): this;
    sort(order?: Comparator<T>): this;
    /** A sequence of `items`, which nobody else holds: the receiver, if it has exactly those. */
    protected withItems(items: unknown[]): this;
}

/** The builders of lists and arrays. Whole reads run on a sealed snapshot. */
declare abstract class BaseSequenceBuilder<T, Sealed extends BaseSequence<T>> extends SequenceReader<T> {
    abstract seal(): Sealed;
    abstract load(sealed: Sealed): void;
    abstract set(index: number, value: T): this;
    /** Replaces a valid range in place, and checks the new size. Does not keep `items`. */
    protected abstract write(method: string, start: number, end: number, items: readonly T[]): this;
    iterate(start: number, end: number, reversed: boolean): CollectionIterator<T>;
    walk(visit: Visitor<number, T>): boolean;
    clear(): void;
    update(index: number, fn: (item: T) => T): this;
    insert(index: number, value: T): this;
    removeAt(index: number): T;
    unshift(...items: T[]): this;
    pop(): T | undefined;
    shift(): T | undefined;
    move(from: number, to: number): this;
    splice(...args: unknown[]): T[];
    insertAll(index: number, items: Iterable<T>): this;
    replaceRange(start: number, end: number, items?: Iterable<T>): this;
    remove(value: T, comparer?: EqualityComparer<T>): boolean;
    reverse(): this;
    sort(order?: Comparator<T>): this;
    /** Reading any other iterable than an array runs the caller's code, which may throw halfway. */
    private writeAll;
}

/**
 * Appends to `edits` the edits that turn `before` into `after`, where `after` starts at index
 * `offset` of the whole target. Follows Myers, "An O(ND) Difference Algorithm" (1986).
 */
declare function diffItems<T>(before: readonly T[], after: readonly T[], offset: number, edits: SequenceEdit<T>[]): void;

/** The reads of every set and set builder. As in the native `Set`, a member is its own key. */
declare abstract class SetReader<T> extends Searchable<T, T, T> {
    abstract has(value: T): boolean;
    abstract values(): CollectionIterator<T>;
    abstract walk(visit: Visitor<T, T>): boolean;
    [Symbol.iterator](): CollectionIterator<T>;
    keys(): CollectionIterator<T>;
    entries(): CollectionIterator<[T, T]>;
}
/** The argument of a set operation: the keys of a set-like, or else the items of an iterable. */
declare function membersOf<T>(receiver: object, method: string, other: Members<T>): Iterable<T>;

/** A sealed set. */
type Snapshot<T> = SetReader<T> & Pick<SetReads<T>, 'isSubsetOf' | 'isSupersetOf' | 'isDisjointFrom'>;
/** Answers whole reads from a sealed set: the common part of set builders and views. */
declare abstract class SnapshotSetReader<T> extends SetReader<T> {
    protected abstract snapshot(): Snapshot<T>;
    values(): CollectionIterator<T>;
    walk(visit: Visitor<T, T>): boolean;
    isSubsetOf(other: Members<unknown>): boolean;
    isSupersetOf(other: Members<unknown>): boolean;
    isDisjointFrom(other: Members<unknown>): boolean;
}

/** The algebra of every persistent set, in terms of one `combine`. */
declare abstract class BaseSet<T> extends SetReader<T> {
    abstract get [TRAITS](): Traits;
    abstract [REBUILD](members: Iterable<T>): this;
    abstract toBuilder(): Sealable<unknown>;
    /** Whether `other` has this class and identifies members alike, so that its nodes can be read. */
    protected abstract isSibling(other: unknown): other is this;
    /** Keeps the given regions, with the receiver's member where both have one. Detects a no-op. */
    protected abstract combine(other: this, regions: number): this;
    /** Reads an argument as a sibling of the receiver. */
    protected adopt(method: string, other: Members<T>): this;
    /** The results of `fn` for `map`: the receiver, if `fn` returns each member. */
    protected mapMembers<U>(fn: (value: T, key: T, set: this) => U): Iterable<U>;
    equals(other: unknown, comparer?: EqualityComparer<T>): boolean;
    hashCode(comparer?: EqualityComparer<T>): number;
    clear(): this;
    union(other: Members<T>): this;
    intersection(other: Members<T>): this;
    difference(other: Members<T>): this;
    symmetricDifference(other: Members<T>): this;
    isSubsetOf(other: Members<T>): boolean;
    isSupersetOf(other: Members<T>): boolean;
    isDisjointFrom(other: Members<T>): boolean;
    edit(fn: (builder: ReturnType<this['toBuilder']>) => void): this;
    asReadonlySet(): ReadonlySet<T>;
}

/** The builders of sets. Their writers store no values. */
declare abstract class BaseSetBuilder<T, W extends Writer<T, undefined>, Sealed extends BaseSet<T> & Batched<W>> extends SnapshotSetReader<T> {
    protected readonly batch: Batch<T, undefined, W, Sealed>;
    constructor(source: Sealed);
    get size(): number;
    add(value: T): this;
    delete(value: T): boolean;
    seal(): Sealed;
    load(set: Sealed): void;
    protected snapshot(): Sealed;
    clear(): void;
}

/** Only in the receiver. */
declare const MINE = 1;
declare const BOTH = 2;
/** Only in the argument. */
declare const THEIRS = 4;

/** The statics of a hashed set, given how to make an empty one and how to read items as one. */
declare function hashedSetFactory<Factory extends Guards<unknown>>(traits: Traits, emptyUnder: (comparer: EqualityComparer<unknown>) => Editable<unknown>, toSet: (receiver: Receiver, method: string, items: Iterable<unknown>, comparer: EqualityComparer<unknown>) => unknown): Factory;

/**
 * Keeps what `make` gives, the first time that it is passed. That must hold nothing of the user's.
 * Call it after the work, by when the layouts have settled.
 */
declare function keepSpecimens(make: () => unknown): void;

/**
 * The entries in which two maps, or two sets, may differ. Where they cannot read each other's nodes,
 * as with frozen collections or those of two installed copies, that is every entry.
 */
declare function unsharedBetween(before: object, after: object): Unshared;

/** How a Keepsake value is written to, or `undefined` for any other value. */
declare function writesOf(value: unknown): Writes | undefined;

/** As in an object's keys, a number equals its text: `1` is `'1'`. Other values compare as by default. */
declare const idComparer: Required<EqualityComparer<unknown>>;

/** The multiply carries bits up, and the shift brings them back down. */
declare function scramble(bits: number): number;
/** Spreads every bit of `bits` over the whole result. */
declare function mix(bits: number): number;
/** Appends `part` to a running hash. Order matters. */
declare function combine(running: number, part: number): number;
/** Adds one item's hash to a collection's. A sum ignores order. */
declare function accumulate(code: number, part: number, ordered: boolean): number;

interface Keyed {
    readonly comparer?: object;
    readonly compare?: object;
}
/** Whether two maps or sets tell their keys apart, or sort them, by one comparer or comparator. */
declare function haveSameKeyRule(a: Keyed, b: Keyed): boolean;
/**
 * Whether `a` and `b` hold the same data at every depth: kinds, comparers, the spelling of keys and
 * the order of fields included. Parts that they share are skipped. Value objects must be equal, and
 * agree in their fields and getters too. One that shows neither stands only for itself, as does any
 * other instance of a class.
 *
 * @throws RangeError for plain data that is cyclic or nested too deeply.
 */
declare function areInterchangeable(a: unknown, b: unknown): boolean;
/** As {@link areInterchangeable}, but `{ a, b }` matches `{ b, a }`. */
declare function haveSameData(a: unknown, b: unknown): boolean;

/**
 * False where Babel's loose mode has turned `#private` fields into properties, as React Native's
 * preset does. A freeze then locks them, so no cache may be kept in one.
 */
declare const HAS_PRIVATE_FIELDS: boolean;

export { Absent, BOTH, BaseIterator, BaseMap, BaseMapBuilder, BaseSequence, BaseSequenceBuilder, BaseSet, BaseSetBuilder, Batch, CollectionIterator, DISPLAY_ROOM, Editable, Entries, EqualityComparer, HAS_PRIVATE_FIELDS, INSPECT, MAX_NESTING, MINE, MapBuilder, MapChange, MapReader, MappedIterator, Members, PATH_ROOM, REBUILD, Reader, Receiver, Resolver, Searchable, SequenceEdit, SetChange, SetReader, SetReads, THEIRS, TRAITS, Traits, Unshared, Writes, accumulate, appendEntry, areInterchangeable, combine, contentsEqual, contentsHash, defaultHashes, describe, diffItems, edit, enter, factory, groupInto, hashedMapFactory, hashedSetFactory, haveSameData, haveSameKeyRule, idComparer, inheriting, inspected, isDate, isIterable, isObject, isPlainObject, isStackOverflow, keepSpecimens, leave, mapChange, membersOf, mix, newOwner, objectEntries, overlappingWrite, rewrite, sameEntries, sameItems, scramble, setChange, shared, splitEntries, tagOf, toBound, toInteger, unsharedBetween, writesOf };
export type { Batched, Callback, ChangeFactory, Contents, Guards, Inspection, Owner, Reducer, Reloadable, Sealable, Visitor, Writer };
