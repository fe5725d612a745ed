import { selectUsers } from '#users';
import { addPost } from '../api';
import { useAppDispatch, useAppSelector } from './hooks';

export function NewPost() {
  const dispatch = useAppDispatch();
  const users = useAppSelector(selectUsers);

  function publish(form: FormData): void {
    dispatch(addPost({ title: String(form.get('title')), userId: String(form.get('userId')) }));
  }

  return (
    <form action={publish}>
      <input name="title" aria-label="New title" placeholder="A new post" required />{' '}
      <select name="userId" aria-label="Written by" required>
        {users.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>{' '}
      <button>Publish</button>
    </form>
  );
}
