export { Patch, PatchOperation, Timeline, TimelineFactory, TimelineOptions, applyPatch, diff, invertPatch } from './shared.js';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { RecordMethods } from '@keepsake/core/internal';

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

export { deleteIn, fromPlain, getIn, setIn, toPlain, updateIn };
export type { FromPlain, ToPlain };
