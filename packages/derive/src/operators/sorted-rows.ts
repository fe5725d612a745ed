// The operators of a sorted view. Each follows the map that was sorted, and asks the step before it
// for its rows. So they tell stores apart, and remember results, as every other operator does.
import { type Comparator } from '@keepsake/core';
import { filterChanges } from '../changes';
import { type Operator } from '../follow';
import { Rows } from '../rows';
import { behind, type Sieve } from '../sieve';
import { filterArrays, type Fn, type Table } from '../tables';
import { EntryOrder } from './entry-order';
import { withChanges } from './row-edits';
import { type Sorted } from './sort';

/** What a step keeps: its own rows, and whatever else it needs. */
export interface Step {
  readonly rows: Rows;
}

export type StepOf = (input: Table) => Step;

/** The `sort` that a chain of steps starts with. */
export interface Sorting {
  readonly compare: Comparator<unknown>;
  readonly sieve: Sieve | undefined;
  readonly sortedOf: (input: Table) => Sorted;
}

/**
 * A filter with no window before it, which can place a changed row by the comparator.
 * `accepts` is `predicate` together with those of the filters before it.
 */
export function filterSorted(
  { compare, sieve, sortedOf }: Sorting,
  previous: StepOf,
  predicate: Fn,
  accepts: Fn,
): Operator<Step & { readonly lineage: object }> {
  return behind(sieve, {
    build: (input, last) => ({
      rows: scan(previous(input).rows, predicate).reusing(last?.rows),
      lineage: sortedOf(input).lineage,
    }),
    update(kept, changes, input) {
      const { lineage, yardstick } = sortedOf(input);
      // Sorting afresh may have moved rows that did not change.
      if (lineage !== kept.lineage) return undefined;
      const order = new EntryOrder(compare, input, sieve, yardstick);
      const rows = withChanges(kept.rows, filterChanges(changes, accepts), order);
      return rows && { rows, lineage };
    },
  });
}

interface Remade extends Step {
  readonly from: Rows;
}

/** A step that `make` works out again whenever the rows before it have changed. */
export function remake(previous: StepOf, make: (rows: Rows) => Rows): Operator<Remade> {
  function build(input: Table, last: Remade | undefined): Remade {
    const from = previous(input).rows;
    return last?.from === from ? last : { from, rows: make(from).reusing(last?.rows) };
  }
  return { build, update: (kept, _, input) => build(input, kept) };
}

export function scan(rows: Rows, predicate: Fn): Rows {
  return Rows.ofArrays(filterArrays(rows.arrays, predicate));
}
