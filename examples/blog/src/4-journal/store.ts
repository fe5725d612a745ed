import { indexedDbStorage, middlewareOptions, openJournal } from '@keepsake/collections';
import { persistTransform } from '@keepsake/collections';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { getStoredState, purgeStoredState, type PersistedState } from 'redux-persist';
import storage from 'redux-persist/es/storage';
import { postsSlice } from '#posts';
import { usersSlice } from '#users';
import { migrate } from '../2-adapter/migrate';

const reducer = combineReducers({ posts: postsSlice.reducer, users: usersSlice.reducer });
export type Root = ReturnType<typeof reducer>;

const config = {
  key: 'blog',
  storage,
  transforms: [persistTransform()],
};

/** What redux-persist has stored, before the move or after it. */
async function readOldState(): Promise<Root | undefined> {
  const stored = await migrate((await getStoredState(config)) as PersistedState, 1);
  if (!stored) return undefined;
  const { posts, users } = stored as unknown as Root;
  return { posts, users };
}

export async function openStore() {
  const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'blog' });
  const store = configureStore({
    reducer,
    preloadedState: journal.restored ?? (await readOldState()),
    middleware: (getDefault) => getDefault(middlewareOptions),
  });
  journal.follow(store, { onError: console.error });
  // The old copy goes only once the journal has the state.
  journal.flush().then(() => purgeStoredState(config), console.error);
  return store;
}
