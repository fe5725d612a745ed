import { middlewareOptions, undoable } from '@keepsake/redux';
import type { Timeline } from '@keepsake/state';
import {
  combineReducers,
  configureStore,
  createAction,
  type UnknownAction,
} from '@reduxjs/toolkit';
import type { Table } from '../cities/city';
import { citiesSlice } from './cities';
import { conflictsSlice } from './conflicts';
import { savingSlice } from './saving';

const slices = combineReducers({
  history: undoable(citiesSlice.reducer),
  saving: savingSlice.reducer,
  conflicts: conflictsSlice.reducer,
});

export type History = Timeline<Table>;
export type Root = ReturnType<typeof slices>;

/** Brings in what another tab has saved. */
export const historyReplaced = createAction<History>('history/replaced');

// The history is replaced outside `undoable`, which would record that as a step.
function reducer(root: Partial<Root> | undefined, action: UnknownAction): Root {
  return slices(
    historyReplaced.match(action) ? { ...root, history: action.payload } : root,
    action,
  );
}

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
