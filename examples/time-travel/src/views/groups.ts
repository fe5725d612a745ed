import { compareBy } from '@keepsake/core';
import { derive } from '@keepsake/derive';
import { ImmutableMap } from '@keepsake/map';
import { createSelector } from '@reduxjs/toolkit';
import { entries } from './entries';
import { foundBy } from './found';
import type { Rows } from './rows';

export interface Group {
  readonly country: string;
  readonly size: number;
}

function countByCountry(rows: Rows): ImmutableMap<string, number> {
  const counts = new Map<string, number>();
  rows.forEach(({ country }) => counts.set(country, (counts.get(country) ?? 0) + 1));
  return ImmutableMap.from(counts);
}

/** The countries that have a match for `phrase`, the one with most first. */
export const selectGroups = entries.withArguments((all, phrase: string) => {
  // A search counts the table's matches, which is quicker than testing every city a second time.
  const counts =
    phrase === ''
      ? all.countBy(({ country }) => country)
      : derive(createSelector([foundBy(phrase)], countByCountry));
  return counts
    .mapValues((size, country): Group => ({ country, size }))
    .sort(compareBy(({ size }) => -size));
});
