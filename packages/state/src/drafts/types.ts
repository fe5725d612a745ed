// Collections are told by their members, so that these types need none of their packages.
import type {
  CollectionIterator,
  Entries,
  Builds,
  MapReads,
  Reads,
  RecordMethods,
  SequenceReads,
} from '@keepsake/core/internal';
import type { Comparator, EqualityComparer } from '@keepsake/core';
import type { MapOf, Opaque, RecordTag } from '../paths/types';

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** What a recipe gets for a `T`: nothing in it is `readonly`, and a collection is its builder. */
export type Draft<T> = T extends Primitive
  ? T
  : T extends { toBuilder(): infer Builder; readonly isEmpty: boolean }
    ? CollectionDraft<T, Builder>
    : T extends RecordTag
      ? {
          -readonly [Name in keyof T]: Name extends keyof RecordMethods<T>
            ? T[Name]
            : Draft<T[Name]>;
        }
      : T extends { readonly [Symbol.toStringTag]: 'Tuple' | 'FrozenMap' | 'FrozenSet' }
        ? T
        : T extends readonly unknown[]
          ? T[number][] extends T
            ? Draft<T[number]>[] // Unlike a mapped type, this is lazy, as a recursive type needs.
            : { -readonly [Index in keyof T]: Draft<T[Index]> }
          : T extends ReadonlyMap<infer K, infer V>
            ? Map<K, Draft<V>>
            : T extends ReadonlySet<infer Member>
              ? Set<Member>
              : T extends Opaque
                ? T
                : T extends object
                  ? { -readonly [Name in keyof T]: Draft<T[Name]> }
                  : T;

/** The inverse of {@link Draft}. With `'readonly'`, it is the widest type that has this draft. */
export type Undrafted<T, Mode = 'mutable'> = T extends Primitive
  ? T
  : T extends { seal(): infer Sealed; readonly isEmpty: boolean }
    ? Sealed
    : T extends RecordTag
      ? {
          [Name in keyof T]: Name extends keyof RecordMethods<T>
            ? T[Name]
            : Undrafted<T[Name], Mode>;
        }
      : T extends unknown[]
        ? Mode extends 'readonly'
          ? readonly Undrafted<T[number], Mode>[]
          : T[number][] extends T
            ? Undrafted<T[number]>[]
            : { [Index in keyof T]: Undrafted<T[Index]> }
        : T extends Map<infer K, infer V>
          ? Mode extends 'readonly'
            ? ReadonlyMap<K, Undrafted<V, Mode>>
            : Map<K, Undrafted<V>>
          : T extends Opaque
            ? T
            : T extends object
              ? { [Name in keyof T]: Undrafted<T[Name], Mode> }
              : T;

type CollectionDraft<T, Builder> =
  T extends MapOf<infer K, infer V>
    ? MapDraft<K, V, T> & OrderOf<K, V, Omit<Builder, keyof MapDraft<K, V, T>>>
    : T extends { peek(): unknown } & Iterable<infer Item>
      ? T extends { pop(): unknown }
        ? StackDraft<Item, T>
        : QueueDraft<Item, T>
      : T extends { at(index: number): unknown; push: unknown } & Iterable<infer Item>
        ? ListDraft<Item, T>
        : Builder;

/** What a draft collection's writes take. */
type Given<V> = V | Draft<V>;

interface MapDraft<K, V, Sealed> extends MapReads<K, Draft<V>>, Builds<Sealed> {
  delete(key: K): boolean;
  deleteAll(keys: Iterable<K>): this;
  set(key: K, value: Given<V>): this;
  update(key: K, fn: (value: Draft<V> | undefined) => Given<V>): this;
  updateExisting(key: K, fn: (value: Draft<V>) => Given<V>): this;
  merge(
    other: Entries<K, Given<V>>,
    resolve?: (mine: Draft<V>, theirs: V, key: K) => Given<V>,
  ): this;
}

/** The further members of a sorted or an ordered map's builder, which give drafts too. */
type OrderOf<K, V, Members> = {
  [Name in keyof Members]: Name extends 'valuesReversed'
    ? () => CollectionIterator<Draft<V>>
    : Name extends 'entriesReversed'
      ? () => CollectionIterator<[K, Draft<V>]>
      : Name extends 'range'
        ? (from?: K, to?: K) => MapReads<K, Draft<V>>
        : Name extends 'first' | 'last' | 'at' | 'floor' | 'ceiling' | 'lower' | 'higher'
          ? Members[Name] extends (...args: infer Args) => unknown
            ? (...args: Args) => [K, Draft<V>] | undefined
            : never
          : Members[Name];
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
