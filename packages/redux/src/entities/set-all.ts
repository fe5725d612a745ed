import { keysEqual } from '@keepsake/core/internal';
import { type EntityId } from './api';
import { isSame, type Editor } from './editors';
import { keyIn, type Row } from './table';

/**
 * Walks the table beside the payload, which needs no hashing while their order agrees. A stored
 * row that is not the payload's next is removed, and what is left of the payload is then appended.
 */
export function setAll(editor: Editor, ids: readonly EntityId[], given: readonly Row[]): void {
  const table = editor.current();
  const { comparer } = table;
  const rows = given.slice();
  const removed: EntityId[] = [];
  const written: number[] = [];
  let next = 0;
  table.forEach((stored, id) => {
    if (next === ids.length || (id !== ids[next] && !keysEqual(comparer, id, ids[next]))) {
      removed.push(id);
      return;
    }
    if (isSame(stored, rows[next])) rows[next] = stored;
    else written.push(next);
    next++;
  });
  for (const i of written) rows[i] = editor.admit(rows[i]);
  for (let i = next; i < ids.length; i++) {
    const stored = table.isEmpty ? undefined : table.get(keyIn(table, ids[i]));
    rows[i] = isSame(stored, rows[i]) ? stored! : editor.admit(rows[i]);
    written.push(i);
  }

  if ((removed.length + written.length) * 2 > ids.length) return editor.refill(ids, rows);
  // A row that only moves is read back first, since in a draft it is a draft.
  for (const i of written) if (table.get(ids[i]) === rows[i]) rows[i] = editor.get(ids[i])!;
  for (const id of removed) editor.delete(id);
  for (const i of written) editor.set(ids[i], rows[i]);
}
