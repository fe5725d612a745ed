// An AVL tree whose leaves are chunks of items. A sorted map adds a second column of values.
//
//                 Branch(size 150, leftSize 64, pivot 64)
//                /                \
//       Leaf[0..63]       Branch(size 86, leftSize 64, pivot 128)
//                            /              \
//                      Leaf[64..127]    Leaf[128..149]
//
//   1. The heights of a branch's children differ by at most one.
//   2. A leaf holds 1..capacity items; the empty tree is `null`.
//   3. Every leaf but the first and the last is at least a quarter full.
//   4. A branch's pivot is the first item of its right child.
//   5. A node reachable from a sealed collection is never written again.
import { type Owner } from '@keepsake/core/internal';

/**
 * Slots in a leaf. At 64, the nodes add 3 bytes to an item's 8; at 32 they add 6, and at 128 copying
 * a leaf outweighs the rest of a write.
 */
export const LEAF_CAPACITY = 64;

/** The second column of a tree, or `null` in a tree that has items only. */
export type Values<V> = V[] | null;

export class Leaf<T, V = unknown> {
  readonly height: number = 0;
  size: number;

  constructor(
    public items: T[],
    public values: Values<V>,
    readonly owner: Owner,
  ) {
    this.size = items.length;
  }
}

export class Branch<T, V = unknown> {
  constructor(
    public height: number,
    public size: number,
    public leftSize: number,
    public left: Node<T, V>,
    public pivot: T,
    public right: Node<T, V>,
    readonly owner: Owner,
  ) {}
}

export type Node<T, V = unknown> = Leaf<T, V> | Branch<T, V>;
export type Tree<T, V = unknown> = Node<T, V> | null;

export function isLeaf<T, V>(node: Node<T, V>): node is Leaf<T, V> {
  return node.height === 0;
}

export function sizeOf(tree: Tree<unknown>): number {
  return tree === null ? 0 : tree.size;
}

/** Items per leaf: two columns share the slots. Half as many made a sorted map no quicker. */
export function capacityOf(values: readonly unknown[] | null): number {
  return values === null ? LEAF_CAPACITY : LEAF_CAPACITY / 2;
}

/** Whether `node` is a leaf that rule 3 allows only at either end. */
export function isUnderfull(node: Node<unknown>): boolean {
  return isLeaf(node) && node.size * 4 < capacityOf(node.values);
}

/** Joins two children whose heights differ by at most one. */
export function branch<T, V>(left: Node<T, V>, pivot: T, right: Node<T, V>): Branch<T, V> {
  const height = Math.max(left.height, right.height) + 1;
  return new Branch(height, left.size + right.size, left.size, left, pivot, right, null);
}

export function sliceLeaf<T, V>(
  { items, values }: Leaf<T, V>,
  start: number,
  end: number,
): Leaf<T, V> {
  return new Leaf(items.slice(start, end), values && values.slice(start, end), null);
}

export function firstLeaf<T, V>(node: Node<T, V>): Leaf<T, V> {
  while (!isLeaf(node)) node = node.left;
  return node;
}

export function lastLeaf<T, V>(node: Node<T, V>): Leaf<T, V> {
  while (!isLeaf(node)) node = node.right;
  return node;
}

export function firstItem<T>(node: Node<T>): T {
  return firstLeaf(node).items[0];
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
  return node.items[index];
}
