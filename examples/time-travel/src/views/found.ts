import { compareBy } from '@keepsake/core';
import { lruMemoize } from '@reduxjs/toolkit';
import { entries } from './entries';
import { matching } from './search';

/** The cities are sorted once. A new search only filters this list, and after that reads only edits. */
export const byName = entries.sort(compareBy(({ name }) => name));

/** The view of the matches for `phrase`. The table and the countries share it, and so its one scan. */
export const foundBy = lruMemoize((phrase: string) =>
  phrase === '' ? byName : byName.filter(matching(phrase)),
);
