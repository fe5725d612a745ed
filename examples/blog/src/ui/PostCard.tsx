import { memo, useState } from 'react';
import { reacted, selectPost } from '#posts';
import { selectUser } from '#users';
import { deletePost, REACTIONS, renamePost } from '../api';
import { useAppDispatch, useAppSelector } from './hooks';

export const PostCard = memo(function PostCard({ id }: { id: number }) {
  const dispatch = useAppDispatch();
  const post = useAppSelector((root) => selectPost(root, id));
  const author = useAppSelector((root) => post && selectUser(root, post.userId));
  const [isEditing, setEditing] = useState(false);
  if (!post) return null;

  function save(form: FormData): void {
    dispatch(renamePost({ id, title: String(form.get('title')) }));
    setEditing(false);
  }

  return (
    <article>
      <h2>{post.title}</h2>
      <p>{author?.name}</p>
      {REACTIONS.map((reaction) => (
        <button key={reaction} onClick={() => dispatch(reacted({ id, reaction }))}>
          {reaction} {post.reactions?.[reaction] ?? 0}
        </button>
      ))}{' '}
      <button onClick={() => setEditing(true)}>Edit</button>
      <button onClick={() => dispatch(deletePost(id))}>Delete</button>
      {isEditing && (
        <form action={save}>
          <input name="title" aria-label="Title" defaultValue={post.title} autoFocus />{' '}
          <button>Save</button>
        </form>
      )}
    </article>
  );
});
