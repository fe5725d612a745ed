import { changesBetween } from './changes';
import type { Cities, City, CityId } from './city';
import { countryName } from './countries';
import { fold } from './fold';

/** A city never changes, so its text is worked out once. */
const searchTexts = new WeakMap<City, string>();

function searchTextOf(city: City): string {
  let text = searchTexts.get(city);
  if (text === undefined) {
    text = fold(`${city.name} ${city.region} ${countryName(city.country)}`);
    searchTexts.set(city, text);
  }
  return text;
}

/**
 * Finds the cities that have every word of `query` in their name, region or country, in table order.
 * It scans `original` once. The function that it returns answers for any later version, and looks
 * only at the edited cities. An original match always stays, so a row does not vanish as it is renamed.
 */
export function search(original: Cities, query: string): (version: Cities) => readonly CityId[] {
  const words = fold(query).match(/\S+/g) ?? [];
  const matches = (cities: Cities, id: CityId) =>
    words.every((word) => searchTextOf(cities.getOrThrow(id)).includes(word));

  const allIds = Array.from({ length: original.size }, (_, id) => id);
  const found = allIds.filter((id) => matches(original, id));

  return (version) => {
    const edited = new Set(changesBetween(original, version).map(({ path: [id] }) => id));
    const gained = [...edited].filter((id) => matches(version, id) && !matches(original, id));
    return gained.length === 0 ? found : [...found, ...gained].sort((a, b) => a - b);
  };
}
