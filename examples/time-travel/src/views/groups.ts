import { compareBy } from '@keepsake/core';
import { entries } from './entries';
import { matching } from './search';

export interface Group {
  readonly country: string;
  readonly size: number;
}

/** The group of the cities that do not match. Counting them is quicker than a map of those that do. */
const NO_MATCH = '';

/** The countries that have a match for `phrase`, the one with most first. */
export const selectGroups = entries.withArguments((all, phrase: string) => {
  const matches = matching(phrase);
  return all
    .countBy((entry) => (matches(entry) ? entry.country : NO_MATCH))
    .filter((_, country) => country !== NO_MATCH)
    .mapValues((size, country): Group => ({ country, size }))
    .sort(compareBy(({ size }) => -size));
});
