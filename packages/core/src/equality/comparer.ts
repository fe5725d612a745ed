import { equals, isValueObject } from './equals';
import { hash, reduceHash } from './hash';
import { identityOf } from './identity';
import { traitsOf } from '../collection/protocol';
import { keyOrder, type KeyRule } from '../order/colliding-keys';

/** Decides which values count as the same. */
export interface EqualityComparer<T> {
  /** Must be reflexive, symmetric and transitive. */
  equals(a: T, b: T): boolean;
  /** Must give equal values the same number. */
  hash(value: T): number;
  /** An order in which equal values tie. It keeps keys with one hash searchable in O(log n). */
  compare?(a: T, b: T): number;
}

const NAME = Symbol.for('keepsake.comparer');

/** Names a built-in comparer or comparator. A spread or derived copy of it does not carry the name. */
export function builtIn<Comparer extends object>(name: string, comparer: Comparer): Comparer {
  return Object.freeze(Object.defineProperty(comparer, NAME, { value: name }));
}

/** The name of a built-in comparer from any installed copy, or `undefined` for a user's. */
export function builtInName(comparer: object): string | undefined {
  return Object.getOwnPropertyDescriptor(comparer, NAME)?.value;
}

export function sameComparer(a: object, b: object): boolean {
  return a === b || (builtInName(a) ?? a) === builtInName(b);
}

/** A hashed container's keys go by its own comparer. Without a `compare`, they all tie. */
export function keyRuleOf({ comparer }: { comparer?: EqualityComparer<unknown> }): KeyRule {
  if (!comparer) return [];
  return [builtInName(comparer) ?? identityOf(comparer), (a, b) => comparer.compare?.(a, b) ?? 0];
}

/** The default comparer's order. A timeline has a record's shape, but goes by identity. */
export const orderKeys: (a: unknown, b: unknown) => number = /* @__PURE__ */ keyOrder(
  (key) => (isValueObject(key) ? traitsOf(key)?.shape : undefined),
  keyRuleOf,
);

/** {@link equals} and {@link hash}: what every collection uses unless told otherwise. */
export const defaultComparer: Required<EqualityComparer<unknown>> = /* @__PURE__ */ builtIn(
  'default',
  { equals, hash, compare: orderKeys },
);

/** The default comparer without its order, which only keys need, and so only they should bundle. */
export const itemComparer: EqualityComparer<unknown> = { equals, hash };

/** Whether identical items may be skipped. A caller's own comparer is shown every item. */
export function skipsShared(comparer: object): boolean {
  return comparer === itemComparer || builtInName(comparer) !== undefined;
}

// The two calls below name the default comparer's functions directly, so that they stay inlined in
// a program that uses other comparers too.

export function hashWith<T>(comparer: EqualityComparer<T>, value: T): number {
  return comparer === defaultComparer ? hash(value) : reduceHash(comparer.hash(value));
}

export function keysEqual<T>(comparer: EqualityComparer<T>, a: T, b: T): boolean {
  return comparer === defaultComparer ? equals(a, b) : Object.is(a, b) || comparer.equals(a, b);
}

/** The key to store: like `Map`, turns `-0` into `0`, unless the comparer tells them apart. */
export function storedKey<T>(comparer: EqualityComparer<T>, key: T): T {
  return Object.is(key, -0) && comparer.equals(key, 0 as T) ? (0 as T) : key;
}
