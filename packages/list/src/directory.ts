import { walkLeaves, type Tree } from '@keepsake/avl';

/** A block is 32 items, so it overlaps at most three leaves. */
const BLOCK_BITS = 5;

/** A directory's tables cost about as much to fill as one descent for every 32 items. */
const READS_PER_ITEM_BITS = 5;

/** Small lists are descended about as fast as a directory is read, so they wait a little longer. */
const MIN_READS = 16;

/** A list that shares its halves with itself can be far larger than a directory of it could be. */
const MAX_SIZE = 1 << 26;

/** Whether a list has been read often enough to pay for a directory. */
export function deservesDirectory(reads: number, size: number): boolean {
  return reads > MIN_READS + (size >> READS_PER_ITEM_BITS) && size <= MAX_SIZE;
}

/**
 * For each block of indices, the chunk in which it begins and the index of that chunk's first item.
 * One flat array, so that a read is two loads away from the item. Takes half a byte per item.
 */
export type Directory<T> = (T[] | number)[];

export function directoryOf<T>(parts: Tree<T>[]): Directory<T> {
  const directory: Directory<T> = [];
  let start = 0;
  let items: T[] = [];
  for (const part of parts) {
    walkLeaves(part, (leaf) => {
      start += items.length;
      items = leaf;
      while (directory.length << (BLOCK_BITS - 1) < start + items.length)
        directory.push(items, start);
    });
  }
  directory.push(items, start); // The last block has a next one too.
  return directory;
}

/** Where the chunk that holds `index` is listed, or -1 for a short chunk in the middle of a block. */
export function slotFor<T>(directory: Directory<T>, index: number): number {
  const at = (index >> BLOCK_BITS) << 1;
  if (index - (directory[at + 1] as number) < (directory[at] as T[]).length) return at;
  return index >= (directory[at + 3] as number) ? at + 2 : -1;
}
