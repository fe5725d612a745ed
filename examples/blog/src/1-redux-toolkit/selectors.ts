import { createSelector } from '@reduxjs/toolkit';
import { selectPosts } from '#posts';
import type { Root } from '#store';
import type { Post } from '../api';

const PAGE_SIZE = 10;

const matches = (post: Post, text: string) => post.title.toLowerCase().includes(text.toLowerCase());

const selectFound = createSelector([selectPosts, (_: Root, text: string) => text], (posts, text) =>
  posts.filter((post) => matches(post, text)),
);

export const selectPageCount = (root: Root, text: string): number =>
  Math.max(1, Math.ceil(selectFound(root, text).length / PAGE_SIZE));

export const selectPage = createSelector(
  [selectFound, (_: Root, _text: string, page: number) => page * PAGE_SIZE],
  (found, start) => Array.from(found.slice(start, start + PAGE_SIZE), (post) => post.id),
);

const selectCounts = createSelector([selectPosts], (posts) => {
  const counts = new Map<string, number>();
  for (const { userId } of posts) counts.set(userId, (counts.get(userId) ?? 0) + 1);
  return counts;
});

export const selectPostCount = (root: Root, userId: string): number =>
  selectCounts(root).get(userId) ?? 0;
