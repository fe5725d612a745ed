import { type Arrays } from '../tables';
import { type EntryOrder } from './entry-order';

/**
 * Sorts the indices, so that no row needs a pair. The array's own `sort` makes the fewest comparisons
 * on rows that are partly in order, as real ones are.
 */
export function sortRows({ values, keys }: Arrays, order: EntryOrder): Arrays {
  const byKey = (a: number, b: number): number => order.ofKeys(keys[a], keys[b]);
  const inOrder = (a: number, b: number): number =>
    order.ofValues(values[a], values[b]) || byKey(a, b);
  const places = keys.map((_, index) => index).sort(inOrder);
  // Under a doubtful order, the outcome depends on where the entries start. So start by key.
  if (order.isDoubtful) places.sort(byKey).sort(inOrder);
  return { values: places.map((at) => values[at]), keys: places.map((at) => keys[at]) };
}
