import { isObject } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { TRAITS } from '../collection/protocol';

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
  // A `===` that has seen several types is compiled to a call, so the usual keys get one each.
  if (typeof a === 'string') return typeof b === 'string' && a === b;
  if (typeof a === 'number') return typeof b === 'number' && (a === b || (a !== a && b !== b));
  if (a === b) return true;
  if (!isValueObject(a) || !isValueObject(b)) return false;
  // Keepsake's own values count their level of nesting, and save a stack frame on each.
  return TRAITS in a ? a.equals(b) : foreignEquals(a, b);
}

function foreignEquals(a: ValueObject, b: ValueObject): boolean {
  enter('equals');
  try {
    return Boolean(a.equals(b));
  } finally {
    leave();
  }
}
