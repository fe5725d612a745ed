import { join } from './balance';
import { isLeaf, type Node, type Tree } from './node';

/** The items `start..end-1`, given `0 <= start <= end <= size`. O(log n). */
export function sliceTree<T>(tree: Tree<T>, start: number, end: number): Tree<T> {
  return start === end ? null : sliceNode(tree!, start, end);
}

function sliceNode<T>(node: Node<T>, start: number, end: number): Node<T> {
  if (isLeaf(node)) return end - start === node.length ? node : node.slice(start, end);
  if (end - start === node.size) return node;
  const { left, leftSize, right } = node;
  if (end <= leftSize) return sliceNode(left, start, end);
  if (start >= leftSize) return sliceNode(right, start - leftSize, end - leftSize);
  return join(sliceNode(left, start, leftSize), node.pivot, sliceNode(right, 0, end - leftSize));
}
