// One application, twice. `start(rows, storage)` gives `edit(action)`, `read()` and `flush()`. With no
// storage, it saves nothing.
import { byId, inOrder } from '../../data/issues.mjs';

export async function keepsake() {
  const { combineReducers, configureStore, createSlice } = await import('@reduxjs/toolkit');
  const { parse, stringify } = await import('@keepsake/codec');
  const { derive } = await import('@keepsake/derive');
  const { openJournal } = await import('@keepsake/journal');
  const { ImmutableMap } = await import('@keepsake/map');
  const { drafted, undoable } = await import('@keepsake/redux');

  async function start(rows, storage) {
    const issues = createSlice({
      name: 'issues',
      initialState: { byId: ImmutableMap.from(byId(rows)) },
      reducers: {
        changed: drafted((state, { payload: { id, field, value } }) => {
          state.byId.get(id)[field] = value;
        }),
      },
    });
    const store = configureStore({
      reducer: combineReducers({ issues: undoable(issues.reducer, { limit: 100 }) }),
    });
    const journal = storage && (await openJournal({ storage, key: 'app' }));
    journal?.follow(store, { onError: console.error });

    const open = derive((root) => root.issues.present.byId).filter((issue) => issue.open);
    const selectors = [
      open.sort((a, b) => a.priority - b.priority),
      open.groupBy((issue) => issue.owner).mapValues((group) => group.size),
      open.sum((issue) => issue.priority),
    ];
    return {
      edit: (change) => store.dispatch(issues.actions.changed(change)),
      read: () => selectors.map((select) => select(store.getState())),
      flush: () => journal?.flush(),
      close: () => journal?.close(),
      state: store.getState,
    };
  }
  return { start, parse, stringify, open: (storage) => openJournal({ storage, key: 'app' }) };
}

export async function toolkit() {
  const rtk = await import('@reduxjs/toolkit');
  const { persistReducer, persistStore } = await import('redux-persist');

  async function start(rows, storage) {
    const adapter = rtk.createEntityAdapter();
    const issues = rtk.createSlice({
      name: 'issues',
      initialState: adapter.setAll(adapter.getInitialState(), rows),
      reducers: {
        changed(state, { payload: { id, field, value } }) {
          adapter.updateOne(state, { id, changes: { [field]: value } });
        },
      },
    });
    const reducer = rtk.combineReducers({ issues: issues.reducer });
    const store = rtk.configureStore({
      reducer: storage ? persistReducer({ key: 'app', storage, timeout: 0 }, reducer) : reducer,
    });
    let persistor;
    if (storage) await new Promise((resolve) => (persistor = persistStore(store, null, resolve)));

    const { selectAll } = adapter.getSelectors((root) => root.issues);
    const open = rtk.createSelector([selectAll], (all) => all.filter((issue) => issue.open));
    const selectors = [
      (all) => all.toSorted(inOrder),
      (all) =>
        all.reduce(
          (counts, { owner }) => counts.set(owner, (counts.get(owner) ?? 0) + 1),
          new Map(),
        ),
      (all) => all.reduce((total, issue) => total + issue.priority, 0),
    ].map((compute) => rtk.createSelector([open], compute));
    return {
      edit: (change) => store.dispatch(issues.actions.changed(change)),
      read: () => selectors.map((select) => select(store.getState())),
      flush: () => persistor?.flush(),
    };
  }
  return { start, linear: ['start'] };
}
