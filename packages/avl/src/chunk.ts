// Leaves are packed arrays, and have no spare room. V8's `toSpliced` copies a packed array in one
// block; on one from `new Array(n)` it is fifty times slower.
import { LEAF_CAPACITY } from './node';

/** Up to this length, a loop copies a leaf quicker than `toSpliced`: twice as quick in Chromium. */
const SHORT_CHUNK = 24;

/** Arrays of zeros, by length. V8 clones a whole array quicker than it slices a part of a longer one. */
const BLANKS: unknown[][] = [];
for (const zeros: number[] = []; zeros.length <= LEAF_CAPACITY; zeros.push(0))
  BLANKS.push(zeros.slice());

/** A packed array to fill in, of at most a leaf's length. */
export function blankChunk<T>(length: number): T[] {
  return BLANKS[length].slice() as T[];
}

/** Copies by index, since a caller's array may have holes or be of a subclass. */
export function copyChunk<T>(source: readonly T[], start: number, end: number): T[] {
  const chunk = blankChunk<T>(end - start);
  for (let i = start; i < end; i++) chunk[i - start] = source[i];
  return chunk;
}

/** A copy of `chunk` with at most a leaf's worth of items in the place of `start..end-1`. */
export function spliceChunk<T>(
  chunk: readonly T[],
  start: number,
  end: number,
  inserted: readonly T[],
): T[] {
  const growth = inserted.length - (end - start);
  const length = chunk.length + growth;
  if (length > SHORT_CHUNK) return chunk.toSpliced(start, end - start, ...inserted);
  const copy = blankChunk<T>(length);
  for (let i = 0; i < start; i++) copy[i] = chunk[i];
  for (let i = 0; i < inserted.length; i++) copy[start + i] = inserted[i];
  for (let i = end; i < chunk.length; i++) copy[i + growth] = chunk[i];
  return copy;
}
