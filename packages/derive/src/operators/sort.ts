import { type Comparator } from '@keepsake/core';
import { ABSENT } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { Rows } from '../rows';
import { behind, type Sieve } from '../sieve';
import { arraysOf, type Entry } from '../tables';
import { EntryOrder } from './entry-order';
import { withChanges } from './row-edits';
import { sortRows } from './sort-rows';

/** The last two fields are those of the {@link EntryOrder} that sorted the rows. */
export interface Sorted {
  readonly rows: Rows;
  /** Two results have one lineage if only edits lie between them, and no sorting afresh. */
  readonly lineage: object;
  readonly isDoubtful: boolean;
  readonly yardstick: Entry | undefined;
}

export function sort(compare: Comparator<unknown>, sieve: Sieve | undefined): Operator<Sorted> {
  return behind<Sorted>(sieve, {
    build(input, last) {
      const order = new EntryOrder(compare, input, sieve, undefined);
      const rows = Rows.ofArrays(sortRows(sieve?.entriesOf(input) ?? arraysOf(input), order));
      const { isDoubtful, yardstick } = order;
      return { rows: rows.reusing(last?.rows), lineage: {}, isDoubtful, yardstick };
    },

    update(kept, changes, input) {
      if (changes.length === 0) return kept;
      if (kept.isDoubtful) return undefined;
      const { yardstick, lineage } = kept;
      const isYardstickGone =
        yardstick &&
        changes.some(({ key, before }) => before !== ABSENT && Object.is(key, yardstick[0]));
      const order = new EntryOrder(compare, input, sieve, isYardstickGone ? undefined : yardstick);
      if (isYardstickGone && !order.findYardstick()) return undefined;
      const rows = withChanges(kept.rows, changes, order);
      return rows && { rows, lineage, isDoubtful: false, yardstick: order.yardstick };
    },
  });
}
