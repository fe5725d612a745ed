import type { EntityState } from '@reduxjs/toolkit';
import { createMigrate } from 'redux-persist';
import { postsAdapter } from '#posts';
import { usersAdapter } from '#users';
import type { Post, User } from '../api';

type OldRoot = { posts: EntityState<Post, number>; users: EntityState<User, string> };

export const migrate = createMigrate({
  1: (stored) => {
    const { posts, users } = stored as unknown as OldRoot;
    return {
      ...stored!,
      posts: postsAdapter.fromPlain(posts),
      users: usersAdapter.fromPlain(users),
    };
  },
});
