import { type UnsharedEntry } from '@keepsake/core/internal';
import { type Comparer, type EntityId } from './api';
import { keyIn, type Row, type Table } from './table';

/** The order of one table's rows: by `sortComparer`, and then by insertion. */
export class RowOrder {
  /** Whether a NaN was met that has no consistent answer. Only sorting afresh is then repeatable. */
  isDoubtful = false;

  constructor(
    private readonly compare: Comparer<Row>,
    private readonly table: Table,
  ) {}

  /** A row that gives NaN even against itself, as one with no date does, goes last. */
  ofRows(a: Row, b: Row): number {
    const order = +this.compare(a, b);
    if (order === order) return order;
    const side = Number(this.isIrregular(a)) - Number(this.isIrregular(b));
    this.isDoubtful ||= side === 0;
    return side;
  }

  /** Where `entry` is in the sorted `rows`, or where it belongs. */
  search(rows: readonly Row[], ids: readonly EntityId[], { value, index }: UnsharedEntry): number {
    let low = 0;
    let high = rows.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (rows[middle] === value) return middle;
      const side = this.ofRows(value as Row, rows[middle]) || index! - this.placeOf(ids[middle]);
      if (side < 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Where `entry` is, or -1. A comparer that never gives 0 can mislead the search. */
  find(rows: readonly Row[], ids: readonly EntityId[], entry: UnsharedEntry): number {
    const at = this.search(rows, ids, entry);
    return rows[at] === entry.value ? at : rows.indexOf(entry.value as Row);
  }

  /** Whether the row at `at` may follow the one before it. True if either is missing. */
  holdsAt(rows: readonly Row[], ids: readonly EntityId[], at: number): boolean {
    if (at === 0 || at === rows.length) return true;
    const [first, second] = [rows[at - 1], rows[at]];
    const side = this.ofRows(second, first);
    if (side === 0) return this.placeOf(ids[at - 1]) < this.placeOf(ids[at]);
    return side > 0 || this.ofRows(first, second) < 0;
  }

  private placeOf(id: EntityId): number {
    return this.table.indexOf(keyIn(this.table, id));
  }

  private isIrregular(row: Row): boolean {
    return Number.isNaN(+this.compare(row, row));
  }
}
