import { middlewareOptions, undoable } from '@keepsake/redux';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import type { Cities } from '../cities/city';
import { citiesSlice } from './cities';
import { saveEnded, savingSlice } from './saving';
import { restore, save } from './storage';

const reducer = combineReducers({
  history: undoable(citiesSlice.reducer),
  saving: savingSlice.reducer,
});

const checks = {
  ...middlewareOptions,
  // The first check reads every city, which outlasts the default 32 ms. Later ones read what changed.
  serializableCheck: { ...middlewareOptions.serializableCheck, warnAfter: 3000 },
};

export function createStore(original: Cities) {
  const store = configureStore({
    reducer,
    preloadedState: restore(original),
    middleware: (getDefaultMiddleware) => getDefaultMiddleware(checks),
    // The extension would be sent every city after every action.
    devTools: false,
  });

  let lastSeen = store.getState().history;
  store.subscribe(() => {
    const { history, saving } = store.getState();
    if (history === lastSeen) return;
    lastSeen = history;
    if (saving.status !== 'unreadable') store.dispatch(saveEnded(save(history)));
  });

  return store;
}

export type Store = ReturnType<typeof createStore>;
