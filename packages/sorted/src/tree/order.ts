// Every call of a comparator goes through this file, which checks what it returns.
import { compare as naturalOrder, equals, type Comparator } from '@keepsake/core';
import { isObject, wrongType } from '@keepsake/core/internal';

/** A comparator, and the name of the collection or builder to blame when it misbehaves. */
export interface Ordering<K> {
  readonly compare: Comparator<K>;
  readonly [Symbol.toStringTag]: string;
}

export function compareKeys<K>(ordering: Ordering<K>, method: string, a: K, b: K): number {
  const { compare } = ordering; // Called detached, so that it never sees a builder's state.
  const result = compare(a, b);
  if (typeof result === 'number' && result === result) return result;
  if (result !== result && mayHoldInfinity(a) && equals(a, b)) return 0;
  throw wrongType(ordering, method, 'the result of compare', 'a number other than NaN', result);
}

/** Subtracting an infinity from itself gives `NaN`, yet such a key has a place, and ties with itself. */
function mayHoldInfinity(key: unknown): boolean {
  return isObject(key) || Math.abs(Number(String(key))) === Infinity;
}

/** Whether `a` comes strictly before `b`. Two strings or numbers need one operator, and no call. */
export function precedes<K>(ordering: Ordering<K>, method: string, a: K, b: K): boolean {
  if (ordering.compare === naturalOrder) {
    if (typeof a === 'string' && typeof b === 'string') return a < b;
    // `NaN` comes last, which `a < b` would miss.
    if (typeof a === 'number' && typeof b === 'number') return !(a >= b) && a === a;
  }
  return compareKeys(ordering, method, a, b) < 0;
}

export function ties<K>(ordering: Ordering<K>, method: string, a: K, b: K): boolean {
  if (ordering.compare === naturalOrder) {
    if (typeof a === 'string' && typeof b === 'string') return a === b;
    if (typeof a === 'number' && typeof b === 'number') return a === b || (a !== a && b !== b);
  }
  return Object.is(a, b) || compareKeys(ordering, method, a, b) === 0;
}

/** Refuses a first key that has no place in the order: every later write would fail on it. */
export function checkOrderable<K>(ordering: Ordering<K>, method: string, key: K): void {
  compareKeys(ordering, method, key, key);
}

/** The key to store: like `Map`, turns `-0` into `0`, unless the order tells them apart. */
export function storedKey<K>(ordering: Ordering<K>, method: string, key: K): K {
  return Object.is(key, -0) && ties(ordering, method, key, 0 as K) ? (0 as K) : key;
}
