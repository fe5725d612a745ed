// Writes by position. With an owner they change its nodes in place; without, they copy the path.
import { type Owner } from '@keepsake/core/internal';
import { adoptChunk, buildTree } from './build';
import { spliceChunk } from './chunk';
import { concatTrees } from './concat';
import { join } from './balance';
import {
  Branch,
  firstItem,
  heightOf,
  isLeaf,
  isUnderfull,
  LEAF_CAPACITY,
  sizeOf,
  type Node,
  type Tree,
  type Width,
} from './node';
import { sliceTree } from './slice';

/** `node` with other contents and the same height. */
function refill<T>(
  node: Branch<T>,
  size: number,
  leftSize: number,
  left: Node<T>,
  pivot: T,
  right: Node<T>,
  owner: Owner,
): Branch<T> {
  if (owner === null || node.owner !== owner) {
    // Rule 5: whoever owns a branch owns its leaves, so the one that was not written is copied too.
    if (owner !== null && left === node.left && isLeaf(left)) left = left.slice();
    if (owner !== null && right === node.right && isLeaf(right)) right = right.slice();
    return new Branch(node.height, size, leftSize, left, pivot, right, owner);
  }
  node.size = size;
  node.leftSize = leftSize;
  node.left = left;
  node.pivot = pivot;
  node.right = right;
  return node;
}

/**
 * Stores `value` at a valid `index`.
 * Returns `node` itself if the value was there already, or was written in place. O(log n).
 */
export function setAt<T>(
  node: Node<T>,
  index: number,
  value: T,
  owner: Owner,
  isParentOwned = false,
): Node<T> {
  if (isLeaf(node)) {
    if (Object.is(node[index], value)) return node;
    const written = isParentOwned ? node : node.slice();
    written[index] = value;
    return written;
  }
  const { size, leftSize, left, pivot, right } = node;
  const isOwned = owner !== null && node.owner === owner;
  if (index < leftSize) {
    const child = setAt(left, index, value, owner, isOwned);
    return child === left ? node : refill(node, size, leftSize, child, pivot, right, owner);
  }
  const child = setAt(right, index - leftSize, value, owner, isOwned);
  const newPivot = index === leftSize ? value : pivot;
  if (child === right && Object.is(newPivot, pivot)) return node;
  return refill(node, size, leftSize, left, newPivot, child, owner);
}

/**
 * Adds `item`, and `value` after it if `width` is 2, at `index` in `0..size`. O(log n). A sorted
 * map's `set` took 15% longer through `spliceTree`, which also has to allow for leaves that shrink.
 */
export function insertAt<T>(
  node: Node<T>,
  index: number,
  width: Width,
  item: T,
  value: T,
  owner: Owner,
): Node<T> {
  if (isLeaf(node)) {
    return adoptChunk(
      width === 1 ? node.toSpliced(index, 0, item) : node.toSpliced(index, 0, item, value),
    )!;
  }
  const { size, leftSize, left, pivot, right } = node;
  if (index <= leftSize) {
    const child = insertAt(left, index, width, item, value, owner);
    if (heightOf(child) !== heightOf(left)) return join(child, pivot, right);
    return refill(node, size + width, leftSize + width, child, pivot, right, owner);
  }
  const child = insertAt(right, index - leftSize, width, item, value, owner);
  if (heightOf(child) !== heightOf(right)) return join(left, pivot, child);
  return refill(node, size + width, leftSize, left, pivot, child, owner);
}

/** Removes `width` items at a valid `index`. O(log n). Quicker than `spliceTree`, as `insertAt` is. */
export function removeAt<T>(node: Node<T>, index: number, width: Width, owner: Owner): Tree<T> {
  if (isLeaf(node)) return adoptChunk(node.toSpliced(index, width));
  const { size, leftSize, left, pivot, right } = node;
  if (index < leftSize) {
    const child = removeAt(left, index, width, owner);
    if (child === null || isUnderfull(child)) return concatTrees(child, right);
    if (heightOf(child) !== heightOf(left)) return join(child, pivot, right);
    return refill(node, size - width, leftSize - width, child, pivot, right, owner);
  }
  const child = removeAt(right, index - leftSize, width, owner);
  if (child === null || isUnderfull(child)) return concatTrees(left, child);
  const newPivot = index === leftSize ? firstItem(child) : pivot;
  if (heightOf(child) !== heightOf(right)) return join(left, newPivot, child);
  return refill(node, size - width, leftSize, left, newPivot, child, owner);
}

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
  const size = sizeOf(old); // Read first: an owned child changes in place.
  const child = spliceOneLeaf(old, start - offset, end - offset, items, owner);
  if (child === undefined) return undefined;
  if (child === null || isUnderfull(child)) {
    return goesLeft ? concatTrees(child, node.right) : concatTrees(node.left, child);
  }

  const left = goesLeft ? child : node.left;
  const right = goesLeft ? node.right : child;
  const pivot = !goesLeft && start === leftSize ? firstItem(child) : node.pivot;
  if (heightOf(child) !== heightOf(old)) return join(left, pivot, right);
  // The sibling is not read at all, which saves a cache miss on each level.
  const growth = sizeOf(child) - size;
  return refill(
    node,
    node.size + growth,
    goesLeft ? leftSize + growth : leftSize,
    left,
    pivot,
    right,
    owner,
  );
}
