// Converts from and to Redux Toolkit's `{ ids, entities }`.
import { isObject, isPlainObject } from '@keepsake/core/internal';
import { define } from '@keepsake/state/internal';
import { type TableArrays } from './arrays';
import { type Payloads } from './payloads';
import { Snapshots } from './snapshots';
import { emptyTable, isTable, refilled, tableOf, type Row, type State } from './table';

export function fromPlain(read: Payloads, state: unknown): State {
  if (isObject(state) && isTable((state as State).entities)) return state as State;
  const { ids, entities, ...extra } = Object(new Snapshots(false).of(state)) as Row;
  // `JSON.stringify` makes `[id, row]` pairs of a map. An app that stored those has lost nothing.
  if (ids === undefined && Array.isArray(entities) && entities.every(isPair)) {
    const rows = entities.map(([, row]) => row);
    return { entities: refilled(emptyTable(), read.idsOf(rows), rows), ...extra };
  }
  if (!Array.isArray(ids) || !isPlainObject(entities))
    throw read.refusal('state', '{ ids, entities }', state);
  const rows = Array.from(ids, (id) => {
    if (Object.hasOwn(entities, id)) return entities[id] as Row;
    throw read.refusal('each of ids', 'a key of entities', id);
  });
  const keys = read.idsOf(rows);
  let table = refilled(emptyTable(), keys, rows);
  // A row that `ids` leaves out could still be read by its id, so it is kept.
  if (Object.keys(entities).length > table.size) {
    for (const row of Object.values(entities) as Row[]) {
      const id = read.idOf(row);
      if (!table.has(id)) table = table.set(id, row);
    }
  }
  return { entities: table, ...extra };
}

function isPair(entry: unknown): entry is [unknown, Row] {
  return Array.isArray(entry) && entry.length === 2;
}

export function toPlain(arrays: TableArrays, given: unknown): object {
  tableOf('toPlain', given);
  const { entities: table, ...extra } = new Snapshots(false).of(given as State);
  const ids = arrays.idsOf(table).slice();
  const entities: Row = {};
  table.forEach((row, id) => define(entities, String(id), row));
  return { ...extra, ids, entities };
}
