// The items last added at either end of a tree wait in a linked buffer, outermost first, until
// there are enough for a leaf. Unlike an array with spare room, it is never written after it is made.
import { blankChunk } from './chunk';
import { concatTrees } from './concat';
import { type Leaf, type Tree } from './node';

export class Cell<T> {
  constructor(
    readonly item: T,
    /** The next cell towards the tree. */
    readonly inner: Buffer<T>,
    /** The cells from this one inwards. */
    readonly count: number,
  ) {}
}

export type Buffer<T> = Cell<T> | null;

export function countOf(buffer: Buffer<unknown>): number {
  return buffer === null ? 0 : buffer.count;
}

export function prepend<T>(buffer: Buffer<T>, item: T): Cell<T> {
  return new Cell(item, buffer, countOf(buffer) + 1);
}

/** The item `depth` cells in from the outermost. */
export function bufferItem<T>(cell: Cell<T>, depth: number): T {
  for (; depth > 0; depth--) cell = cell.inner!;
  return cell.item;
}

/** The buffer's items in the tree's order. */
export function bufferToLeaf<T>(buffer: Buffer<T>, end: 'head' | 'tail'): Leaf<T> | null {
  if (buffer === null) return null;
  const { count } = buffer;
  const items = blankChunk<T>(count);
  for (let cell: Buffer<T> = buffer; cell !== null; cell = cell.inner) {
    items[end === 'tail' ? cell.count - 1 : count - cell.count] = cell.item;
  }
  return items;
}

/** One tree of `head`, `tree` and `tail`. O(log n). */
export function foldBuffers<T>(head: Buffer<T>, tree: Tree<T>, tail: Buffer<T>): Tree<T> {
  return concatTrees(concatTrees(bufferToLeaf(head, 'head'), tree), bufferToLeaf(tail, 'tail'));
}

/** A buffer of `count` items of the leaf at one end of a tree. */
export function bufferFromLeaf<T>(items: Leaf<T>, count: number, end: 'head' | 'tail'): Buffer<T> {
  let buffer: Buffer<T> = null;
  for (let i = 0; i < count; i++) {
    buffer = new Cell(
      items[end === 'head' ? count - 1 - i : items.length - count + i],
      buffer,
      i + 1,
    );
  }
  return buffer;
}
