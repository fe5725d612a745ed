import { Patch } from './shared.js';
export { PatchOperation, diff, invertPatch } from './shared.js';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { RecordMethods, MapReads, Builds, Entries, CollectionIterator, Reads, SequenceReads } from '@keepsake/core/internal';
import { Comparator, EqualityComparer } from '@keepsake/core';

/**
 * `state` with every operation of `patch` applied. It shares all that the patch leaves alone.
 *
 * @throws TypeError for a malformed patch, and Error if an old value in the patch differs from the
 * state's under `structuralComparer`. Nothing is changed in either case.
 */
declare function applyPatch<State>(state: State, patch: Patch): State;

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
type Corrected<T, Path, How extends Access> = Path extends readonly [] ? Path : unknown extends T ? Path : Path extends readonly [infer Key, ...infer Rest] ? KeyOf<T, Rest extends [] ? How : How extends 'read' ? 'read' : 'write'> extends infer Valid ? [Key] extends [Valid] ? readonly [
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
type Outcome<State> = State | Draft<State> | void | undefined;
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
declare function produce<State>(state: State, recipe: (draft: NoInfer<Draft<State>>) => Outcome<NoInfer<State>>): State;
/**
 * Makes a function that applies `recipe` to a state, for React's `setState` or Zustand's `set`.
 *
 * @example
 * setTodos(produce((todos) => void todos.push({ text: 'Tea' })));
 */
declare function produce<State, Args extends unknown[] = []>(recipe: (draft: NoInfer<Draft<State>>, ...args: Args) => Outcome<NoInfer<State>>): (state: State, ...args: Args) => State;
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
declare function produce<State, Args extends unknown[] = []>(recipe: (draft: NoInfer<Draft<State>>, ...args: Args) => Outcome<NoInfer<State>>, initialState: State): (state?: State, ...args: Args) => State;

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

export { Patch, Timeline, applyJsonPatch, applyPatch, castDraft, current, deleteIn, fromPlain, getIn, hasIn, isDraft, mergeDeep, mergeVersions, original, produce, setIn, toJsonPatch, toPlain, updateIn };
export type { DeepPartial, Draft, FromPlain, JsonPatchInput, JsonPatchOperation, MergeChoice, MergeConflict, MergeOptions, MergeResult, TimelineFactory, TimelineOptions, ToPlain };
