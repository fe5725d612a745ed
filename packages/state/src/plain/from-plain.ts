import { isPlainObject } from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { fieldNames } from '../containers/children';
import { convert, type Conversion } from './convert';
import type { Opaque } from '../paths/types';

/** What {@link fromPlain} makes of a `T`. */
export type FromPlain<T> = T extends { readonly [Symbol.toStringTag]: string }
  ? T
  : T extends readonly (infer Item)[]
    ? ImmutableList<FromPlain<Item>>
    : T extends Opaque
      ? T
      : T extends object
        ? ImmutableMap<string, FromPlain<T[keyof T]>>
        : T;

/**
 * Turns arrays into lists and plain objects into maps, at any depth. Everything else, collections
 * included, stays as it is.
 */
export function fromPlain<T>(value: T): FromPlain<T> {
  return convert('fromPlain', value, conversionOf) as FromPlain<T>;
}

function conversionOf(value: unknown): Conversion | undefined {
  if (Array.isArray(value)) return [Array.from(value), ImmutableList.from];
  if (!isPlainObject(value)) return undefined;
  const names = fieldNames(value);
  return [
    names.map((name) => value[name as string]),
    (values) => ImmutableMap.from(names.map((name, i) => [name, values[i]])),
  ];
}
