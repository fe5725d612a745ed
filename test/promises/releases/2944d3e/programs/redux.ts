import { ImmutableList } from '@keepsake/list';
import {
  devToolsOptions,
  jump,
  middlewareOptions,
  persistReconciler,
  persistTransform,
  redo,
  undo,
  undoable,
} from '@keepsake/redux';
import type { PersistOptions } from '@keepsake/redux';
import { combineReducers, configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { persistReducer, persistStore, type Persistor } from 'redux-persist';
import { show, typed } from './show.js';

const todos = createSlice({
  name: 'todos',
  initialState: { items: ImmutableList.empty<string>(), filter: '' },
  reducers: {
    added(state, { payload }: PayloadAction<string>) {
      state.items = state.items.push(payload);
    },
    filtered(state, { payload }: PayloadAction<string>) {
      state.filter = payload;
    },
  },
});
const { added, filtered } = todos.actions;
const reducer = combineReducers({
  todos: undoable(todos.reducer, {
    limit: 10,
    filter: (action) => !filtered.match(action),
    groupBy: (action) => (added.match(action) ? action.payload[0] : null),
  }),
});

const disk = new Map<string, string>();
const storage = {
  getItem: async (key: string) => disk.get(key),
  setItem: async (key: string, text: string) => void disk.set(key, text),
  removeItem: async (key: string) => void disk.delete(key),
};

async function start() {
  const options: PersistOptions = { onEncodeError: (error, key) => show('error', error.name, key) };
  const store = configureStore({
    reducer: persistReducer(
      { key: 'app', timeout: 0, storage, transforms: [persistTransform(options)] },
      reducer,
    ),
    middleware: (getDefault) => getDefault(middlewareOptions),
    devTools: devToolsOptions,
  });
  const persistor = await new Promise<Persistor>((resolve) => {
    const loading = persistStore(store, null, () => resolve(loading));
  });
  return { store, persistor };
}

async function main() {
  const { store, persistor } = await start();
  for (const action of [
    added('Tea'),
    added('Toast'),
    filtered('T'),
    added('Jam'),
    jump(0),
    redo(),
    redo(),
    undo(),
  ]) {
    store.dispatch(action);
    show(action.type, store.getState().todos.index, store.getState().todos.present);
  }
  await persistor.flush();

  const reloaded = (await start()).store;
  reloaded.dispatch(redo());
  show('reloaded', reloaded.getState().todos.present.items);
  show('initial', typed<ImmutableList<string>>()(reducer(undefined, undo()).todos.present.items));

  const initial = { items: ImmutableList.of('a') };
  const reconcile = persistReconciler((_inbound, state: typeof initial) => ({
    items: state.items.clear(),
  }));
  show('reconciled', reconcile({ items: ImmutableList.of('b') }, initial, initial, {}));
}
void main();
