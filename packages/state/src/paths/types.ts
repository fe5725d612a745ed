// The compiler follows a given path through the state's type, one key at a time. It never lists all
// the paths, so recursive and wide types cost nothing.
import type { RecordMethods } from '@keepsake/core/internal';

type Access = 'read' | 'write' | 'delete';

export type MapOf<K, V> = { getOrThrow(key: K): V };
type SetOf<T> = Iterable<T> & { readonly isEmpty: boolean; isSubsetOf(other: never): boolean };
export type SequenceOf<T> = Iterable<T> & { readonly isEmpty: boolean };
export type RecordTag = { readonly [Symbol.toStringTag]: 'Record' };
export type TupleTag = { readonly [Symbol.toStringTag]: 'Tuple' };
export type Opaque =
  | Date
  | RegExp
  | ((...args: never[]) => unknown)
  | Iterable<unknown>
  | { readonly [Symbol.toStringTag]: string };

type IndexOf<Items extends readonly unknown[]> = number extends Items['length']
  ? number
  : keyof Items extends infer Key
    ? Key extends `${infer Index extends number}`
      ? Index
      : never
    : never;

type OptionalKey<T> = keyof {
  [Key in keyof T as Record<never, never> extends Pick<T, Key> ? Key : never]: 0;
};

/** The keys of `T` that may be used for `How`. */
type KeyOf<T, How extends Access> =
  T extends MapOf<infer K, unknown>
    ? K
    : T extends SetOf<infer Member>
      ? How extends 'write'
        ? never
        : Member
      : T extends SequenceOf<unknown>
        ? number
        : T extends readonly unknown[]
          ? How extends 'delete'
            ? T extends TupleTag
              ? never
              : number extends T['length']
                ? number
                : never
            : IndexOf<T>
          : T extends RecordTag
            ? How extends 'delete'
              ? never
              : Exclude<keyof T, keyof RecordMethods<T>>
            : T extends Opaque
              ? never
              : T extends object
                ? How extends 'delete'
                  ? OptionalKey<T>
                  : keyof T
                : never;

/** The child of `T` at `Key`. `Unsure` is added where the type cannot promise that there is one. */
type Child<T, Key, Unsure, UnsureIndex = Unsure> =
  T extends MapOf<never, infer V>
    ? V | Unsure
    : T extends SequenceOf<infer Item>
      ? Item | UnsureIndex
      : T extends readonly unknown[]
        ? T[Key & number] | (number extends T['length'] ? UnsureIndex : never)
        : Key extends keyof T
          ? T[Key] | (string extends keyof T ? Unsure : number extends keyof T ? Unsure : never)
          : Unsure;

/** `Path` with its first wrong key, if any, replaced by the keys that would be right. */
type Corrected<T, Path, How extends Access> = Path extends readonly []
  ? Path
  : unknown extends T
    ? Path
    : Path extends readonly [infer Key, ...infer Rest]
      ? KeyOf<T, Rest extends [] ? How : How extends 'read' ? 'read' : 'write'> extends infer Valid
        ? [Key] extends [Valid]
          ? readonly [
              Key,
              ...Extract<Corrected<Child<T, Key, never>, Rest, How>, readonly unknown[]>,
            ]
          : readonly [Valid, ...Rest]
        : never
      : readonly [];

/** `Path`, if it leads somewhere in `State`. Any path is allowed into a state of type `unknown`. */
export type CheckedPath<State, Path, How extends Access> = [Path] extends [
  Corrected<State, Path, How>,
]
  ? Path
  : NoInfer<Corrected<State, Path, How>>;

type Follow<T, Path, Parent, Last, LastIndex> = unknown extends T
  ? unknown
  : Path extends readonly [infer Key]
    ? Child<T, Key, Last, LastIndex>
    : Path extends readonly [infer Key, ...infer Rest]
      ? Follow<Child<T, Key, Parent>, Rest, Parent, Last, LastIndex>
      : T;

/** What may be stored at `Path`. */
export type ValueAt<State, Path> = Follow<State, Path, never, never, never>;

/** What an update finds at `Path`: only the last key can be absent, and an index cannot. */
export type OldValueAt<State, Path> = Follow<State, Path, never, undefined, never>;

/** What a read finds at `Path`. */
export type ReadValueAt<State, Path> = Follow<State, Path, undefined, undefined, undefined>;
