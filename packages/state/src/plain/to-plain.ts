import type { RecordMethods } from '@keepsake/core/internal';
import { fieldNames } from '../containers/children';
import { convert, type Conversion } from './convert';
import { layoutOf, type Fields } from '../containers/layout';
import type { MapOf, Opaque, RecordTag, SequenceOf, TupleTag } from '../paths/types';

/** What {@link toPlain} makes of a `T`. */
export type ToPlain<T> =
  T extends MapOf<infer K, infer V>
    ? [K] extends [string]
      ? { [key: string]: ToPlain<V> }
      : { [key: string]: ToPlain<V> } | [ToPlain<K>, ToPlain<V>][]
    : T extends SequenceOf<infer Item>
      ? ToPlain<Item>[]
      : T extends TupleTag & { toJSON(): infer Items }
        ? ToPlain<Items>
        : T extends readonly unknown[]
          ? T[number][] extends T
            ? ToPlain<T[number]>[] // Unlike a mapped type, this is lazy, as a recursive type needs.
            : { -readonly [Index in keyof T]: ToPlain<T[Index]> }
          : T extends RecordTag
            ? { -readonly [Name in Exclude<keyof T, keyof RecordMethods<T>>]: ToPlain<T[Name]> }
            : T extends Opaque
              ? T
              : T extends object
                ? { -readonly [Name in keyof T]: ToPlain<T[Name]> }
                : T;

/**
 * Turns collections, tuples and records into new arrays and plain objects, at any depth. A map
 * becomes an object if all its keys are strings, and else an array of `[key, value]` pairs.
 */
export function toPlain<T>(value: T): ToPlain<T> {
  return convert('toPlain', value, conversionOf) as ToPlain<T>;
}

function objectConversion(names: PropertyKey[], values: unknown[]): Conversion {
  return [values, (converted) => Object.fromEntries(names.map((name, i) => [name, converted[i]]))];
}

function conversionOf(value: unknown): Conversion | undefined {
  const layout = layoutOf(value);
  if (!layout) return undefined;
  if (layout === 'fields') {
    const names = fieldNames(value as Fields);
    return objectConversion(
      names,
      names.map((name) => (value as Fields)[name]),
    );
  }
  const items = Array.from(value as Iterable<unknown[]>);
  if (layout !== 'map') return [items, (converted) => converted];
  const keys = items.map(([key]) => key);
  const values = items.map((entry) => entry[1]);
  if (keys.every((key) => typeof key === 'string')) return objectConversion(keys, values);
  return [
    keys.concat(values),
    (converted) => keys.map((_, i) => [converted[i], converted[keys.length + i]]),
  ];
}
