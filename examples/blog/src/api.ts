// The server's rows, and the thunks that call it.
import { createAsyncThunk } from '@reduxjs/toolkit';

export const REACTIONS = ['Like', 'Thanks'] as const;
export type Reaction = (typeof REACTIONS)[number];

export interface Post {
  id: number;
  userId: string;
  title: string;
  /** In ISO 8601, so that dates sort as text. */
  date: string;
  /** The reader's own. The server knows nothing of them. */
  reactions?: Partial<Record<Reaction, number>>;
}

export interface User {
  id: string;
  name: string;
}

async function call<Result>(method: string, path: string, body?: object): Promise<Result> {
  const response = await fetch(`/api/${path}`, { method, body: body && JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const fetchUsers = createAsyncThunk('users/fetch', () => call<User[]>('GET', 'users'));
export const fetchPosts = createAsyncThunk('posts/fetch', () => call<Post[]>('GET', 'posts'));

export const addPost = createAsyncThunk('posts/add', (post: Pick<Post, 'title' | 'userId'>) =>
  call<Post>('POST', 'posts', post),
);

export const renamePost = createAsyncThunk('posts/rename', (post: Pick<Post, 'id' | 'title'>) =>
  call<Post>('PATCH', `posts/${post.id}`, { title: post.title }),
);

export const deletePost = createAsyncThunk('posts/delete', (id: number) =>
  call<number>('DELETE', `posts/${id}`),
);
