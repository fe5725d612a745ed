// An AVL tree whose leaves are bare arrays of items.
//
//                 Branch(size 150, leftSize 64, pivot 64)
//                /                \
//           [0..63]       Branch(size 86, leftSize 64, pivot 128)
//                            /              \
//                       [64..127]        [128..149]
//
//   1. The heights of a branch's children differ by at most one.
//   2. A leaf holds 1..LEAF_CAPACITY items; the empty tree is `null`.
//   3. Every leaf but the first and the last is at least a quarter full.
//   4. A branch's pivot is the first item of its right child.
//   5. A node reachable from a sealed collection is never written again. A leaf has no owner of its
//      own: a builder may write on it if it owns the branch above.
//   6. The engine chooses only even places to split a leaf. So a tree that is written in pairs, as a
//      sorted map's keys and values are, keeps each pair in one leaf, and has keys as its pivots.
import { type Owner } from '@keepsake/core/internal';

/** At 32 or 40, `set` was no quicker, and `push`, `pop` and `map` were up to a third slower. */
export const LEAF_CAPACITY = 64;

/** Items to an entry: 2 in a sorted map, and else 1. */
export type Width = 1 | 2;

export type Leaf<T> = T[];

export class Branch<T> {
  constructor(
    readonly height: number,
    public size: number,
    public leftSize: number,
    public left: Node<T>,
    public pivot: T,
    public right: Node<T>,
    readonly owner: Owner,
  ) {}
}

export type Node<T> = Leaf<T> | Branch<T>;
export type Tree<T> = Node<T> | null;

export function isLeaf<T>(node: Node<T>): node is Leaf<T> {
  return Array.isArray(node);
}

export function heightOf(node: Node<unknown>): number {
  return isLeaf(node) ? 0 : node.height;
}

export function sizeOf(tree: Tree<unknown>): number {
  return tree === null ? 0 : isLeaf(tree) ? tree.length : tree.size;
}

/** Whether `node` is a leaf that rule 3 allows only at either end. */
export function isUnderfull(node: Node<unknown>): boolean {
  return isLeaf(node) && node.length < LEAF_CAPACITY / 4;
}

/** Joins two children whose heights differ by at most one. */
export function branch<T>(left: Node<T>, pivot: T, right: Node<T>): Branch<T> {
  // Each child is asked once whether it is a leaf. `heightOf` and `sizeOf` would each ask again.
  let below = 0;
  let leftSize: number;
  let rightSize: number;
  if (isLeaf(left)) leftSize = left.length;
  else {
    leftSize = left.size;
    below = left.height;
  }
  if (isLeaf(right)) rightSize = right.length;
  else {
    rightSize = right.size;
    below = Math.max(below, right.height);
  }
  return new Branch(below + 1, leftSize + rightSize, leftSize, left, pivot, right, null);
}

/** `node` itself if `owner` may write on it, else a copy. With an owner, so are its leaves (rule 5). */
export function writable<T>(node: Branch<T>, owner: Owner): Branch<T> {
  let { left, right } = node;
  if (owner !== null) {
    if (node.owner === owner) return node;
    if (isLeaf(left)) left = left.slice();
    if (isLeaf(right)) right = right.slice();
  }
  return new Branch(node.height, node.size, node.leftSize, left, node.pivot, right, owner);
}

export function firstLeaf<T>(node: Node<T>): Leaf<T> {
  while (!isLeaf(node)) node = node.left;
  return node;
}

export function lastLeaf<T>(node: Node<T>): Leaf<T> {
  while (!isLeaf(node)) node = node.right;
  return node;
}

export function firstItem<T>(node: Node<T>): T {
  return firstLeaf(node)[0];
}

/** The item at a valid `index`. O(log n). */
export function itemAt<T>(node: Node<T>, index: number): T {
  while (!isLeaf(node)) {
    if (index < node.leftSize) {
      node = node.left;
    } else {
      index -= node.leftSize;
      node = node.right;
    }
  }
  return node[index];
}
