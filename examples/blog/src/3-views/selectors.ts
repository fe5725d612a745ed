import { derive } from '@keepsake/collections';
import { createSelector } from '@reduxjs/toolkit';
import { newestFirst } from '#posts';
import type { Root } from '#store';
import type { Post } from '../api';

const PAGE_SIZE = 10;

const matches = (post: Post, text: string) => post.title.toLowerCase().includes(text.toLowerCase());

const posts = derive((root: Root) => root.posts.entities);

const selectFound = posts
  .sort(newestFirst)
  .withArguments((sorted, text: string) => sorted.filter((post) => matches(post, text)));

export const selectPageCount = (root: Root, text: string): number =>
  Math.max(1, Math.ceil(selectFound(root, text).size / PAGE_SIZE));

export const selectPage = createSelector(
  [selectFound, (_: Root, _text: string, page: number) => page * PAGE_SIZE],
  (found, start) => Array.from(found.slice(start, start + PAGE_SIZE), (post) => post.id),
);

const selectCounts = posts.countBy((post) => post.userId);

export const selectPostCount = (root: Root, userId: string): number =>
  selectCounts(root).get(userId) ?? 0;
