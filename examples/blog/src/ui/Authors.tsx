import { selectPostCount } from '#selectors';
import { selectUsers } from '#users';
import type { User } from '../api';
import { useAppSelector } from './hooks';

export function Authors() {
  const users = useAppSelector(selectUsers);
  return (
    <ul aria-label="Authors">
      {users.map((user) => (
        <Author key={user.id} user={user} />
      ))}
    </ul>
  );
}

function Author({ user }: { user: User }) {
  const count = useAppSelector((root) => selectPostCount(root, user.id));
  return (
    <li>
      {user.name}: {count}
    </li>
  );
}
