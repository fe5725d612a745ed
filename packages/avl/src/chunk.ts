// Copies into a leaf's columns. They are allocated at their exact length, since an array that has
// grown by `push` keeps spare room, and copied by index, which also fills a caller's holes.

export function copyChunk<T>(source: readonly T[], start: number, end: number): T[] {
  const chunk = new Array<T>(end - start);
  for (let i = start; i < end; i++) chunk[i - start] = source[i];
  return chunk;
}

/** A copy of `source` with `inserted` in the place of `start..end-1`. */
export function spliceChunk<T>(
  source: readonly T[],
  start: number,
  end: number,
  inserted: readonly T[],
): T[] {
  const count = inserted.length;
  const shift = count - (end - start);
  const chunk = new Array<T>(source.length + shift);
  for (let i = 0; i < start; i++) chunk[i] = source[i];
  for (let i = 0; i < count; i++) chunk[start + i] = inserted[i];
  for (let i = end; i < source.length; i++) chunk[i + shift] = source[i];
  return chunk;
}
