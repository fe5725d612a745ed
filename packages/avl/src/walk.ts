import { Branch, firstItem, isLeaf, type Leaf, type Node, type Tree } from './node';

/** Visits the leaves in order, each with its first item's index. Returns whether `visit` stopped early. */
export function walkLeaves<T, V>(
  tree: Tree<T, V>,
  visit: (leaf: Leaf<T, V>, offset: number) => unknown,
  offset = 0,
): boolean {
  if (tree === null) return false;
  if (isLeaf(tree)) return Boolean(visit(tree, offset));
  return (
    walkLeaves(tree.left, visit, offset) || walkLeaves(tree.right, visit, offset + tree.leftSize)
  );
}

/** A tree of the same shape, with each leaf replaced by one of its size. Shares what is unchanged. */
export function mapLeaves<T, V>(
  node: Node<T, V>,
  replace: (leaf: Leaf<T, V>, offset: number) => Leaf<T, V>,
  offset = 0,
): Node<T, V> {
  if (isLeaf(node)) return replace(node, offset);
  const left = mapLeaves(node.left, replace, offset);
  const right = mapLeaves(node.right, replace, offset + node.leftSize);
  if (left === node.left && right === node.right) return node;
  return new Branch(node.height, node.size, node.leftSize, left, firstItem(right), right, null);
}
