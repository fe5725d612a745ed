/** The sizes at which libraries race. */
export const RACE_SIZES = [1_000, 100_000];

/** The size of a tiny collection, and how many of them a batch works through. */
export const TINY = { size: 8, count: 1_000 };

/** How many edits lie between two versions. */
export const VERSION_EDITS = 10;

/** One operation per item, up to a bound that keeps a batch on a large collection short. */
export const bounded = (size) => Math.min(size, 10_000);

/** One operation per item, for a row that handles the whole collection. */
export const perItem = (size) => size;
