import { join } from './balance';
import { isLeaf, sliceLeaf, type Node, type Tree } from './node';

/** The items `start..end-1`, given `0 <= start <= end <= size`. O(log n). */
export function sliceTree<T, V>(tree: Tree<T, V>, start: number, end: number): Tree<T, V> {
  return start === end ? null : sliceNode(tree!, start, end);
}

function sliceNode<T, V>(node: Node<T, V>, start: number, end: number): Node<T, V> {
  if (end - start === node.size) return node;
  if (isLeaf(node)) return sliceLeaf(node, start, end);
  const { left, leftSize, right } = node;
  if (end <= leftSize) return sliceNode(left, start, end);
  if (start >= leftSize) return sliceNode(right, start - leftSize, end - leftSize);
  return join(sliceNode(left, start, leftSize), node.pivot, sliceNode(right, 0, end - leftSize));
}
