// Each operation checks the whole of its payload before its first write.
import { type EntityId } from './api';
import { isSame, type Editor } from './editors';
import { type Payloads } from './payloads';
import { setAll } from './set-all';
import { type Row } from './table';
import { updateAll } from './update';

export type Operation = (editor: Editor, read: Payloads, payload: unknown) => void;

/** Chooses what to store, when a row is given for an id that has one. */
type Choice = (editor: Editor, stored: Row, given: Row) => Row;

const keep: Choice = (_, stored) => stored;
const replace: Choice = (editor, stored, given) =>
  isSame(stored, given) ? stored : editor.admit(given);
const merge: Choice = (editor, stored, given) => editor.merge(stored, given);

function put(editor: Editor, id: EntityId, given: Row, choose: Choice): void {
  const stored = editor.get(id);
  const row = stored === undefined ? editor.admit(given) : choose(editor, stored, given);
  if (row !== stored) editor.set(id, row);
}

function putOne(choose: Choice): Operation {
  return (editor, read, row) => put(editor, read.idOf(row), row as Row, choose);
}

function putMany(choose: Choice): Operation {
  return (editor, read, payload) => {
    const rows = read.rows(payload);
    const ids = read.idsOf(rows);
    if (editor.fillIfEmpty(ids, rows)) return;
    for (let i = 0; i < rows.length; i++) put(editor, ids[i], rows[i], choose);
  };
}

function idsWhere(editor: Editor, where: Row): EntityId[] {
  const names = Object.keys(where);
  const ids: EntityId[] = [];
  if (names.length === 0) return ids;
  const wanted = names.map((name) => where[name]);
  editor.current().forEach((row, id) => {
    if (names.every((name, i) => row[name] === wanted[i])) ids.push(id);
  });
  return ids;
}

export function operations(): Record<string, Operation> {
  return {
    addOne: putOne(keep),
    addMany: putMany(keep),
    setOne: putOne(replace),
    setMany: putMany(replace),
    upsertOne: putOne(merge),
    upsertMany: putMany(merge),
    setAll(editor, read, payload) {
      const rows = read.rows(payload);
      setAll(editor, read.idsOf(rows), rows);
    },
    updateOne: (editor, read, update) => updateAll(editor, read, [read.update(update)]),
    updateMany(editor, read, payload) {
      const updates = read.list('the updates', payload).map((update) => read.update(update));
      updateAll(editor, read, updates);
    },
    removeOne: (editor, read, id) => editor.delete(read.id(id)),
    removeMany(editor, read, payload) {
      const ids = Array.isArray(payload)
        ? Array.from(payload, (id) => read.id(id, 'each id'))
        : idsWhere(editor, read.where(payload));
      for (const id of ids) editor.delete(id);
    },
    removeAll: (editor) => editor.clear(),
  };
}
