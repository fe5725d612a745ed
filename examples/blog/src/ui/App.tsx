import { fetchPosts, fetchUsers } from '../api';
import { Authors } from './Authors';
import { useAppDispatch, useAppSelector } from './hooks';
import { NewPost } from './NewPost';
import { PostList } from './PostList';

export function App() {
  const dispatch = useAppDispatch();
  const error = useAppSelector((root) => root.posts.error);

  function fetchAll(): void {
    dispatch(fetchUsers());
    dispatch(fetchPosts());
  }

  return (
    <main>
      <h1>Blog</h1>
      <button onClick={fetchAll}>Fetch posts</button>
      {error && <p role="alert">{error}</p>}
      <Authors />
      <NewPost />
      <PostList />
    </main>
  );
}
