import { inheriting } from '../arguments/natives';

/** An iterator that has the native helpers (`map`, `take`, …) wherever the runtime does. */
export type CollectionIterator<T> = IteratorObject<T, undefined, unknown>;

/** The base of every iterator. Node 20 has the built-in prototype, but no global that names it. */
export const BaseIterator = inheriting(
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())),
) as new <T>() => CollectionIterator<T>;

/**
 * Builds an iterator's result. A `next` that ends in one call of this has a single allocation,
 * which the optimiser removes from a `for…of` loop; with two `return`s of literals it cannot.
 */
export function iteration<T>(done: boolean, value: unknown): IteratorResult<T, undefined> {
  return { value, done } as IteratorResult<T, undefined>;
}
