import { useDeferredValue, useMemo, useState } from 'react';
import { countryName } from '../cities/countries';
import { useAppSelector } from '../store/hooks';
import { selectPresent } from '../store/selectors';
import { rowsOf } from '../views/rows';
import { search } from '../views/search';
import { CityGrid } from './CityGrid';
import { count } from './count';
import { CountryList } from './CountryList';

/** The countries and the table, which show the same search. */
export function CityBrowser() {
  const [text, setText] = useState('');
  const [country, setCountry] = useState<string>();
  const query = useDeferredValue(text);
  // A new search makes new views, which read every city once. After that they read only edits.
  const matches = useMemo(() => search(query), [query]);
  const rows = useAppSelector(useMemo(() => rowsOf(matches, country), [matches, country]));
  const size = useAppSelector((root) => selectPresent(root).size);
  const total = count(size, 'city', 'cities');

  return (
    <>
      <CountryList matches={matches} chosen={country} onChoose={setCountry} />
      <section className="card" aria-label="Cities">
        <div className="card-head">
          <input
            type="search"
            aria-label="Search"
            placeholder="Search cities"
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <p role="status">
            {rows.size === size ? total : `${rows.size.toLocaleString('en')} of ${total}`}
          </p>
        </div>
        {rows.isEmpty ? (
          <p className="empty">
            No city{country && ` in ${countryName(country)}`}
            {query && ` matches “${query}”`}.
          </p>
        ) : (
          // The key sends each new search back to its first row.
          <CityGrid key={`${country} ${query}`} rows={rows} />
        )}
      </section>
    </>
  );
}
