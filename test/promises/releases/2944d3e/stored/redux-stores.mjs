// The items that redux-persist leaves in its storage.
import { persistReconciler, persistTransform, redo, undo, undoable } from '@keepsake/collections';
import { combineReducers, legacy_createStore as createStore } from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import level2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2.js';
import { states } from './support/states.mjs';

const document = (state = states[0], { type, to }) => (type === 'edit' ? states[to] : state);
const users = (state = states[0].users, { type, to }) =>
  type === 'edit' ? states[to].users : state;
const history = undoable(document, { limit: 10, groupBy: ({ to }) => `Edit ${to}` });
const actions = [{ type: 'edit', to: 1 }, { type: 'edit', to: 2 }, undo()];

async function start(reducer, config, items) {
  const storage = {
    getItem: async (key) => items[key],
    setItem: async (key, text) => void (items[key] = text),
    removeItem: async (key) => void delete items[key],
  };
  const transforms = [persistTransform()];
  const store = createStore(
    persistReducer({ key: 'app', timeout: 0, storage, transforms, ...config }, reducer),
  );
  const persistor = await new Promise((resolve) => {
    const loading = persistStore(store, null, () => resolve(loading));
  });
  return { store, persistor };
}

/** What `read` finds in a store, and what it finds after a redo. */
function observe(store, read) {
  const before = read(store.getState());
  store.dispatch(redo());
  return [before, read(store.getState())];
}

function storeCase(reducer, read, config) {
  return {
    async write() {
      const items = {};
      const { store, persistor } = await start(reducer, config, items);
      actions.forEach((action) => store.dispatch(action));
      await persistor.flush();
      return items;
    },
    open: async (items) => observe((await start(reducer, config, { ...items })).store, read),
    expected() {
      const store = createStore(reducer);
      actions.forEach((action) => store.dispatch(action));
      return observe(store, read);
    },
  };
}

const slices = combineReducers({ history, users });
const readSlices = (state) => [state.history, state.users];

export const cases = {
  slices: storeCase(slices, readSlices),
  mergedTwoLevels: storeCase(slices, readSlices, {
    stateReconciler: persistReconciler(level2.default),
  }),
  aroundUndoable: storeCase(history, ({ present, index, size, limit }) => ({
    present,
    index,
    size,
    limit,
  })),
};
