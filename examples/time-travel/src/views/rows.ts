import { compareBy } from '@keepsake/core';
import type { ImmutableList } from '@keepsake/list';
import { createSelector } from '@reduxjs/toolkit';
import { entries, type Entry } from './entries';
import { matching, ranking, RANKS } from './search';

export type Rows = ImmutableList<Entry>;

/**
 * The table's rows: the matches for `phrase` in `country`, or in all, by rank and then by name.
 * The cities are sorted once. A new search only filters that list, and after that reads only edits.
 */
export const selectRows = entries
  .sort(compareBy(({ name }) => name))
  .withArguments((sorted, phrase: string, country: string | undefined) => {
    const shown = country ? sorted.filter((entry) => entry.country === country) : sorted;
    if (phrase === '') return shown;
    const found = shown.filter(matching(phrase));
    const rankOf = ranking(phrase);
    const byRank = RANKS.map((rank) => found.filter((entry) => rankOf(entry) === rank));
    return createSelector(byRank, (...lists) => lists.reduce((rows, next) => rows.concat(next)));
  });
