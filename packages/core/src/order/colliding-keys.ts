// The orders that built-in comparers offer for colliding keys. Unlike `compare` they accept every
// value: whatever has no natural order ties, and is then told apart by `equals`.
import { compareSequences, type Comparator } from './item-by-item';
import { traitsOf } from '../collection/protocol';

const UNORDERED = 0;
const NUMERIC = 1;
const TEXT = 2;

function rankOf(key: unknown): number {
  const type = typeof key;
  if (type === 'string') return TEXT;
  const isNumeric = type === 'number' || type === 'bigint' || type === 'boolean';
  return isNumeric && key === key ? NUMERIC : UNORDERED;
}

export function orderPrimitives(a: unknown, b: unknown): number {
  const rank = rankOf(a);
  if (rank === UNORDERED || rank !== rankOf(b)) return rank - rankOf(b);
  return (a as string) < (b as string) ? -1 : Number((a as string) > (b as string));
}

export function isSequence(key: unknown): boolean {
  return traitsOf(key)?.shape === 'sequence';
}

/** Orders primitives, then the keys that `hasItems` accepts, item by item. */
export function keyOrder(hasItems: (key: unknown) => boolean): Comparator<unknown> {
  return function order(a, b): number {
    if (!hasItems(a)) return hasItems(b) ? -1 : orderPrimitives(a, b);
    return hasItems(b) ? compareSequences(a as unknown[], b as unknown[], order) : 1;
  };
}

export const orderKeys = /* @__PURE__ */ keyOrder(isSequence);
