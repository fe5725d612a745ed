import { type Reducer } from '@keepsake/core/internal';
import { Branch, firstItem, isLeaf, type Leaf, type Node, type Tree } from './node';

/** Visits the leaves in order, each with its first item's index. Returns whether `visit` stopped early. */
export function walkLeaves<T>(
  tree: Tree<T>,
  visit: (leaf: Leaf<T>, offset: number) => unknown,
  offset = 0,
): boolean {
  if (tree === null) return false;
  if (isLeaf(tree)) return Boolean(visit(tree, offset));
  return (
    walkLeaves(tree.left, visit, offset) || walkLeaves(tree.right, visit, offset + tree.leftSize)
  );
}

/** Folds a list's items, with their indices. `self` is what `fn` gets as the collection. */
export function foldItems<T, Self, Total>(
  node: Node<T>,
  fn: Reducer<number, T, Self, Total>,
  total: Total,
  self: Self,
  offset: number,
): Total {
  for (; !isLeaf(node); node = node.right) {
    total = foldItems(node.left, fn, total, self, offset);
    offset += node.leftSize;
  }
  for (let i = 0; i < node.length; i++) total = fn(total, node[i], offset + i, self);
  return total;
}

/** A tree of the same shape, with each leaf replaced by one of its size. Shares what is unchanged. */
export function mapLeaves<T>(
  node: Node<T>,
  replace: (leaf: Leaf<T>, offset: number) => Leaf<T>,
  offset = 0,
): Node<T> {
  if (isLeaf(node)) return replace(node, offset);
  const left = mapLeaves(node.left, replace, offset);
  const right = mapLeaves(node.right, replace, offset + node.leftSize);
  if (left === node.left && right === node.right) return node;
  return new Branch(node.height, node.size, node.leftSize, left, firstItem(right), right, null);
}
