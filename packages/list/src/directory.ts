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

/** Finds the leaf that holds an index in O(1). Takes about half a byte per item. */
export class Directory<T> {
  private readonly chunks: T[][] = [];
  /** The index of each chunk's first item, then the size of the list. */
  private readonly starts: number[] = [0];
  /** For each block of indices, the chunk in which it begins. */
  private readonly firstChunks: number[] = [];

  constructor(parts: Tree<T>[]) {
    const { chunks, starts, firstChunks } = this;
    for (const part of parts) {
      walkLeaves(part, ({ items }) => {
        const end = starts[chunks.length] + items.length;
        while (firstChunks.length << BLOCK_BITS < end) firstChunks.push(chunks.length);
        chunks.push(items);
        starts.push(end);
      });
    }
  }

  get(index: number): T {
    const { starts } = this;
    let chunk = this.firstChunks[index >> BLOCK_BITS];
    while (index >= starts[chunk + 1]) chunk++;
    return this.chunks[chunk][index - starts[chunk]];
  }
}
