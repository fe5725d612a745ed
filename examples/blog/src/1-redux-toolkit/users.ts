import { createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import type { Root } from '#store';
import { fetchUsers, type User } from '../api';

export const usersAdapter = createEntityAdapter<User>();

export const usersSlice = createSlice({
  name: 'users',
  initialState: usersAdapter.getInitialState(),
  reducers: {},
  extraReducers: (builder) => {
    builder.addCase(fetchUsers.fulfilled, usersAdapter.setAll);
  },
});

export const { selectAll: selectUsers, selectById: selectUser } = usersAdapter.getSelectors(
  (root: Root) => root.users,
);
