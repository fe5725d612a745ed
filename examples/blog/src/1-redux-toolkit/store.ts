import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { PERSIST, persistReducer, persistStore, REHYDRATE } from 'redux-persist';
import storage from 'redux-persist/es/storage';
import { postsSlice } from '#posts';
import { usersSlice } from '#users';

const reducer = combineReducers({ posts: postsSlice.reducer, users: usersSlice.reducer });
export type Root = ReturnType<typeof reducer>;

const config = {
  key: 'blog',
  storage,
};

export async function openStore() {
  const store = configureStore({
    reducer: persistReducer(config, reducer),
    middleware: (getDefault) =>
      getDefault({ serializableCheck: { ignoredActions: [PERSIST, REHYDRATE] } }),
  });
  await new Promise<void>((resolve) => persistStore(store, null, resolve));
  return store;
}
