import { Traits, CollectionIterator, Entries, Resolver, TRAITS, REBUILD, EqualityComparer, Receiver, Members, Absent, MapChange, SetChange, SequenceEdit, BaseIterator } from './shared.js';
import { Comparator } from './index.js';
export { ABSENT, Builds, ComparerOptions, Editable, MAX_SIZE, MapBuilder, MapReads, MapWrites, PersistentMap, PersistentSet, Reads, RecordMethods, Sequence, SequenceBuilder, SequenceReads, SequenceWrites, SetBuilder, SetLike, SetReads, UNSHARED, Unshared, UnsharedEntry, Value, borrowItems, builtIn, builtInName, checkComparer, checkEntry, checkFunction, checkIndex, checkIterable, checkSize, defaultComparer, hashWith, isIndex, isKind, itemComparer, iteration, keysEqual, message, readComparer, readOption, sameComparer, skipsShared, storedKey, traitsOf, wrongType } from './shared.js';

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

/** The builders of maps. Whole reads run on a sealed snapshot. */
declare abstract class BaseMapBuilder<K, V, Sealed extends BaseMap<K, V>> extends MapReader<K, V> {
    abstract seal(): Sealed;
    abstract load(sealed: Sealed): void;
    abstract set(key: K, value: V): this;
    abstract delete(key: K): boolean;
    keys(): CollectionIterator<K>;
    values(): CollectionIterator<V>;
    entries(): CollectionIterator<[K, V]>;
    walk(visit: Visitor<K, V>): boolean;
    clear(): void;
    update(key: K, fn: (value: V | undefined) => V): this;
    deleteAll(keys: Iterable<K>): this;
    merge(other: Entries<K, V>, resolve?: Resolver<K, V>): this;
}

/** The writes that every persistent map can make through `set`, `delete` and its builder. */
declare abstract class BaseMap<K, V> extends MapReader<K, V> {
    abstract get [TRAITS](): Traits;
    abstract [REBUILD](entries: Entries<K, V>): this;
    abstract set(key: K, value: V): this;
    abstract toBuilder(): BaseMapBuilder<K, V, BaseMap<K, V>>;
    equals(other: unknown, comparer?: EqualityComparer<V>): boolean;
    hashCode(comparer?: EqualityComparer<V>): number;
    clear(): this;
    update(key: K, fn: (value: V | undefined) => V): this;
    deleteAll(keys: Iterable<K>): this;
    merge(other: Entries<K, V>, resolve?: Resolver<K, V>): this;
    /** Merges entry by entry. Subclasses take a shortcut where `other` has the same layout. */
    protected mergeChecked(other: Entries<K, V>, resolve: Resolver<K, V> | undefined): this;
    edit(fn: (builder: ReturnType<this['toBuilder']>) => void): this;
    asReadonlyMap(): ReadonlyMap<K, V>;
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

/** Answers whole reads from a sealed set: the common part of set builders and views. */
declare abstract class SetProxy<T> extends SetReader<T> {
    protected abstract snapshot(): BaseSet<T>;
    values(): CollectionIterator<T>;
    walk(visit: Visitor<T, T>): boolean;
    isSubsetOf(other: Members<unknown>): boolean;
    isSupersetOf(other: Members<unknown>): boolean;
    isDisjointFrom(other: Members<unknown>): boolean;
}

/** The builders of sets. */
declare abstract class BaseSetBuilder<T, Sealed extends BaseSet<T>> extends SetProxy<T> {
    abstract seal(): Sealed;
    abstract load(sealed: Sealed): void;
    abstract add(value: T): this;
    abstract delete(value: T): boolean;
    protected snapshot(): Sealed;
    clear(): void;
}

/** The algebra of every persistent set, in terms of one `combine`. */
declare abstract class BaseSet<T> extends SetReader<T> {
    abstract get [TRAITS](): Traits;
    abstract [REBUILD](members: Iterable<T>): this;
    abstract toBuilder(): BaseSetBuilder<T, BaseSet<T>>;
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

/** Truncates towards zero, and reads `NaN` as zero. */
declare function toInteger(receiver: Receiver, method: string, name: string, value: unknown): number;
/** A position in `0..size`. A negative one counts from the end. */
declare function toBound(receiver: {
    readonly size: number;
}, method: string, name: 'start' | 'end', value: number | undefined): number;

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
declare function contentsHash(self: Contents, comparer?: Comparer$1, append?: (code: number, item: unknown, comparer: Comparer$1, self: Contents) => number): number;

/** The same for `toString()`: about ten lines of a terminal. */
declare const DISPLAY_ROOM = 800;
/** Room for the whole of any path that a person would write. */
declare const PATH_ROOM = 400;
/** Shows any value in about `room` characters. Never throws, and never calls a `toString`. */
declare function describe(value: unknown, room?: number): string;

/**
 * Appends to `edits` the edits that turn `before` into `after`, where `after` starts at index
 * `offset` of the whole target. Follows Myers, "An O(ND) Difference Algorithm" (1986).
 */
declare function diffItems<T>(before: readonly T[], after: readonly T[], offset: number, edits: SequenceEdit<T>[]): void;

type Comparer = EqualityComparer<unknown>;
declare function sameEntries(self: Contents, other: Contents, values: Comparer): boolean;
declare function appendEntry(code: number, item: unknown, values: Comparer, self: Contents): number;

/** Yields `project(item, index)` for each item of another iterator. */
declare class MappedIterator<T, U> extends BaseIterator<U> {
    #private;
    constructor(source: Iterator<T>, project: (item: T, index: number) => U);
    next(): IteratorResult<U, undefined>;
}

/** The multiply carries bits up, and the shift brings them back down. */
declare function scramble(bits: number): number;
/** Spreads every bit of `bits` over the whole result. */
declare function mix(bits: number): number;
/** Appends `part` to a running hash. Order matters. */
declare function combine(running: number, part: number): number;
/** Adds one item's hash to a collection's. A sum ignores order. */
declare function accumulate(code: number, part: number, ordered: boolean): number;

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

type Owner = object | null;
declare function newOwner(): Owner;

/** Only in the receiver. */
declare const MINE = 1;
declare const BOTH = 2;
/** Only in the argument. */
declare const THEIRS = 4;

export { Absent, BOTH, BaseIterator, BaseMap, BaseMapBuilder, BaseSequence, BaseSequenceBuilder, BaseSet, BaseSetBuilder, CollectionIterator, DISPLAY_ROOM, Entries, EqualityComparer, MAX_NESTING, MINE, MapChange, MapReader, MappedIterator, Members, PATH_ROOM, REBUILD, Reader, Receiver, Resolver, Searchable, SequenceEdit, SetChange, SetReader, THEIRS, TRAITS, Traits, accumulate, appendEntry, combine, contentsEqual, contentsHash, describe, diffItems, edit, enter, factory, groupInto, inheriting, isDate, isIterable, isObject, isPlainObject, leave, mapChange, membersOf, mix, newOwner, objectEntries, overlappingWrite, rewrite, sameEntries, sameItems, scramble, setChange, splitEntries, tagOf, toBound, toInteger };
export type { Callback, ChangeFactory, Contents, Owner, Reducer, Reloadable, Sealable, Visitor };
