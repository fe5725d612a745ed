import { middlewareOptions, undoable } from '@keepsake/redux';
import type { Timeline } from '@keepsake/state';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import type { Table } from '../cities/city';
import { citiesSlice } from './cities';
import { savingSlice } from './saving';

const reducer = combineReducers({
  history: undoable(citiesSlice.reducer),
  saving: savingSlice.reducer,
});

export type History = Timeline<Table>;
export type Root = ReturnType<typeof reducer>;

const checks = {
  ...middlewareOptions,
  // The first check reads every city, which outlasts the default 32 ms. Later ones read what changed.
  serializableCheck: { ...middlewareOptions.serializableCheck, warnAfter: 3000 },
};

export function createStore(history: History) {
  return configureStore({
    reducer,
    preloadedState: { history },
    middleware: (getDefault) => getDefault(checks),
    // The extension would be sent every city after every action.
    devTools: false,
  });
}

export type Store = ReturnType<typeof createStore>;
