import { compareBy } from '@keepsake/core';
import type { ImmutableList } from '@keepsake/list';
import type { Root } from '../store/store';
import type { Match, Matches } from './search';

export type Rows = ImmutableList<Match>;

const bestFirst = compareBy<Match>(
  ({ rank }) => rank,
  ({ entry }) => entry.name,
);

/** The table's rows: the matches in `country`, or in all, by rank and then by name. */
export function rowsOf(matches: Matches, country: string | undefined): (root: Root) => Rows {
  const shown = country ? matches.filter(({ entry }) => entry.city.country === country) : matches;
  return shown.sort(bestFirst);
}
