// Many changes at once: one pass over the rows, with no comparison of two rows that stay neighbours.
import { ABSENT } from '@keepsake/core/internal';
import { type Change } from '../changes';
import { type Arrays } from '../tables';
import { type EntryOrder } from './entry-order';
import { sortRows } from './sort-rows';

/** The rows after `changes`, or `undefined` if two that become neighbours are out of order. */
export function mergeChanges(
  rows: Arrays,
  changes: readonly Change[],
  order: EntryOrder,
): Arrays | undefined {
  const leaving = new Set<unknown>();
  const arriving = { values: [] as unknown[], keys: [] as unknown[] };
  for (const { key, before, after } of changes) {
    if (before !== ABSENT) leaving.add(key);
    if (after === ABSENT) continue;
    arriving.values.push(after);
    arriving.keys.push(key);
  }
  const staying = without(rows, leaving, order);
  return staying && merged(staying, sortRows(arriving, order), order);
}

function precedes(a: Arrays, i: number, b: Arrays, j: number, order: EntryOrder): boolean {
  return (order.ofValues(a.values[i], b.values[j]) || order.ofKeys(a.keys[i], b.keys[j])) < 0;
}

function without(rows: Arrays, leaving: Set<unknown>, order: EntryOrder): Arrays | undefined {
  if (leaving.size === 0) return rows;
  const values: unknown[] = [];
  const keys: unknown[] = [];
  let previous = -1;
  for (let i = 0; i < rows.keys.length; i++) {
    if (leaving.has(rows.keys[i])) continue;
    if (previous >= 0 && previous < i - 1 && !precedes(rows, previous, rows, i, order))
      return undefined;
    values.push(rows.values[i]);
    keys.push(rows.keys[(previous = i)]);
  }
  return { values, keys };
}

/** Each of the `few` is compared with the two of the `many` between which it lands. */
function merged(many: Arrays, few: Arrays, order: EntryOrder): Arrays {
  const values: unknown[] = [];
  const keys: unknown[] = [];
  const { length } = many.keys;
  const stride = Math.ceil(length / (few.keys.length + 1));
  let taken = 0;
  for (let next = 0; next <= few.keys.length; next++) {
    const isLast = next === few.keys.length;
    // Steps by the average gap, and then halves the last step.
    let low = isLast ? length : taken;
    let high = Math.min(low + stride - 1, length);
    while (low < length && high < length && precedes(many, high, few, next, order)) {
      low = high + 1;
      high = Math.min(high + stride, length);
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (precedes(many, middle, few, next, order)) low = middle + 1;
      else high = middle;
    }
    for (; taken < low; taken++) {
      values.push(many.values[taken]);
      keys.push(many.keys[taken]);
    }
    if (isLast) break;
    values.push(few.values[next]);
    keys.push(few.keys[next]);
  }
  return { values, keys };
}
