import { checkFunction, checkIterable } from '../arguments/checks';
import { builtIn } from '../equality/comparer';
import { describe } from '../arguments/describe';
import { compareSequences, type Comparator } from './item-by-item';
import { isDate, isObject } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { traitsOf } from '../collection/protocol';

interface Comparable {
  compareTo(other: unknown): number;
}

// In ascending order.
const UNDEFINED = 0;
const NULL = 1;
const BOOLEAN = 2;
const NUMERIC = 3;
const STRING = 4;
const DATE = 5;
const SEQUENCE = 6;

const ORDERED_KINDS: readonly unknown[] = ['Tuple', 'ImmutableList', 'ImmutableArray'];

function rankOf(value: unknown): number {
  if (value === undefined) return UNDEFINED;
  if (value === null) return NULL;
  if (typeof value === 'boolean') return BOOLEAN;
  if (typeof value === 'number' || typeof value === 'bigint') return NUMERIC;
  if (typeof value === 'string') return STRING;
  if (Array.isArray(value) || ORDERED_KINDS.includes(traitsOf(value)?.kind)) return SEQUENCE;
  if (isDate(value)) return DATE;
  throw new TypeError(`compare: ${describe(value)} has no natural order; pass a comparator`);
}

function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
}

function isComparable(value: unknown): value is Comparable {
  return isObject(value) && typeof (value as Partial<Comparable>).compareTo === 'function';
}

function compareComparables(a: Comparable, b: Comparable): number {
  enter('compare');
  try {
    return a.compareTo(b);
  } finally {
    leave();
  }
}

function compareOthers(a: unknown, b: unknown): number {
  if (isComparable(a) && isComparable(b)) return compareComparables(a, b);
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  if (rank !== otherRank) return rank < otherRank ? -1 : 1;
  if (rank === SEQUENCE) return compareSequences(a as unknown[], b as unknown[], compare);
  if (rank === DATE) return compareNumbers((a as Date).getTime(), (b as Date).getTime());
  return compareNumbers(a as number, b as number); // `<` orders booleans and bigints too.
}

/**
 * The natural order: `undefined`, `null`, booleans, numbers and bigints (`NaN` last), strings by
 * code unit, dates, then lists, arrays and tuples item by item. Two objects with `compareTo` use it.
 *
 * @throws TypeError for any other value.
 */
export const compare: Comparator<unknown> = /* @__PURE__ */ builtIn(
  'natural',
  (a: unknown, b: unknown) => {
    if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
    if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
    return compareOthers(a, b);
  },
);

/**
 * Orders by the natural order of the first selected part that differs.
 *
 * @example
 * cities.sort(compareBy((city) => city.country, (city) => city.name))
 */
export function compareBy<T>(...selectors: ((value: T) => unknown)[]): Comparator<T> {
  for (const selector of selectors) checkFunction('', 'compareBy', selector, 'selector');
  return (a, b) => {
    for (const selector of selectors) {
      const result = compare(selector(a), selector(b));
      if (result !== 0) return result;
    }
    return 0;
  };
}

/** The opposite of `order`. */
export function reversed<T>(order: Comparator<T>): Comparator<T> {
  checkFunction('', 'reversed', order, 'compare');
  return (a, b) => order(b, a);
}

/** Orders sequences item by item under `order`. A prefix comes before what extends it. */
export function compareItems<T>(order: Comparator<T>): Comparator<Iterable<T>> {
  checkFunction('', 'compareItems', order, 'compare');
  return (a, b) => {
    checkIterable('', 'compareItems', a, 'a');
    checkIterable('', 'compareItems', b, 'b');
    return compareSequences(a, b, order);
  };
}
