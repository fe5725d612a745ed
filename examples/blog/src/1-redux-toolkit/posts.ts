import { createEntityAdapter, createSlice, isRejected, type PayloadAction } from '@reduxjs/toolkit';
import type { Root } from '#store';
import { addPost, deletePost, fetchPosts, renamePost, type Post, type Reaction } from '../api';

export const newestFirst = (a: Post, b: Post): number => b.date.localeCompare(a.date);
export const postsAdapter = createEntityAdapter<Post>({ sortComparer: newestFirst });

export const postsSlice = createSlice({
  name: 'posts',
  initialState: postsAdapter.getInitialState({ error: '' }),
  reducers: {
    reacted: (state, { payload }: PayloadAction<{ id: number; reaction: Reaction }>) => {
      const post = state.entities[payload.id];
      if (!post) return;
      post.reactions ??= {};
      post.reactions[payload.reaction] = (post.reactions[payload.reaction] ?? 0) + 1;
    },
  },
  extraReducers: (builder) => {
    builder
      .addCase(fetchPosts.fulfilled, (state, action) => {
        state.error = '';
        postsAdapter.upsertMany(state, action.payload);
      })
      .addCase(addPost.fulfilled, postsAdapter.addOne)
      .addCase(deletePost.fulfilled, postsAdapter.removeOne)
      .addCase(renamePost.fulfilled, (state, { payload: { id, title, date } }) => {
        postsAdapter.updateOne(state, { id, changes: { title, date } });
      })
      .addMatcher(isRejected, (state, action) => {
        state.error = action.error.message ?? 'The server did not answer.';
      });
  },
});

export const { reacted } = postsSlice.actions;
export const { selectAll: selectPosts, selectById: selectPost } = postsAdapter.getSelectors(
  (root: Root) => root.posts,
);
