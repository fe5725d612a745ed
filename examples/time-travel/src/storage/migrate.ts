import type { ImmutableMap } from '@keepsake/map';
import { diff, type Timeline } from '@keepsake/state';
import type { City, CityId, Table } from '../cities/city';
import { citiesAdapter, tableOf } from '../store/cities';
import type { History } from '../store/store';

/** A state in version 1 of the stored history: a bare map, of cities that do not hold their ids. */
type OldCities = ImmutableMap<CityId, Omit<City, 'id'>>;

/**
 * Converts a history of version 1. Each step is made from the one before it, so that the steps go
 * on sharing their unchanged cities, in memory and in the journal.
 */
export function migrate(stored: unknown): History {
  let previous: { cities: OldCities; table: Table } | undefined;
  return (stored as Timeline<OldCities>).map((cities) => {
    const cityOf = (id: CityId): City => ({ id, ...cities.getOrThrow(id) });
    const table = previous
      ? citiesAdapter.setMany(previous.table, editedIds(previous.cities, cities).map(cityOf))
      : tableOf([...cities.keys()].sort((a, b) => a - b).map(cityOf));
    previous = { cities, table };
    return table;
  });
}

function editedIds(before: OldCities, after: OldCities): CityId[] {
  return diff(before, after).map(({ path }) => path[0] as CityId);
}
