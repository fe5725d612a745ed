// The application: an entity adapter, a reducer that writes to a draft, undo, views, and a journal.
import { compareBy } from '@keepsake/core';
import { derive } from '@keepsake/derive';
import { openJournal } from '@keepsake/journal';
import { createEntityAdapter, drafted, undoable } from '@keepsake/redux';
import { legacy_createStore as createStore } from 'redux';
import { PAGE, textOf, valueOf } from './fields.mjs';

const HISTORY = 100;

// A row is `{ id, record }`, since a file's records may have no ids, or repeat them.
const adapter = createEntityAdapter();

const edited = drafted((state, { id, field, value }) => {
  state.entities.get(id).record[field] = value;
});

/** Starts from what `storage` has, or else from `records`. */
export async function openApp(storage, { label, group, amount, search }, records = []) {
  const initial = adapter.setAll(
    adapter.getInitialState(),
    records.map((record, id) => ({ id, record })),
  );
  const table = (state = initial, action) =>
    action.type === 'edit' ? edited(state, action) : state;

  const journal = await openJournal({ storage, key: 'table' });
  const store = createStore(undoable(table, { limit: HISTORY }), journal.restored);
  journal.follow(store, { onError() {} }); // Every caller awaits `flush`, which rejects too.

  const all = derive((history) => history.present.entities);
  const labelOf = ({ record }) => textOf(record, label);
  const groupOf = ({ record }) => textOf(record, group);
  const byLabel = compareBy(labelOf, ({ id }) => id);
  const sorted = all.sort(byLabel);
  const found = sorted.withArguments((rows, text) =>
    rows
      .filter((row) => labelOf(row).includes(text))
      .slice(0, PAGE)
      .keys(),
  );
  const counts = all.countBy(groupOf);
  const firsts = all.groupBy(groupOf).mapGroups((rows) => rows.sort(byLabel).slice(0, 1));
  const total = all.sum(({ record }) => Number(valueOf(record, amount)) || 0);
  function read() {
    const state = store.getState();
    return {
      sorted: sorted(state),
      found: found(state, search),
      counts: counts(state),
      firsts: firsts(state),
      total: total(state),
    };
  }
  return { store, journal, read };
}
