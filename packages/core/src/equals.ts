import { isObject } from './natives';
import { enter, leave } from './nesting';
import { TRAITS } from './protocol';

/** An object that is compared by contents. Equal objects must have equal hash codes. */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function isValueObject(value: unknown): value is ValueObject {
  return (
    isObject(value) &&
    typeof (value as Partial<ValueObject>).equals === 'function' &&
    typeof (value as Partial<ValueObject>).hashCode === 'function'
  );
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/**
 * Compares primitives as `Map` does, value objects by contents, and other objects by identity.
 *
 * @example
 * equals(tuple(1, NaN), tuple(1, NaN)) // true
 * equals([1], [1]) // false: arrays are mutable
 */
export function equals(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (isValueObject(a) && isValueObject(b) && valuesEqual(a, b));
}

function valuesEqual(a: ValueObject, b: ValueObject): boolean {
  if (TRAITS in a) return a.equals(b); // Counts its own level of nesting.
  enter('equals');
  try {
    return Boolean(a.equals(b));
  } finally {
    leave();
  }
}
