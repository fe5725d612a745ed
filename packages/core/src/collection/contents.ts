// `equals` and `hashCode` for every collection, written on iteration and look-ups alone. That makes
// them independent of tree shape, and lets them work on another installed copy's collections.
// The defaults serve sequences. Maps and sets pass what is in keyed-contents.ts, so that a bundle
// of a sequence has none of it.
import { checkComparer } from '../arguments/checks';
import {
  builtInName,
  itemComparer,
  sameComparer,
  type EqualityComparer,
} from '../equality/comparer';
import { reduceHash } from '../equality/hash';
import { combine, mix } from '../equality/mix';
import { enter, leave } from '../arguments/nesting';
import { isKind, TRAITS, type Traits } from './protocol';

type Comparer = EqualityComparer<unknown>;

/** What these functions need of a sealed collection or a tuple. */
export interface Contents extends Iterable<unknown> {
  readonly [TRAITS]: Traits;
  readonly size?: number;
  /** Hashed kinds only. */
  readonly comparer?: Comparer;
  /** A faster test against an instance of the same class with the same size and key comparer. */
  equalsSibling?(other: this, comparer: Comparer): boolean;
}

export function contentsEqual(
  self: Contents,
  other: unknown,
  comparer: Comparer = itemComparer,
  scan: (self: Contents, other: Contents, comparer: Comparer) => boolean = sameItems,
): boolean {
  if (comparer !== itemComparer) checkComparer(self, 'equals', comparer);
  else if (self === other) return true;
  const that = other as Contents;
  if (!isKind(other, self[TRAITS]) || self.size !== that.size) return false;
  if (self.comparer && !sameComparer(self.comparer, that.comparer!)) return false;
  enter('equals');
  try {
    return self.equalsSibling && that instanceof self.constructor
      ? self.equalsSibling(that, comparer)
      : scan(self, that, comparer);
  } finally {
    leave();
  }
}

export function sameItems(
  self: Contents,
  other: Contents,
  comparer: Pick<Comparer, 'equals'>,
): boolean {
  const others = other[Symbol.iterator]();
  for (const item of self) {
    const { done, value } = others.next();
    if (done || !comparer.equals(item, value)) return false;
  }
  return Boolean(others.next().done);
}

/** Kept beside the collections, not in them: most are never hashed, and none pays for a field. */
export const defaultHashes = new WeakMap<object, number>();

export function contentsHash(
  self: Contents,
  comparer: Comparer = itemComparer,
  append: (code: number, item: unknown, comparer: Comparer, self: Contents) => number = appendItem,
): number {
  // Immutable.js calls `value.hashCode(value)`.
  if ((comparer as unknown) === self) comparer = itemComparer;
  if (comparer !== itemComparer) checkComparer(self, 'hashCode', comparer);
  const isDefault = comparer === itemComparer || builtInName(comparer) === 'default';
  let code = isDefault ? defaultHashes.get(self) : undefined;
  if (code !== undefined) return code;
  code = 1;
  enter('hash');
  try {
    for (const item of self) code = append(code, item, comparer, self);
  } finally {
    leave();
  }
  code = mix(code);
  if (isDefault) defaultHashes.set(self, code);
  return code;
}

function appendItem(code: number, item: unknown, comparer: Comparer): number {
  return combine(code, reduceHash(comparer.hash(item)));
}
