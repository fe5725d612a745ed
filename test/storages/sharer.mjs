// An application that shares its journal with other tabs. It runs in the page.
import * as K from '@keepsake/collections';
import { legacy_createStore as createStore } from '@reduxjs/toolkit';

const history = K.undoable((rows = K.ImmutableMap.empty(), { type, key, value }) =>
  type === 'set' ? rows.set(key, value) : rows,
);
const reducer = (state, action) =>
  action.type === 'replaced' ? action.state : history(state, action);

export async function sharer(options) {
  const place = { storage: K.indexedDbStorage(), key: 'app' };
  const journal = await K.openJournal({ ...place, migrate: (state) => state, ...options });
  const store = createStore(reducer, journal.restored);
  const app = {
    journal,
    errors: [],
    conflicts: [],
    /** The name of the option that is to throw. */
    broken: undefined,
    set: (key, value) => void store.dispatch({ type: 'set', key, value }),
    undo: () => void store.dispatch(K.undo()),
    erase: () => K.eraseJournal(place),
    keys: () => place.storage.keys(),
    shown: () => describe(store.getState()),
    stored: async () => describe((await K.openJournal({ ...place, ...options })).restored),
  };
  function failIfBroken(name) {
    if (app.broken === name) throw new Error(`${name} is broken`);
  }
  K.shareJournal(journal, store, {
    replace: (state) => (failIfBroken('replace'), store.dispatch({ type: 'replaced', state })),
    resolve: () => (failIfBroken('resolve'), 'mine'),
    onError: (error) => app.errors.push(error.code ?? error.message),
    onConflict: (found) => app.conflicts.push(...found),
  });
  await journal.flush();
  return app;
}

function describe(timeline) {
  const steps = Array.from({ length: timeline.size }, (_, i) => Object.fromEntries(timeline.at(i)));
  return { steps, index: timeline.index, rows: steps[timeline.index] };
}
