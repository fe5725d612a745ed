import { compareBy } from '@keepsake/core';
import { derive } from '@keepsake/derive';
import { JournalError, openJournal, type JournalStorage } from '@keepsake/journal';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { clearHistory, createMiddlewareOptions, drafted, undo, undoable } from '@keepsake/redux';
import { castDraft, current, isDraft, original, produce, type Draft } from '@keepsake/state';
import { combineReducers, configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { show, typed, unordered } from './show.js';

interface Issue {
  readonly open: boolean;
  readonly priority: number;
  readonly labels: ImmutableList<string>;
}

const issue = (priority: number, ...labels: string[]): Issue => ({
  open: true,
  priority,
  labels: ImmutableList.from(labels),
});
const initialState = { byId: ImmutableMap.of([1, issue(2, 'bug')], [2, issue(1, 'bug', 'docs')]) };

const next = produce(initialState, (state) => {
  const first: Draft<Issue> = state.byId.get(1)!;
  first.labels.push('new');
  state.byId.set(3, castDraft(issue(3)));
  show('in a recipe', isDraft(first), original(first)?.labels, current(first).labels);
});
show('produced', typed<typeof initialState>()(next).byId.size, next.byId.get(1));
show('curried', produce((items: number[], item: number) => void items.push(item))([1], 2));

const issues = createSlice({
  name: 'issues',
  initialState,
  reducers: {
    closed: drafted((state, { payload }: PayloadAction<number>) => {
      state.byId.get(payload)!.open = false;
    }),
  },
});
const reducer = combineReducers({ issues: undoable(issues.reducer) });
type Root = ReturnType<typeof reducer>;

const open = derive((root: Root) => root.issues.present.byId).filter((each) => each.open);
const queue = open.sort(compareBy((each) => each.priority));
const counts = open.groupByEach((each) => each.labels).mapValues((group) => group.size);
const ranks = open.groupBy((each) => each.priority > 1).mapValues((group) => group.size);
const total = open.sum((each) => each.priority);
const size = open.fold({ initial: 0, add: (sum) => sum + 1, remove: (sum) => sum - 1 });
const blocked = open.join(
  (root) => root.issues.present.byId,
  (each) => each.priority,
  (_, blocker) => blocker?.open,
);

function showViews(label: string, root: Root): void {
  const maps = [counts(root), ranks(root), blocked(root)].map(unordered);
  show(label, typed<ImmutableList<Issue>>()(queue(root)), total(root), size(root), maps);
}

const items = new Map<string, string>();
const storage: JournalStorage = {
  getItem: (key) => items.get(key),
  setItem: async (key, text) => items.set(key, text),
  removeItem: (key) => items.delete(key),
};

async function start() {
  const journal = await openJournal<Root>({ storage, key: 'app', version: 1 });
  const options = createMiddlewareOptions({ isSerializable: (value) => value instanceof Date });
  const store = configureStore({
    reducer,
    preloadedState: journal.restored,
    middleware: (getDefault) => getDefault(options),
  });
  journal.follow(store, { onError: (error) => show('failed', String(error)) });
  return { store, journal };
}

async function main(): Promise<void> {
  const before = await start();
  showViews('at first', before.store.getState());
  before.store.dispatch(issues.actions.closed(2));
  await before.journal.close();

  const { store, journal } = await start();
  showViews('reopened', store.getState());
  store.dispatch(undo());
  store.dispatch(clearHistory());
  showViews('undone', store.getState());
  await journal.flush();

  const refusal = await openJournal({ storage, key: 'app' }).catch((error: unknown) => error);
  show('older program', refusal instanceof JournalError && refusal.code);
  const migrate = (stored: unknown, version: number) => [version, (stored as Root).issues.size];
  const migrated = await openJournal({ storage, key: 'app', version: 2, migrate });
  show('migrated', migrated.restored);
  await migrated.clear();
  show('cleared', items.size);
}

void main();
