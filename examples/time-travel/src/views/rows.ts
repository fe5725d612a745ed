import type { ImmutableList } from '@keepsake/list';
import { createSelector } from '@reduxjs/toolkit';
import type { Entry } from './entries';
import { byName, foundBy } from './found';
import { ranking } from './search';

export type Rows = ImmutableList<Entry>;

/** The table's rows: the matches for `phrase` in `country`, or in all, by rank and then by name. */
export const selectRows = byName.withArguments((_, phrase: string, country: string | undefined) => {
  const found = foundBy(phrase);
  const shown = country ? found.filter((entry) => entry.country === country) : found;
  if (phrase === '') return shown;
  const byRank = ranking(phrase).map((hasRank) => shown.filter(hasRank));
  return createSelector(byRank, (...lists) => lists.reduce((rows, next) => rows.concat(next)));
});
