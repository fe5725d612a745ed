import { compareBy } from '@keepsake/core';
import type { ImmutableList } from '@keepsake/list';
import type { Root } from '../store/store';
import type { Matches } from './search';

export interface Group {
  readonly country: string;
  readonly size: number;
}

export interface GroupViews {
  /** The countries that have a match, the one with most first. */
  selectGroups(root: Root): ImmutableList<Group>;
  selectTotal(root: Root): number;
}

export function groupsOf(matches: Matches): GroupViews {
  const sizes = matches.groupBy(({ entry }) => entry.city.country).mapValues(({ size }) => size);
  return {
    selectGroups: sizes
      .mapValues((size, country): Group => ({ country, size }))
      .sort(compareBy(({ size }) => -size)),
    selectTotal: sizes.sum((size) => size),
  };
}
