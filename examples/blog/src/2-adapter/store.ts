import { middlewareOptions, persistTransform } from '@keepsake/collections';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { persistReducer, persistStore } from 'redux-persist';
import storage from 'redux-persist/es/storage';
import { postsSlice } from '#posts';
import { usersSlice } from '#users';
import { migrate } from './migrate';

const reducer = combineReducers({ posts: postsSlice.reducer, users: usersSlice.reducer });
export type Root = ReturnType<typeof reducer>;

const config = {
  key: 'blog',
  storage,
  transforms: [persistTransform()],
  version: 1,
  migrate,
};

export async function openStore() {
  const store = configureStore({
    reducer: persistReducer(config, reducer),
    middleware: (getDefault) => getDefault(middlewareOptions),
  });
  await new Promise<void>((resolve) => persistStore(store, null, resolve));
  return store;
}
