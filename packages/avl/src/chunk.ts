// Leaves are packed arrays, and have no spare room. V8's `toSpliced` copies a packed array in
// one block, three times as fast as a loop; on one from `new Array(n)` it is fifty times slower.
import { LEAF_CAPACITY } from './node';

const ZEROS: unknown[] = [];
while (ZEROS.length < LEAF_CAPACITY) ZEROS.push(0);

/** A packed array to fill in, of at most a leaf's length. */
export function blankChunk<T>(length: number): T[] {
  return ZEROS.slice(0, length) as T[];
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
  return chunk.toSpliced(start, end - start, ...inserted);
}
