// Writes of one entry, which seldom change a tree's shape. They copy the path on the way down, in a
// loop: copying it on the way back up a recursion took a quarter longer.
import { type Owner } from '@keepsake/core/internal';
import { spliceChunk } from './chunk';
import {
  isLeaf,
  LEAF_CAPACITY,
  writable,
  type Branch,
  type Leaf,
  type Node,
  type Tree,
  type Width,
} from './node';
import { spliceTree } from './splice';

/**
 * Stores `value` at a valid `index`. Returns `node` itself if the value was there already, or was
 * written in place. O(log n).
 */
export function setAt<T>(node: Node<T>, index: number, value: T, owner: Owner): Node<T> {
  return writeEntry(node, index, 0, value, value, owner) ?? node;
}

/** Adds `item`, and `value` after it if `width` is 2, at `index` in `0..size`. O(log n). */
export function insertAt<T>(
  tree: Tree<T>,
  index: number,
  width: Width,
  item: T,
  value: T,
  owner: Owner,
): Tree<T> {
  const written =
    owner === null && tree !== null ? writeEntry(tree, index, width, item, value, null) : null;
  return written ?? spliceTree(tree, index, index, width === 1 ? [item] : [item, value], owner);
}

/** Removes `width` items at a valid `index`. O(log n). */
export function removeAt<T>(node: Node<T>, index: number, width: Width, owner: Owner): Tree<T> {
  const written =
    owner === null ? writeEntry(node, index, -width, null as T, null as T, null) : null;
  return written ?? spliceTree(node, index, index + width, [], owner);
}

/**
 * Gives `null` if `writeLeaf` does. The path has grown by then, so with an owner, whose nodes cannot be
 * thrown away, `growth` must be 0.
 */
function writeEntry<T>(
  root: Node<T>,
  index: number,
  growth: number,
  item: T,
  value: T,
  owner: Owner,
): Tree<T> {
  if (isLeaf(root)) return writeLeaf(root, index, growth, item, value, false, 1);
  const top = writable(root, owner);
  /** The branch whose pivot is at `index`, if any. */
  let pivoted: Branch<T> | null = null;
  for (let parent = top; ;) {
    const goesLeft = index < parent.leftSize;
    parent.size += growth;
    if (goesLeft) parent.leftSize += growth;
    else if ((index -= parent.leftSize) === 0) pivoted = parent;
    const old = goesLeft ? parent.left : parent.right;
    if (isLeaf(old)) {
      const leaf = writeLeaf(old, index, growth, item, value, owner !== null, LEAF_CAPACITY / 4);
      if (leaf === null) return null;
      if (goesLeft) parent.left = leaf;
      else parent.right = leaf;
      if (pivoted !== null) pivoted.pivot = leaf[0];
      return top;
    }
    const child = writable(old, owner);
    if (goesLeft) parent.left = child;
    else parent.right = child;
    parent = child;
  }
}

/** Gives `null` if nothing would change, or if the leaf would be too full or shorter than `minLength`. */
function writeLeaf<T>(
  leaf: Leaf<T>,
  index: number,
  growth: number,
  item: T,
  value: T,
  isOwned: boolean,
  minLength: number,
): Leaf<T> | null {
  if (growth === 0) {
    if (Object.is(leaf[index], item)) return null;
    const written = isOwned ? leaf : leaf.slice();
    written[index] = item;
    return written;
  }
  const length = leaf.length + growth;
  if (growth < 0) return length < minLength ? null : spliceChunk(leaf, index, index - growth, []);
  if (length > LEAF_CAPACITY) return null;
  return spliceChunk(leaf, index, index, growth === 1 ? [item] : [item, value]);
}
