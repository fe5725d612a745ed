// The operations write through an editor, so each is written once for sealed tables and for drafts.
import {
  haveSameData,
  idComparer,
  isObject,
  REBUILD,
  REKEY,
  traitsOf,
} from '@keepsake/core/internal';
import { type ImmutableOrderedMapBuilder } from '@keepsake/ordered';
import { isDraft } from '@keepsake/state';
import { define } from '@keepsake/state/internal';
import { type EntityId } from './api';
import { Snapshots } from './snapshots';
import { keyIn, refilled, undrafted, type Row, type Table } from './table';

type Builder = ImmutableOrderedMapBuilder<EntityId, Row>;

/** For some keys, the id and the row that take their place, or `null` for none. */
export type Moves = Map<EntityId, [EntityId, Row] | null>;

interface Rekeying {
  [REKEY](from: unknown, to: unknown): Table & Rekeying;
}

/** Whether storing `given` over `stored` would change no data. */
export function isSame(stored: unknown, given: unknown): boolean {
  if (!isObject(stored) || !isObject(given)) return Object.is(stored, given);
  if (stored === given) return true;
  // The recipe may still write to a draft that it gives, so that one has to be stored.
  if (isDraft(given)) return false;
  try {
    return haveSameData(undrafted(stored), given);
  } catch (error) {
    // Cyclic data cannot be compared.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

export abstract class Editor {
  protected abstract readonly snapshots: Snapshots;

  constructor(protected target: Builder) {}

  /** The table as it is now. */
  abstract current(): Table;

  /** Makes these the only rows. Each is from `current`, `admit` or `merge`. */
  abstract refill(ids: readonly EntityId[], rows: readonly Row[]): void;

  has(id: EntityId): boolean {
    return this.target.has(keyIn(this.target, id));
  }

  get(id: EntityId): Row | undefined {
    return this.target.get(keyIn(this.target, id));
  }

  /** `row` must be stored already, or come from `admit` or `merge`. */
  set(id: EntityId, row: Row): void {
    this.target.set(keyIn(this.target, id), row);
  }

  delete(id: EntityId): void {
    this.target.delete(keyIn(this.target, id));
  }

  clear(): void {
    if (!this.target.isEmpty) this.target.clear();
  }

  /** A builder cannot change a key in its place, so this rebuilds the table. */
  move(moves: Moves): void {
    const entries = Array.from(this.current(), (entry) =>
      moves.has(entry[0]) ? moves.get(entry[0])! : entry,
    ).filter((entry) => entry !== null);
    this.refill(
      entries.map(([id]) => id),
      entries.map(([, row]) => row),
    );
  }

  /** Fills an empty table in bulk. Gives false, and does nothing, if it has rows or an id repeats. */
  fillIfEmpty(ids: readonly EntityId[], rows: readonly Row[]): boolean {
    if (!this.target.isEmpty || ids.length === 0) return false;
    this.refill(
      ids,
      rows.map((row) => this.admit(row)),
    );
    if (this.target.size < ids.length) this.target.clear();
    return !this.target.isEmpty;
  }

  /** A part of a payload, made fit to store. */
  admit<T>(value: T): T {
    return this.snapshots.of(value);
  }

  /** `row` with `changes`. A field that has its contents already keeps its identity. */
  merge(row: Row, changes: Row): Row {
    const isInPlace = isDraft(row);
    let result = row;
    for (const name of Object.keys(changes)) {
      const value = changes[name];
      if (isSame(row[name], value) && Object.hasOwn(row, name)) continue;
      if (result === row && !isInPlace) result = { ...row };
      if (name === '__proto__' && !isInPlace) define(result, name, this.admit(value));
      else result[name] = this.admit(value);
    }
    if (result === row || traitsOf(row)?.shape !== 'record') return result;
    return (row as unknown as { [REBUILD](fields: unknown[]): Row })[REBUILD](
      Object.entries(result),
    );
  }
}

/** Makes the next version of a sealed table. */
export class TableEditor extends Editor {
  protected readonly snapshots = new Snapshots(false);

  constructor(table: Table) {
    super(table.toBuilder());
  }

  current(): Table {
    return this.target.seal();
  }

  refill(ids: readonly EntityId[], rows: readonly Row[]): void {
    this.target = refilled(this.current(), ids, rows).toBuilder();
  }

  override move(moves: Moves): void {
    let table = this.current() as Table & Rekeying;
    if (table.comparer !== idComparer || !table[REKEY]) return super.move(moves);
    // Each entry first takes its move as a key, since its new id may still be another's.
    for (const [key, move] of moves)
      table = move ? table[REKEY](key, move) : (table.delete(key) as typeof table);
    for (const move of moves.values())
      if (move) table = table[REKEY](move, move[0]).set(...move) as typeof table;
    this.target = table.toBuilder();
  }
}

/** Changes a draft of a table in place, so that the drafts which a recipe holds stay part of it. */
export class DraftEditor extends Editor {
  protected readonly snapshots = new Snapshots(true);
  private lastRead: Table | undefined = undefined;

  constructor(draft: Table) {
    super(draft as unknown as Builder);
  }

  current(): Table {
    return (this.lastRead = undrafted(this.target) as unknown as Table);
  }

  refill(ids: readonly EntityId[], rows: readonly Row[]): void {
    const { lastRead } = this;
    const drafts = rows.map((row, i) => (lastRead?.get(ids[i]) === row ? this.get(ids[i])! : row));
    this.target.clear();
    drafts.forEach((row, i) => this.set(ids[i], row));
  }
}
