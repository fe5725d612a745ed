// A listing keeps a table's rows and ids in order, and follows the table from version to version.
// It edits its own two arrays in place and hands out copies, which a caller may sort or reverse.
import { UNSHARED, type Unshared, type UnsharedEntry } from '@keepsake/core/internal';
import { type Comparer, type EntityId } from './api';
import { Column } from './column';
import { RowOrder } from './row-order';
import { type Row, type Table } from './table';

export interface Rules {
  readonly selectId: (row: Row) => EntityId;
  readonly sortComparer: false | Comparer<Row>;
}

/** How many rows are looked at to guess how much two tables share. */
export const SAMPLES = 8;

export class Listing {
  readonly rows = new Column<Row>();
  readonly ids = new Column<EntityId>();
  /** Unset while the columns are being changed, since a comparer may throw. */
  private table: Table | undefined = undefined;
  private isDoubtful = false;

  constructor(private readonly rules: Rules) {}

  /** How many of the samples of this listing's rows `table` has too. */
  likenessTo(table: Table): number {
    if (table === this.table) return SAMPLES;
    const [rows, ids] = [this.rows.items, this.ids.items];
    let shared = 0;
    for (let i = 0; i < SAMPLES && rows.length > 0; i++) {
      const at = Math.floor(((i + 0.5) * rows.length) / SAMPLES);
      if (table.get(ids[at]) === rows[at]) shared++;
    }
    return shared;
  }

  follow(table: Table, likeness: number): void {
    const before = this.table;
    if (before === table) return;
    this.table = undefined;
    const isClose = before && !this.isDoubtful && likeness * 2 >= SAMPLES;
    const changes = isClose && (before as unknown as Comparable)[UNSHARED]?.(table);
    if (!changes || !this.update(before, table, changes)) this.build(table);
    this.table = table;
  }

  private build(table: Table): void {
    const { selectId, sortComparer } = this.rules;
    const rows: Row[] = [];
    table.forEach((row) => rows.push(row));
    if (sortComparer) {
      // The sort is stable, so ties stay in order of insertion.
      const order = new RowOrder(sortComparer, table);
      rows.sort((a, b) => order.ofRows(a, b));
      this.isDoubtful = order.isDoubtful;
    }
    this.ids.reset(rows.map((row) => selectId(row)));
    this.rows.reset(rows);
  }

  /** Gives false if the comparer contradicts the order, which a bad row can make it do. */
  private update(before: Table, after: Table, [gone, come]: Unshared): boolean {
    const { sortComparer } = this.rules;
    if (!sortComparer) {
      if (gone.length === come.length && gone.every(({ index }, i) => index === come[i].index)) {
        for (const entry of come) this.replace(entry.index!, entry);
      } else {
        this.remove(gone.map(({ index }) => index!));
        this.insert(
          come.map(({ index }, i) => index! - i),
          come,
        );
      }
      return true;
    }

    const [rows, ids] = [this.rows.items, this.ids.items];
    const oldOrder = new RowOrder(sortComparer, before);
    const order = new RowOrder(sortComparer, after);
    const places = gone.map((entry) => oldOrder.find(rows, ids, entry)).sort((a, b) => a - b);
    if (places[0] < 0) return false;
    if (gone.length === 1 && come.length === 1) {
      const [at] = places;
      this.replace(at, come[0]);
      if (order.holdsAt(rows, ids, at) && order.holdsAt(rows, ids, at + 1))
        return !order.isDoubtful;
    }
    this.remove(places);
    if (!places.every((at, i) => order.holdsAt(rows, ids, at - i))) return false;
    come.sort((a, b) => order.ofRows(a.value as Row, b.value as Row));
    const gaps = come.map((entry) => order.search(rows, ids, entry));
    if (gaps.some((gap, i) => gap < gaps[i - 1])) return false;
    this.insert(gaps, come);
    return !order.isDoubtful;
  }

  private replace(at: number, { value }: UnsharedEntry): void {
    this.rows.set(at, value as Row);
    this.ids.set(at, this.rules.selectId(value as Row));
  }

  private remove(places: readonly number[]): void {
    this.rows.remove(places);
    this.ids.remove(places);
  }

  private insert(gaps: readonly number[], entries: readonly UnsharedEntry[]): void {
    const rows = entries.map(({ value }) => value as Row);
    this.rows.insert(gaps, rows);
    this.ids.insert(
      gaps,
      rows.map((row) => this.rules.selectId(row)),
    );
  }
}

interface Comparable {
  [UNSHARED]?(other: Table): Unshared | undefined;
}
