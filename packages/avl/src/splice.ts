// Writes that may change a tree's shape. With an owner they change its nodes in place; without, they copy the path.
import { type Owner } from '@keepsake/core/internal';
import { adoptChunk, buildTree } from './build';
import { spliceChunk } from './chunk';
import { concatTrees } from './concat';
import { join } from './balance';
import {
  firstItem,
  heightOf,
  isLeaf,
  isUnderfull,
  LEAF_CAPACITY,
  sizeOf,
  type Node,
  type Tree,
  writable,
} from './node';
import { sliceTree } from './slice';

/** Puts the tree `inserted` in the place of the valid range `start..end-1`. O(log n). */
export function graft<T>(tree: Tree<T>, start: number, end: number, inserted: Tree<T>): Tree<T> {
  return concatTrees(
    concatTrees(sliceTree(tree, 0, start), inserted),
    sliceTree(tree, end, sizeOf(tree)),
  );
}

/**
 * Puts copies of a list's `items` in the place of the valid range `start..end-1`.
 * O(log n) plus the new items.
 */
export function spliceTree<T>(
  tree: Tree<T>,
  start: number,
  end: number,
  items: readonly T[],
  owner: Owner,
): Tree<T> {
  const isSmall = tree !== null && items.length <= LEAF_CAPACITY;
  const edited = isSmall ? spliceOneLeaf(tree, start, end, items, owner) : undefined;
  return edited === undefined ? graft(tree, start, end, buildTree(items)) : edited;
}

/** The common case, in one descent. Gives `undefined`, having written nothing, if the range spans leaves. */
function spliceOneLeaf<T>(
  node: Node<T>,
  start: number,
  end: number,
  items: readonly T[],
  owner: Owner,
): Tree<T> | undefined {
  if (isLeaf(node)) return adoptChunk(spliceChunk(node, start, end, items));

  const { leftSize } = node;
  const goesLeft = end <= leftSize;
  if (!goesLeft && start < leftSize) return undefined;
  const offset = goesLeft ? 0 : leftSize;
  const old = goesLeft ? node.left : node.right;
  const child = spliceOneLeaf(old, start - offset, end - offset, items, owner);
  if (child === undefined) return undefined;
  if (child === null || isUnderfull(child)) {
    return goesLeft ? concatTrees(child, node.right) : concatTrees(node.left, child);
  }

  const pivot = !goesLeft && start === leftSize ? firstItem(child) : node.pivot;
  if (heightOf(child) !== heightOf(old))
    return goesLeft ? join(child, pivot, node.right) : join(node.left, pivot, child);
  // The sibling's size is not read, which saves a cache miss on each level.
  const growth = items.length - (end - start);
  const result = writable(node, owner);
  result.size += growth;
  result.pivot = pivot;
  if (goesLeft) {
    result.leftSize += growth;
    result.left = child;
  } else {
    result.right = child;
  }
  return result;
}
