// Writes by position. With an owner they change its nodes in place; without, they copy the path.
import { type Owner } from '@keepsake/core/internal';
import { adoptColumns, buildTree } from './build';
import { spliceChunk } from './chunk';
import { concatTrees } from './concat';
import { join } from './balance';
import {
  Branch,
  firstItem,
  isLeaf,
  isUnderfull,
  Leaf,
  LEAF_CAPACITY,
  sizeOf,
  type Node,
  type Tree,
} from './node';
import { sliceTree } from './slice';

/** `node` with other contents and the same height. */
function refill<T, V>(
  node: Branch<T, V>,
  size: number,
  leftSize: number,
  left: Node<T, V>,
  pivot: T,
  right: Node<T, V>,
  owner: Owner,
): Branch<T, V> {
  if (owner === null || node.owner !== owner) {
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
 * Stores `value` at a valid `index`: among the values if the tree has them, else among the items.
 * Returns `node` itself if the value was there already, or was written in place. O(log n).
 */
export function setAt<T, V>(
  node: Node<T, V>,
  index: number,
  value: T | V,
  owner: Owner,
): Node<T, V> {
  if (isLeaf(node)) {
    const column: (T | V)[] = node.values ?? node.items;
    if (Object.is(column[index], value)) return node;
    const owned = owner !== null && node.owner === owner;
    const written = owned ? column : column.slice();
    written[index] = value;
    if (owned) return node;
    return node.values
      ? new Leaf(node.items, written as V[], owner)
      : new Leaf(written as T[], null, owner);
  }
  const { size, leftSize, left, pivot, right } = node;
  if (index < leftSize) {
    const child = setAt(left, index, value, owner);
    return child === left ? node : refill(node, size, leftSize, child, pivot, right, owner);
  }
  const child = setAt(right, index - leftSize, value, owner);
  const newPivot = index === leftSize ? firstItem(child) : pivot;
  if (child === right && Object.is(newPivot, pivot)) return node;
  return refill(node, size, leftSize, left, newPivot, child, owner);
}

/**
 * Adds one item, and its value if the tree has values, at `index` in `0..size`. O(log n). A sorted
 * map's `set` took 15% longer through `spliceTree`, which also has to allow for leaves that shrink.
 */
export function insertAt<T, V>(
  node: Node<T, V>,
  index: number,
  item: T,
  value: V,
  owner: Owner,
): Node<T, V> {
  if (isLeaf(node)) {
    const values = node.values && node.values.toSpliced(index, 0, value);
    return adoptColumns(node.items.toSpliced(index, 0, item), values, owner)!;
  }
  const { size, leftSize, left, pivot, right } = node;
  if (index <= leftSize) {
    const child = insertAt(left, index, item, value, owner);
    if (child.height !== left.height) return join(child, pivot, right);
    return refill(node, size + 1, leftSize + 1, child, pivot, right, owner);
  }
  const child = insertAt(right, index - leftSize, item, value, owner);
  if (child.height !== right.height) return join(left, pivot, child);
  return refill(node, size + 1, leftSize, left, pivot, child, owner);
}

/** Removes the item at a valid `index`. O(log n). Quicker than `spliceTree`, as `insertAt` is. */
export function removeAt<T, V>(node: Node<T, V>, index: number, owner: Owner): Tree<T, V> {
  if (isLeaf(node)) {
    const values = node.values && node.values.toSpliced(index, 1);
    return adoptColumns(node.items.toSpliced(index, 1), values, owner);
  }
  const { size, leftSize, left, pivot, right } = node;
  if (index < leftSize) {
    const child = removeAt(left, index, owner);
    if (child === null || isUnderfull(child)) return concatTrees(child, right);
    if (child.height !== left.height) return join(child, pivot, right);
    return refill(node, size - 1, leftSize - 1, child, pivot, right, owner);
  }
  const child = removeAt(right, index - leftSize, owner);
  if (child === null || isUnderfull(child)) return concatTrees(left, child);
  const newPivot = index === leftSize ? firstItem(child) : pivot;
  if (child.height !== right.height) return join(left, newPivot, child);
  return refill(node, size - 1, leftSize, left, newPivot, child, owner);
}

/** Puts the tree `inserted` in the place of the valid range `start..end-1`. O(log n). */
export function graft<T, V>(
  tree: Tree<T, V>,
  start: number,
  end: number,
  inserted: Tree<T, V>,
): Tree<T, V> {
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
  return edited === undefined ? graft(tree, start, end, buildTree(items, null)) : edited;
}

/** The common case, in one descent. Gives `undefined`, having written nothing, if the range spans leaves. */
function spliceOneLeaf<T>(
  node: Node<T>,
  start: number,
  end: number,
  items: readonly T[],
  owner: Owner,
): Tree<T> | undefined {
  if (isLeaf(node)) return adoptColumns(spliceChunk(node.items, start, end, items), null, owner);

  const { leftSize } = node;
  const goesLeft = end <= leftSize;
  if (!goesLeft && start < leftSize) return undefined;
  const offset = goesLeft ? 0 : leftSize;
  const old = goesLeft ? node.left : node.right;
  const { height, size } = old; // Read first: an owned child changes in place.
  const child = spliceOneLeaf(old, start - offset, end - offset, items, owner);
  if (child === undefined) return undefined;
  if (child === null || isUnderfull(child)) {
    return goesLeft ? concatTrees(child, node.right) : concatTrees(node.left, child);
  }

  const left = goesLeft ? child : node.left;
  const right = goesLeft ? node.right : child;
  const pivot = !goesLeft && start === leftSize ? firstItem(child) : node.pivot;
  if (child.height !== height) return join(left, pivot, right);
  // The sibling is not read at all, which saves a cache miss on each level.
  const growth = child.size - size;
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
