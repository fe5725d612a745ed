import { combineReducers, configureStore, createAction } from '@reduxjs/toolkit';
import { shareJournal, undoable, type Journal, type MergeConflict } from '@keepsake/collections';
import { slice } from '../../packages/redux/test/slice';
import { typeOf } from './assertions';

const reducer = combineReducers({
  team: undoable(slice.reducer),
  search: (text = '') => String(text),
});
const store = configureStore({ reducer });
type Root = ReturnType<typeof reducer>;
type History = Root['team'];

declare const whole: Journal<Root>;
declare const part: Journal<History>;
declare function onError(error: unknown): void;
const replaced = createAction<Root>('replaced');

const stop = shareJournal(whole, store, {
  replace: (root) => store.dispatch(replaced(root)),
  onSaved: (root) => typeOf(root).is<Root>(),
  onError: (error) => typeOf(error).is<unknown>(),
  onConflict: (conflicts) => typeOf(conflicts).is<MergeConflict[]>(),
  resolve: ({ path }) => (path[0] === 'search' ? 'mine' : 'theirs'),
  idOf: 'id',
});
typeOf(stop).is<() => void>();

shareJournal(part, store, {
  select: (root) => (typeOf(root).is<Root>(), root.team),
  replace: (history) => typeOf(history).is<History>(),
  onSaved: (history) => typeOf(history).is<History>(),
  idOf: (row: { sku: string }) => row.sku,
  onError,
});

const replace = (): void => {};
// @ts-expect-error A journal of one slice needs `select`.
shareJournal(part, store, { replace, onError });
// @ts-expect-error `select` must give what the journal stores.
shareJournal(part, store, { select: (root: Root) => root.search, replace, onError });
// @ts-expect-error `replace` gets the selected part, and not the root.
shareJournal(part, store, { select: (root: Root) => root.team, replace: replaced, onError });
// @ts-expect-error `replace` is required.
shareJournal(whole, store, { onError });
// @ts-expect-error `onError` is required.
shareJournal(whole, store, { replace });
// @ts-expect-error There is no such choice.
shareJournal(whole, store, { replace, onError, resolve: () => 'both' });
