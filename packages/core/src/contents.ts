// `equals` and `hashCode` for every collection, written on iteration and look-ups alone. That makes
// them independent of tree shape, and lets them work on another installed copy's collections.
import { checkComparer } from './checks';
import {
  defaultComparer,
  hashWith,
  keysEqual,
  sameComparer,
  type EqualityComparer,
} from './comparer';
import { combine, mix } from './mix';
import { enter, leave } from './nesting';
import { ABSENT, isKind, TRAITS, type Traits } from './protocol';

type Comparer = EqualityComparer<unknown>;
type Entry = readonly [unknown, unknown];

/** What these functions need of a sealed collection or a tuple. */
export interface Contents extends Iterable<unknown> {
  readonly [TRAITS]: Traits;
  readonly size?: number;
  /** Hashed kinds only. */
  readonly comparer?: Comparer;
  /** A faster test against an instance of the same class with the same size and key comparer. */
  equalsSibling?(other: this, comparer: Comparer): boolean;
}

/** Sets have `has`, and maps have both. */
interface Keyed {
  has(key: unknown): boolean;
  get(key: unknown, fallback: unknown): unknown;
}

export function contentsEqual(
  self: Contents,
  other: unknown,
  comparer = defaultComparer as Comparer,
): boolean {
  if (comparer !== defaultComparer) checkComparer(self, 'equals', comparer);
  else if (self === other) return true;
  if (!isKind(other, self[TRAITS])) return false;
  const that = other as Contents;
  const keys = self.comparer ?? defaultComparer;
  if (self.size !== that.size || !sameComparer(keys, that.comparer ?? defaultComparer))
    return false;
  enter('equals');
  try {
    if (self.equalsSibling && that instanceof self.constructor)
      return self.equalsSibling(that, comparer);
    return self[TRAITS].ordered
      ? equalInOrder(self, that, keys, comparer)
      : equalInAnyOrder(self, other as Keyed, comparer);
  } finally {
    leave();
  }
}

function equalInOrder(self: Contents, other: Contents, keys: Comparer, values: Comparer): boolean {
  const { shape } = self[TRAITS];
  const others = other[Symbol.iterator]();
  for (const item of self) {
    const { done, value } = others.next();
    if (done) return false;
    const same =
      shape === 'map'
        ? keysEqual(keys, (item as Entry)[0], (value as Entry)[0]) &&
          values.equals((item as Entry)[1], (value as Entry)[1])
        : shape === 'set'
          ? keysEqual(keys, item, value)
          : values.equals(item, value);
    if (!same) return false;
  }
  return Boolean(others.next().done);
}

function equalInAnyOrder(self: Contents, other: Keyed, values: Comparer): boolean {
  const isSet = self[TRAITS].shape === 'set';
  for (const item of self) {
    if (isSet) {
      if (!other.has(item)) return false;
    } else {
      const value = other.get((item as Entry)[0], ABSENT);
      if (value === ABSENT || !values.equals((item as Entry)[1], value)) return false;
    }
  }
  return true;
}

/** Kept beside the collections, not in them: most are never hashed, and none pays for a field. */
const defaultHashes = new WeakMap<Contents, number>();

export function contentsHash(self: Contents, comparer = defaultComparer as Comparer): number {
  // Immutable.js calls `value.hashCode(value)`.
  if (comparer !== defaultComparer && (comparer as unknown) !== self) {
    checkComparer(self, 'hashCode', comparer);
    return hashItems(self, comparer);
  }
  let code = defaultHashes.get(self);
  if (code === undefined) defaultHashes.set(self, (code = hashItems(self, defaultComparer)));
  return code;
}

function hashItems(self: Contents, values: Comparer): number {
  const { shape, ordered } = self[TRAITS];
  const keys = self.comparer ?? defaultComparer;
  let code = 1;
  enter('hash');
  try {
    for (const item of self) {
      const part =
        shape === 'map'
          ? combine(hashWith(keys, (item as Entry)[0]), hashWith(values, (item as Entry)[1]))
          : hashWith(shape === 'set' ? keys : values, item);
      code = accumulate(code, part, ordered);
    }
  } finally {
    leave();
  }
  return mix(code);
}

/** Adds one item's hash to a collection's. A sum ignores order. */
export function accumulate(code: number, part: number, ordered: boolean): number {
  return ordered ? combine(code, part) : (code + mix(combine(1, part))) | 0;
}
