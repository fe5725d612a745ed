// Argument checks. Each takes the receiver and the method's name apart, and joins them only to
// report a failure, so a passing check costs a comparison or two.
import { type EqualityComparer } from '../equality/comparer';
import { describe } from './describe';
import { isIterable, isObject, tagOf } from './natives';

/** A collection or builder, the name of one for a static method, or `''` for a function. */
export type Receiver = object | string;

export const MAX_SIZE = 0x7fffffff;

/** For every error about a field that a record lacks. */
export const OPTIONAL_FIELD_ADVICE =
  'If the field is optional, give it as undefined when making the record';

/** `ImmutableList.set: <problem>` */
export function message(receiver: Receiver, method: string, problem: string): string {
  return `${receiver && `${isObject(receiver) ? tagOf(receiver) : receiver}.`}${method}: ${problem}`;
}

export function wrongType(
  receiver: Receiver,
  method: string,
  name: string,
  expected: string,
  value: unknown,
): TypeError {
  const problem = `${name} must be ${expected}, got ${describe(value)}`;
  return new TypeError(message(receiver, method, problem));
}

export function checkFunction(
  receiver: Receiver,
  method: string,
  value: unknown,
  name = 'callback fn',
): void {
  if (typeof value !== 'function') throw wrongType(receiver, method, name, 'a function', value);
}

export function checkIterable(
  receiver: Receiver,
  method: string,
  value: unknown,
  name = 'items',
): void {
  if (!isIterable(value)) throw wrongType(receiver, method, name, 'iterable', value);
}

export function checkComparer(receiver: Receiver, method: string, value: unknown): void {
  const { equals, hash, compare = hash } = Object(value) as EqualityComparer<unknown>;
  if (typeof equals !== 'function' || typeof hash !== 'function' || typeof compare !== 'function') {
    throw wrongType(receiver, method, 'comparer', '{ equals, hash, compare? } functions', value);
  }
}

export function checkSize(receiver: Receiver, method: string, size: number): void {
  if (size > MAX_SIZE) {
    const problem = `size ${size} exceeds the limit of ${MAX_SIZE} (2^31 - 1) items`;
    throw new RangeError(message(receiver, method, problem));
  }
}

/** Whether `index` is an integer in `0..size-1`. */
export function isIndex(index: number, size: number): boolean {
  return typeof index === 'number' && index >>> 0 === index && index < size;
}

/** Requires an integer in `min..max`, both included. */
export function checkIndex(
  receiver: Receiver,
  method: string,
  name: string,
  index: number,
  max: number,
  min = 0,
): void {
  if (isIndex(index, max + 1) && index >= min) return;
  if (typeof index !== 'number') throw wrongType(receiver, method, name, 'a number', index);
  const range = max < 0 ? '(the collection is empty)' : `${min}..${max}`;
  const fault = Number.isInteger(index) ? 'out of range' : 'not an integer in range';
  throw new RangeError(message(receiver, method, `${name} ${index} is ${fault} ${range}`));
}

/** The items of `iterable` as an array that may be the caller's own: read it, never keep it. */
export function borrowItems<T>(
  receiver: Receiver,
  method: string,
  iterable: Iterable<T>,
  name?: string,
): readonly T[] {
  checkIterable(receiver, method, iterable, name);
  const items: readonly T[] = Array.isArray(iterable) ? iterable : Array.from(iterable);
  checkSize(receiver, method, items.length);
  return items;
}
