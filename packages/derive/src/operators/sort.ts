import { type Comparator } from '@keepsake/core';
import { ABSENT } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { Rows } from '../rows';
import { type Entry } from '../tables';
import { EntryOrder } from './entry-order';
import { withChanges } from './row-edits';

/** The last two fields are those of the {@link EntryOrder} that sorted the rows. */
export interface Sorted {
  readonly rows: Rows;
  /** Two results have one lineage if only edits lie between them, and no sorting afresh. */
  readonly lineage: object;
  readonly isDoubtful: boolean;
  readonly yardstick: Entry | undefined;
}

export function sort(compare: Comparator<unknown>): Operator<Sorted> {
  return {
    build(input, last) {
      const order = new EntryOrder(compare, input, undefined);
      const values: unknown[] = [];
      const keys: unknown[] = [];
      input.forEach((value, key) => void (values.push(value), keys.push(key)));
      const byKey = (a: number, b: number): number => order.ofKeys(keys[a], keys[b]);
      const inOrder = (a: number, b: number): number =>
        order.ofValues(values[a], values[b]) || byKey(a, b);
      const places = keys.map((_, i) => i).sort(inOrder);
      // Under a doubtful order, the outcome depends on where the entries start. So start by key.
      if (order.isDoubtful) places.sort(byKey).sort(inOrder);
      const rows = Rows.ofArrays({
        values: places.map((i) => values[i]),
        keys: places.map((i) => keys[i]),
      });
      const { isDoubtful, yardstick } = order;
      return { rows: rows.reusing(last?.rows), lineage: {}, isDoubtful, yardstick };
    },

    update(kept, changes, input) {
      if (kept.isDoubtful) return undefined;
      const { yardstick, lineage } = kept;
      const isYardstickGone =
        yardstick && !Object.is(input.get(yardstick[0], ABSENT), yardstick[1]);
      const order = new EntryOrder(compare, input, isYardstickGone ? undefined : yardstick);
      if (isYardstickGone && !order.findYardstick()) return undefined;
      const rows = withChanges(kept.rows, changes, order);
      return rows && { rows, lineage, isDoubtful: false, yardstick: order.yardstick };
    },
  };
}
