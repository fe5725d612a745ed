import { copyChunk } from './chunk';
import { branch, firstItem, LEAF_CAPACITY, type Node, type Tree } from './node';

/** A tree of `items`, which it copies. O(n). */
export function buildTree<T>(items: readonly T[]): Tree<T> {
  return items.length === 0 ? null : buildNode(items, 0, items.length);
}

/** A tree of the items of at most two leaves. It keeps the array if they fit in one. */
export function adoptChunk<T>(items: T[]): Tree<T> {
  const { length } = items;
  if (length <= LEAF_CAPACITY) return length === 0 ? null : items;
  const half = evenHalf(length);
  return branch(items.slice(0, half), items[half], items.slice(half));
}

/** The even number nearest to half of `count`, for rule 6. */
function evenHalf(count: number): number {
  return ((count + 2) >> 2) << 1;
}

function buildNode<T>(items: readonly T[], start: number, end: number): Node<T> {
  const count = end - start;
  if (count <= LEAF_CAPACITY) return copyChunk(items, start, end);
  // All leaves are full, but for the last two, which share what is left.
  const leaves = Math.ceil(count / LEAF_CAPACITY);
  const middle = start + (leaves === 2 ? evenHalf(count) : (leaves >> 1) * LEAF_CAPACITY);
  const left = buildNode(items, start, middle);
  const right = buildNode(items, middle, end);
  return branch(left, firstItem(right), right);
}
