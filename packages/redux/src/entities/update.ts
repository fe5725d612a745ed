import { idComparer } from '@keepsake/core/internal';
import { type EntityId, type Update } from './api';
import { type Editor, type Moves } from './editors';
import { type Payloads } from './payloads';
import { keyIn, type Row } from './table';

type RowUpdate = Update<Row, EntityId>;

export function updateAll(editor: Editor, read: Payloads, given: readonly RowUpdate[]): void {
  const updates = joinById(given.filter(({ id }) => editor.has(id)));
  const rows = updates.map(({ id }) => editor.get(id)!);
  const keepsId = ({ id, changes }: RowUpdate, i: number): boolean =>
    idComparer.equals(id, read.idOf({ ...rows[i], ...changes }));
  if (!updates.every(keepsId)) return updateWithNewIds(editor, read, updates);
  updates.forEach(({ id, changes }, i) => editor.set(id, editor.merge(rows[i], changes)));
}

/** One update for each id. As in Redux Toolkit, they come in the order of an object's keys. */
function joinById(updates: readonly RowUpdate[]): readonly RowUpdate[] {
  if (updates.length < 2) return updates;
  const byId: Record<EntityId, RowUpdate | undefined> = Object.create(null);
  for (const update of updates) {
    const { id, changes } = update;
    const earlier = byId[id];
    byId[id] = earlier ? { id, changes: { ...earlier.changes, ...changes } } : update;
  }
  return Object.values(byId) as RowUpdate[];
}

/** A row keeps its place under its new id. If that id is taken, it replaces that row, in the earlier place. */
function updateWithNewIds(editor: Editor, read: Payloads, updates: readonly RowUpdate[]): void {
  // The updates are tried out first, so that a bad id changes nothing.
  const outcomes = new Map<string, { row: Row; changes: Row }>();
  const newIds = new Map<string, EntityId>();
  for (const update of updates) {
    const name = String(update.id);
    const earlier = outcomes.get(name);
    const row = earlier?.row ?? editor.get(update.id)!;
    const changes = { ...earlier?.changes, ...update.changes };
    const newId = read.idOf({ ...row, ...changes });
    outcomes.delete(name);
    outcomes.set(String(newId), { row, changes });
    newIds.set(name, newId);
  }

  const table = editor.current();
  const touched = [...updates.map(({ id }) => id), ...newIds.values()];
  const places = new Set(touched.map((id) => table.indexOf(keyIn(table, id))));
  const moves: Moves = new Map();
  for (const place of [...places].filter((at) => at >= 0).sort((a, b) => a - b)) {
    const [oldId] = table.at(place)!;
    const id = newIds.get(String(oldId)) ?? oldId;
    const outcome = outcomes.get(String(id));
    moves.set(oldId, outcome ? [id, editor.merge(outcome.row, outcome.changes)] : null);
    outcomes.delete(String(id));
  }
  editor.move(moves);
}
