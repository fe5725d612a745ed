import { useDeferredValue, useState } from 'react';
import { countryName } from '../cities/countries';
import { fold } from '../cities/fold';
import { useAppSelector } from '../store/hooks';
import { selectPresent } from '../store/selectors';
import { selectRows } from '../views/rows';
import { CityGrid } from './CityGrid';
import { count } from './count';
import { CountryList } from './CountryList';

/** The countries and the table, which show the same search. */
export function CityBrowser() {
  const [text, setText] = useState('');
  const [country, setCountry] = useState<string>();
  const query = useDeferredValue(text);
  const phrase = fold(query);
  const rows = useAppSelector((root) => selectRows(root, phrase, country));
  const size = useAppSelector((root) => selectPresent(root).size);
  const total = count(size, 'city', 'cities');

  return (
    <>
      <CountryList phrase={phrase} chosen={country} onChoose={setCountry} />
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
