import { useState } from 'react';
import { selectPage, selectPageCount } from '#selectors';
import { useAppSelector } from './hooks';
import { PostCard } from './PostCard';

export function PostList() {
  const [text, setText] = useState('');
  const [wantedPage, setPage] = useState(0);
  const pageCount = useAppSelector((root) => selectPageCount(root, text));
  const page = Math.min(wantedPage, pageCount - 1);
  const ids = useAppSelector((root) => selectPage(root, text, page));

  function search(next: string): void {
    setText(next);
    setPage(0);
  }

  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={text}
        onChange={(event) => search(event.target.value)}
      />
      {ids.map((id) => (
        <PostCard key={id} id={id} />
      ))}
      <nav>
        <button disabled={page === 0} onClick={() => setPage(page - 1)}>
          Newer
        </button>{' '}
        <span role="status">
          Page {page + 1} of {pageCount}
        </span>{' '}
        <button disabled={page === pageCount - 1} onClick={() => setPage(page + 1)}>
          Older
        </button>
      </nav>
    </>
  );
}
