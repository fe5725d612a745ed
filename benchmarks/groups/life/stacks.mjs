// One application, twice. `start(table, storage)` opens it with whatever the storage holds, and gives its
// `actions`, `dispatch`, `read()`, `found()`, `flush()` and `close()`. With no storage, it saves nothing.
// The text of the search is in the store, and is not saved.

/** The part of the application that is the same on both sides. */
function slicesOf({ createSlice }, adapter) {
  const { setAll, updateOne, upsertMany } = adapter;
  const rows = createSlice({
    name: 'rows',
    initialState: adapter.getInitialState(),
    reducers: { setAll, updateOne, upsertMany },
  });
  const search = createSlice({
    name: 'search',
    initialState: '',
    reducers: { typed: (_, { payload }) => payload },
  });
  return { rows, search, actions: { ...rows.actions, ...search.actions } };
}

function appOf(store, actions, selectors, selectFound) {
  return {
    actions,
    dispatch: store.dispatch,
    state: store.getState,
    read: () => selectors.map((select) => select(store.getState())),
    found: () => selectFound(store.getState(), store.getState().search),
  };
}

/** For `--against` a commit that has no entity adapter: the reducers that its users wrote by hand. */
function handWritten(ImmutableMap, drafted) {
  const tableOf = (rows) => ({ entities: ImmutableMap.from(rows.map((row) => [row.id, row])) });
  return {
    getInitialState: () => tableOf([]),
    setAll: (_, { payload }) => tableOf(payload),
    updateOne: drafted(({ entities }, { payload: { id, changes } }) => {
      Object.assign(entities.get(id), changes);
    }),
    upsertMany: drafted(({ entities }, { payload }) => {
      for (const row of payload) entities.set(row.id, { ...entities.get(row.id), ...row });
    }),
  };
}

export async function keepsake() {
  const rtk = await import('@reduxjs/toolkit');
  const { parse, stringify } = await import('@keepsake/codec');
  const { derive } = await import('@keepsake/derive');
  const { openJournal } = await import('@keepsake/journal');
  const { ImmutableMap } = await import('@keepsake/map');
  const { createEntityAdapter, drafted, undoable } = await import('@keepsake/redux');
  const open = (storage) => openJournal({ storage, key: 'app' });

  async function start({ isShown, compare, groupOf, amountOf, matches }, storage) {
    const adapter = createEntityAdapter?.() ?? handWritten(ImmutableMap, drafted);
    const { rows, search, actions } = slicesOf(rtk, adapter);
    const journal = storage && (await open(storage));
    const store = rtk.configureStore({
      reducer: { rows: undoable(rows.reducer, { limit: 100 }), search: search.reducer },
      preloadedState: { rows: journal?.restored },
    });
    journal?.follow(store, { select: (root) => root.rows, onError: console.error });

    const shown = derive((root) => root.rows.present.entities).filter(isShown);
    const sorted = shown.sort(compare);
    // An earlier commit may have neither `countBy` nor `withArguments`.
    const counts = shown.countBy?.(groupOf) ?? shown.groupBy(groupOf).mapValues(({ size }) => size);
    const selectFound = sorted.withArguments?.((all, text) =>
      all.filter((row) => matches(row, text)),
    );
    return {
      ...appOf(store, actions, [sorted, counts, shown.sum(amountOf)], selectFound),
      flush: () => journal?.flush(),
      close: () => journal?.close(),
    };
  }
  return { start, parse, stringify, open };
}

export async function toolkit() {
  const rtk = await import('@reduxjs/toolkit');
  const { persistReducer, persistStore } = await import('redux-persist');
  const { createSelector } = rtk;

  async function start({ isShown, compare, groupOf, amountOf, matches }, storage) {
    const adapter = rtk.createEntityAdapter();
    const { rows, search, actions } = slicesOf(rtk, adapter);
    const reducer = rtk.combineReducers({ rows: rows.reducer, search: search.reducer });
    const saving = { key: 'app', storage, timeout: 0, whitelist: ['rows'] };
    const store = rtk.configureStore({
      reducer: storage ? persistReducer(saving, reducer) : reducer,
    });
    let persistor;
    if (storage) await new Promise((resolve) => (persistor = persistStore(store, null, resolve)));

    const { selectAll } = adapter.getSelectors((root) => root.rows);
    const shown = createSelector([selectAll], (all) => all.filter(isShown));
    const sorted = createSelector([shown], (all) => all.toSorted(compare));
    const counts = createSelector([shown], (all) => {
      const byGroup = new Map();
      for (const row of all) {
        const group = groupOf(row);
        byGroup.set(group, (byGroup.get(group) ?? 0) + 1);
      }
      return byGroup;
    });
    const total = createSelector([shown], (all) =>
      all.reduce((sum, row) => sum + amountOf(row), 0),
    );
    const selectFound = createSelector([sorted, (_, text) => text], (all, text) =>
      all.filter((row) => matches(row, text)),
    );
    return {
      ...appOf(store, actions, [sorted, counts, total], selectFound),
      flush: () => persistor?.flush(),
      close() {},
    };
  }
  return { start, linear: ['start'] };
}
