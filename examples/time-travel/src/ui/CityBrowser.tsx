import { useDeferredValue, useMemo, useState } from 'react';
import { search } from '../cities/search';
import { useOriginal, usePresent } from '../store/hooks';
import { CityGrid } from './CityGrid';
import { count } from './count';

export function CityBrowser() {
  const original = useOriginal();
  const present = usePresent();
  const [text, setText] = useState('');
  const query = useDeferredValue(text);
  const findIn = useMemo(() => search(original, query), [original, query]);
  const ids = useMemo(() => findIn(present), [findIn, present]);
  const total = count(present.size, 'city', 'cities');

  return (
    <section className="card" aria-label="Cities">
      <div className="card-head">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search by name, region or country"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <p role="status">
          {ids.length === present.size ? total : `${ids.length.toLocaleString('en')} of ${total}`}
        </p>
      </div>
      {ids.length === 0 ? (
        <p className="empty">No city matches “{query}”.</p>
      ) : (
        // The key sends each new search back to its first row.
        <CityGrid key={query} ids={ids} />
      )}
    </section>
  );
}
