import { idOf, issues } from '../data/issues.mjs';
import { randomIntegers } from '../data/random.mjs';
import { medianOf } from '../harness/scenes.mjs';

const SIZES = [5_000, 50_000];
const [WARM_UP, EDITS] = [300, 500];
const ROW = "receiving another tab's edit";

async function keepsake() {
  if (!globalThis.indexedDB) await import('fake-indexeddb/auto');
  const { configureStore, createSlice } = await import('@reduxjs/toolkit');
  const { derive } = await import('@keepsake/derive');
  const { indexedDbStorage, openJournal, shareJournal } = await import('@keepsake/journal');
  const { createEntityAdapter, undoable } = await import('@keepsake/redux');

  /** `onReceived` is called with the sum of the priorities, once the tab's views are up to date. */
  async function openTab(rows, onReceived) {
    const adapter = createEntityAdapter();
    const slice = createSlice({
      name: 'issues',
      initialState: adapter.getInitialState({}, rows),
      reducers: { changed: adapter.updateOne },
    });
    const reducer = undoable(slice.reducer, { limit: 100 });
    const journal = await openJournal({ storage: indexedDbStorage(), key: `tabs-${rows.length}` });
    const store = configureStore({
      reducer: (state, action) =>
        action.type === 'replaced' ? action.state : reducer(state, action),
      preloadedState: journal.restored,
    });
    const all = derive((root) => root.present.entities);
    const views = [all.sum((issue) => issue.priority), all.sort((a, b) => a.priority - b.priority)];
    const read = () => views.map((view) => view(store.getState()))[0];
    let onSaved;
    shareJournal(journal, store, {
      replace: (state) => (store.dispatch({ type: 'replaced', state }), onReceived?.(read())),
      onSaved: () => onSaved?.(),
      onError: console.error,
    });
    read();
    await journal.flush();
    const edit = (update) =>
      new Promise(
        (resolve) => ((onSaved = resolve), store.dispatch(slice.actions.changed(update))),
      );
    return { edit, close: () => journal.close() };
  }
  return { openTab };
}

async function measure({ openTab }, size, isSmoke) {
  const rows = issues(size);
  let onReceived;
  const sender = await openTab(rows);
  const receiver = await openTab(rows, (sum) => onReceived(sum));
  const random = randomIntegers(5);
  const times = [];
  let checksum;
  for (let i = 0; i < (isSmoke ? 3 : WARM_UP + EDITS); i++) {
    const received = new Promise((resolve) => (onReceived = resolve));
    await sender.edit({ id: idOf(random(size)), changes: { priority: 1000 + i } });
    const start = performance.now();
    checksum = await received;
    times.push((performance.now() - start) * 1e6);
  }
  await Promise.all([sender.close(), receiver.close()]);
  return { checksum, value: medianOf(times.slice(-EDITS)) };
}

/** @type {import('../harness/types.mjs').Group} */
export const tabs = {
  kind: 'quotients',
  note:
    "The median time from one tab's save until another has it in its store, and has read a sorted list and a sum.\n" +
    'Both are in one page, with undo. In Chromium the storage is IndexedDB, and on Node it is fake-indexeddb.',
  sizes: SIZES,
  adapters: { keepsake },
  rows: [{ name: ROW, measure }],
  quotients: [{ name: 'at ten times the rows', of: [ROW, SIZES[1]], to: [ROW, SIZES[0]] }],
};
