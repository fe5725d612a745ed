import type { Cities, City, CityId } from './city';
import { countryName } from './countries';
import { fold } from './fold';

/** Versions share their unedited cities, so this one cache serves the whole history. */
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
 * The cities that have every word of `query` in their name, region or country, in table order.
 * A city's original words count too, so that a row does not vanish as it is renamed.
 */
export function search(original: Cities, present: Cities, query: string): CityId[] {
  const words = fold(query).match(/\S+/g) ?? [];
  const ids = Array.from({ length: present.size }, (_, id) => id);
  if (words.length === 0) return ids;

  const matches = (city: City) => words.every((word) => searchTextOf(city).includes(word));
  return ids.filter((id) => matches(present.getOrThrow(id)) || matches(original.getOrThrow(id)));
}
