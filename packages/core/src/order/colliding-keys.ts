// The orders that built-in comparers offer for colliding keys. Unlike `compare` they accept every
// value: whatever has no natural order ties, and is then told apart by `equals`.
import { compareSequences, type Comparator } from './item-by-item';
import { type Traits } from '../collection/protocol';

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

/** How a container's keys are ordered. Containers of different rank are never equal. */
export type KeyRule = [rank?: unknown, order?: Comparator<unknown>];

/**
 * Orders primitives, then the containers that `shapeOf` knows: by shape, and then item by item. What
 * has no order of its own is sorted first, so that equal containers tie.
 */
export function keyOrder(
  shapeOf: (key: unknown) => Traits['shape'] | undefined,
  ruleOf: (container: object) => KeyRule,
): Comparator<unknown> {
  return function order(a, b): number {
    const shape = shapeOf(a);
    const otherShape = shapeOf(b);
    if (shape !== otherShape) return orderPrimitives(shape, otherShape);
    if (!shape) return orderPrimitives(a, b);
    if (shape === 'sequence') return compareSequences(a as unknown[], b as unknown[], order);

    const [rank, byKey = order] = shape === 'record' ? [] : ruleOf(a as object);
    const byEntry: Comparator<unknown[]> = (x, y) => byKey(x[0], y[0]) || order(x[1], y[1]);
    const entriesOf = (container: unknown): unknown[][] =>
      (shape === 'record'
        ? Object.entries(container as object)
        : Array.from(container as unknown[][], (item) => (shape === 'set' ? [item] : item))
      ).sort(byEntry);
    return (
      (shape !== 'record' && orderPrimitives(rank, ruleOf(b as object)[0])) ||
      compareSequences(entriesOf(a), entriesOf(b), byEntry)
    );
  };
}
