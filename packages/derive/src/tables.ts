// Maps are used through their public methods, so every kind works, from any installed copy.
import { type Comparator, type EqualityComparer } from '@keepsake/core';
import { ABSENT, CURRENT, describe, isObject, message, traitsOf } from '@keepsake/core/internal';
import type { REBUILD } from '@keepsake/core/internal';
import { ImmutableMap } from '@keepsake/map';

export type Entry = [key: unknown, value: unknown];
export type Fn<Result = unknown> = (value: unknown, key: unknown) => Result;

/** Values in some order, and the key of each. */
export interface Columns<Column> {
  readonly values: Column;
  readonly keys: Column;
}
export type Arrays = Columns<readonly unknown[]>;

/** The members of maps that this package calls. A frozen map has no writes. */
export interface Table extends Iterable<Entry> {
  readonly size: number;
  readonly comparer?: EqualityComparer<unknown>;
  readonly compare?: Comparator<unknown>;
  [REBUILD](entries: Iterable<Entry>): Table;
  get(key: unknown, fallback?: unknown): unknown;
  getKey(key: unknown): unknown;
  set(key: unknown, value: unknown): Table;
  delete(key: unknown): Table;
  clear(): Table;
  forEach(fn: Fn): void;
  some(predicate: Fn): boolean;
  reduce<Total>(fn: (total: Total, value: unknown, key: unknown) => Total, initial: Total): Total;
  filter(predicate: Fn): Table;
  mapValues(fn: Fn): Table;
  equals(other: unknown, comparer: EqualityComparer<unknown>): boolean;
  toBuilder(): {
    get(key: unknown): unknown;
    set(...entry: Entry): void;
    delete(key: unknown): void;
    seal(): Table;
  };
}

export function isTable(value: unknown): value is Table {
  return traitsOf(value)?.shape === 'map';
}

/** The map that the selector given to `method` has returned. A draft stands for what it holds now. */
export function toTable(method: string, selected: unknown): Table {
  if (isTable(selected)) return selected;
  const current = isObject(selected) && (selected as { [CURRENT]?: unknown })[CURRENT];
  const value: unknown = typeof current === 'function' ? current.call(selected) : selected;
  if (isTable(value)) return value;
  const problem =
    `the selector gave ${describe(value)}, and not a Keepsake map. Keep the entries in the state ` +
    'as an ImmutableMap, and select that; under undoable, it is inside `present`. ' +
    'For a builder, select `builder.seal()`, and for a draft, `current(draft)`';
  throw new TypeError(message('', method, problem));
}

/** `entries` as the kind of map that results are: sorted if it is, and otherwise an `ImmutableMap`. */
export function asResult(source: Table, entries: Iterable<Entry> = source): Table {
  if (source.compare) return entries === source ? source : source.clear();
  return ImmutableMap.from(entries, { comparer: source.comparer }) as unknown as Table;
}

export function emptyResult(source: Table): Table {
  return asResult(source, []);
}

/** Stores `value`, or removes the key if that is `ABSENT`. */
export function put(table: Table, key: unknown, value: unknown): Table {
  return value === ABSENT ? table.delete(key) : table.set(key, value);
}

/** The entries of `table`, or those that `predicate` accepts. */
export function arraysOf(table: Table, predicate?: Fn): Arrays {
  const values: unknown[] = [];
  const keys: unknown[] = [];
  table.forEach((value, key) => {
    if (predicate && !predicate(value, key)) return;
    values.push(value);
    keys.push(key);
  });
  return { values, keys };
}

export function filterArrays({ values, keys }: Arrays, predicate: Fn): Arrays {
  const kept = { values: [] as unknown[], keys: [] as unknown[] };
  for (let i = 0; i < values.length; i++) {
    if (!predicate(values[i], keys[i])) continue;
    kept.values.push(values[i]);
    kept.keys.push(keys[i]);
  }
  return kept;
}
