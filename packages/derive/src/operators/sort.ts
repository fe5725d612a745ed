// Every two neighbours in the list have been compared, and found in order. An update keeps that true,
// or gives up. So even if a bad row confuses the comparator, the list is right once that row is mended.
import { type Comparator } from '@keepsake/core';
import { ABSENT } from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';
import { type Change } from '../changes';
import { type Operator } from '../follow';
import { reuseIfIdenticalInside } from '../reuse';
import { type Entry } from '../tables';
import { EntryOrder } from './entry-order';

/** The values in order, and the key of each. */
interface Rows {
  readonly values: ImmutableList<unknown>;
  readonly keys: ImmutableList<unknown>;
}

/** The last two fields are those of the {@link EntryOrder} that sorted the rows. */
interface Sorted extends Rows {
  readonly isDoubtful: boolean;
  readonly yardstick: Entry | undefined;
}

export function sort(compare: Comparator<unknown>): Operator<Sorted> {
  return {
    build(input, last) {
      const order = new EntryOrder(compare, input, undefined);
      const inOrder = (a: Entry, b: Entry): number =>
        order.ofValues(a[1], b[1]) || order.ofKeys(a[0], b[0]);
      const entries: Entry[] = [];
      input.forEach((value, key) => entries.push([key, value]));
      entries.sort(inOrder);
      // Under a doubtful order, the outcome depends on where the entries start. So start by key.
      if (order.isDoubtful) entries.sort((a, b) => order.ofKeys(a[0], b[0])).sort(inOrder);
      const values = ImmutableList.from(entries.map((entry) => entry[1]));
      return {
        values: reuseIfIdenticalInside(last?.values, values),
        keys: ImmutableList.from(entries.map((entry) => entry[0])),
        isDoubtful: order.isDoubtful,
        yardstick: order.yardstick,
      };
    },

    update(kept, changes, input) {
      if (kept.isDoubtful) return undefined;
      const { yardstick } = kept;
      const isYardstickGone =
        yardstick && !Object.is(input.get(yardstick[0], ABSENT), yardstick[1]);
      const order = new EntryOrder(compare, input, isYardstickGone ? undefined : yardstick);
      if (isYardstickGone && !order.findYardstick()) return undefined;

      let rows: Rows | undefined = kept;
      for (const change of changes) {
        rows = withChange(rows, change, order);
        if (!rows || order.isDoubtful) return undefined;
      }
      return {
        // Two entries may have traded their values.
        values: changes.length > 1 ? reuseIfIdenticalInside(kept.values, rows.values) : rows.values,
        keys: rows.keys,
        isDoubtful: false,
        yardstick: order.yardstick,
      };
    },
  };
}

/** The rows after one change, or `undefined` if the comparator contradicts their order. */
function withChange(
  rows: Rows,
  { key, before, after }: Change,
  order: EntryOrder,
): Rows | undefined {
  if (before !== ABSENT) {
    const at = search(rows, key, before, order);
    if (at < 0) return undefined;
    const { values, keys } = rows;
    if (after !== ABSENT && order.ofValues(before, after) === 0) {
      const replaced = { values: values.set(at, after), keys };
      if (followsInOrder(replaced, at, order) && followsInOrder(replaced, at + 1, order))
        return replaced;
    }
    rows = { values: values.removeAt(at), keys: keys.removeAt(at) };
    if (!followsInOrder(rows, at, order)) return undefined;
  }
  if (after === ABSENT) return rows;
  const at = ~search(rows, key, after, order);
  if (at < 0) return undefined;
  return { values: rows.values.insert(at, after), keys: rows.keys.insert(at, key) };
}

/** Whether the row at `index` belongs after the row before it. True if either is missing. */
function followsInOrder({ values, keys }: Rows, index: number, order: EntryOrder): boolean {
  if (index === 0 || index === values.size) return true;
  const byValue = order.ofValues(values.get(index - 1), values.get(index));
  return (byValue || order.ofKeys(keys.get(index - 1), keys.get(index))) < 0;
}

/** The index of an entry, or `~index` for the place where it belongs. */
function search({ values, keys }: Rows, key: unknown, value: unknown, order: EntryOrder): number {
  let low = 0;
  let high = values.size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const side = order.ofValues(values.get(middle), value) || order.ofKeys(keys.get(middle), key);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle;
  }
  return ~low;
}
