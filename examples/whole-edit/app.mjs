// The application: a reducer that writes to a draft, undo, three views, and a journal.
import { compareBy } from '@keepsake/core';
import { derive } from '@keepsake/derive';
import { openJournal } from '@keepsake/journal';
import { ImmutableMap } from '@keepsake/map';
import { drafted, undoable } from '@keepsake/redux';
import { legacy_createStore as createStore } from 'redux';
import { textOf, valueOf } from './fields.mjs';

const HISTORY = 100;

const edited = drafted((byId, { id, field, value }) => {
  byId.get(id)[field] = value;
});

/** Starts from what `storage` has, or else from `records`. */
export async function openApp(storage, { label, group, amount }, records = []) {
  const initial = ImmutableMap.from(records.entries());
  const table = (byId = initial, action) => (action.type === 'edit' ? edited(byId, action) : byId);

  const journal = await openJournal({ storage, key: 'table' });
  const store = createStore(undoable(table, { limit: HISTORY }), journal.restored);
  journal.follow(store, { onError() {} }); // Every caller awaits `flush`, which rejects too.

  const all = derive((history) => history.present);
  const sorted = all.sort(compareBy((record) => textOf(record, label)));
  const counts = all.groupBy((record) => textOf(record, group)).mapValues(({ size }) => size);
  const total = all.sum((record) => Number(valueOf(record, amount)) || 0);
  function read() {
    const state = store.getState();
    return { sorted: sorted(state), counts: counts(state), total: total(state) };
  }
  return { store, journal, read };
}
