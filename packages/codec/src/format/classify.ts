// Tells what an object is, in any realm and from any installed copy, and what storing it would lose.
import { describe, isPlainObject, tagOf, traitsOf } from '@keepsake/core/internal';
import { Fault } from '../error';
import { DATE, TIMELINE } from './tags';
import { ARRAY, BARE_OBJECT, KINDS, OBJECT } from './kinds';
import { isTypedArrayTag } from './typed-arrays';

/** Finding a typed array's other properties lists every index as a string, at about 100 ns each. */
const MAX_SEARCHED_ELEMENTS = 65_536;

/** A subclass has more prototypes than its base. */
function countPrototypes(value: object): number {
  let count = 0;
  while ((value = Object.getPrototypeOf(value)) !== null) count++;
  return count;
}

function isGenuine(value: object, tag: string): boolean {
  try {
    if (tag === DATE) Date.prototype.getTime.call(value);
    else if (tag === 'Map' || tag === 'Set') (value as Set<unknown>).keys().next();
    else return false;
    return Object.getPrototypeOf(value).constructor.name === tag;
  } catch {
    return false;
  }
}

/** The tag that `value` is stored under, or `undefined` if the format has none for it. */
export function tagFor(value: object): string | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype && !Array.isArray(value)) return OBJECT;
  if (prototype === Array.prototype && Array.isArray(value)) return ARRAY;
  if (Array.isArray(value)) return countPrototypes(value) === 2 ? ARRAY : undefined;
  if (isPlainObject(value)) return Object.getPrototypeOf(value) ? OBJECT : BARE_OBJECT;
  const kind = traitsOf(value)?.kind;
  if (kind !== undefined) return kind === TIMELINE || KINDS.has(kind) ? kind : undefined;
  const tag = tagOf(value);
  if (ArrayBuffer.isView(value)) {
    return isTypedArrayTag(tag) && countPrototypes(value) === 3 ? tag : undefined;
  }
  return countPrototypes(value) === 2 && isGenuine(value, tag) ? tag : undefined;
}

export function unknownClass(value: object): Fault {
  const tag = tagOf(value);
  if (tag.endsWith('Builder')) {
    return new Fault('unsupported', `cannot store a builder (${tag}); seal it first`);
  }
  const name = Object.getPrototypeOf(value)?.constructor?.name || tag;
  const problem = `cannot store an instance of ${describe(name)}; name its class in options.types`;
  return new Fault('unsupported', problem);
}

/** The first enumerable property of a native object that its tag has no place for. */
export function strayKey(value: object, tag: string): PropertyKey | undefined {
  const isPlain = tag === OBJECT || tag === BARE_OBJECT;
  if (!isPlain && traitsOf(value)) return undefined;
  for (const symbol of Object.getOwnPropertySymbols(value))
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) return symbol;
  if (isPlain) return undefined;
  const length = tag === ARRAY || isTypedArrayTag(tag) ? (value as unknown[]).length : 0;
  if (tag !== ARRAY && length > MAX_SEARCHED_ELEMENTS) return undefined;
  return Object.keys(value)[length]; // Indices come first.
}

/** The index of an array's first hole. */
export function firstHole(array: readonly unknown[]): number | undefined {
  for (let i = 0; i < array.length; i++) if (array[i] === undefined && !(i in array)) return i;
  return undefined;
}
