import { checkComparer, checkFunction } from '../arguments/checks';
import { builtIn, defaultComparer, orderKeys, type EqualityComparer } from './comparer';
import { equals, sameValueZero } from './equals';
import { hash, hashIdentity } from './hash';
import { orderPrimitives } from '../order/colliding-keys';

/** Compares as the native `Map` does: every object, value objects too, by identity. */
export const identityComparer: Required<EqualityComparer<unknown>> = /* @__PURE__ */ builtIn(
  'identity',
  { equals: sameValueZero, hash: hashIdentity, compare: orderPrimitives },
);

export function foldCase(value: unknown): unknown {
  return typeof value === 'string' ? value.toUpperCase() : value;
}

/** Strings are equal if they are after `toUpperCase()`. Other values compare as by default. */
export const ignoreCaseComparer: Required<EqualityComparer<string>> = /* @__PURE__ */ builtIn(
  'ignoreCase',
  {
    equals: (a: string, b: string) => equals(foldCase(a), foldCase(b)),
    hash: (value) => hash(foldCase(value)),
    compare: (a, b) => orderKeys(foldCase(a), foldCase(b)),
  },
);

/**
 * Compares values by one part of them. Make it once and reuse it: collections are equal, and take
 * their fast paths, only under the same comparer object.
 *
 * @example
 * const byEmail = comparerBy((user: User) => user.email, ignoreCaseComparer);
 */
export function comparerBy<T, Part>(
  selector: (value: T) => Part,
  comparer: EqualityComparer<Part> = defaultComparer,
): EqualityComparer<T> {
  checkFunction('', 'comparerBy', selector, 'selector');
  checkComparer('', 'comparerBy', comparer);
  const derived: EqualityComparer<T> = {
    equals: (a, b) => comparer.equals(selector(a), selector(b)),
    hash: (value) => comparer.hash(selector(value)),
  };
  const order = comparer.compare?.bind(comparer);
  if (order) derived.compare = (a, b) => order(selector(a), selector(b));
  return Object.freeze(derived);
}
