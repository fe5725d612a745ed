import { copyChunk } from './chunk';
import { branch, capacityOf, firstItem, Leaf, type Node, type Tree, type Values } from './node';

/** A tree of the given range of the columns, which it copies. O(n). */
export function buildTree<T, V>(
  items: readonly T[],
  values: readonly V[] | null,
  start = 0,
  end = items.length,
): Tree<T, V> {
  return start === end ? null : buildNode(items, values, start, end);
}

/** Like `buildTree`, but keeps the columns if they fit in one leaf. */
export function adoptColumns<T, V>(items: T[], values: Values<V>): Tree<T, V> {
  const fits = items.length > 0 && items.length <= capacityOf(values);
  return fits ? new Leaf(items, values, null) : buildTree(items, values);
}

function buildNode<T, V>(
  items: readonly T[],
  values: readonly V[] | null,
  start: number,
  end: number,
): Node<T, V> {
  const capacity = capacityOf(values);
  const count = end - start;
  if (count <= capacity) {
    return new Leaf(copyChunk(items, start, end), values && copyChunk(values, start, end), null);
  }
  // All leaves are full, but for the last two, which share what is left.
  const leaves = Math.ceil(count / capacity);
  const middle = start + (leaves === 2 ? count >> 1 : (leaves >> 1) * capacity);
  const left = buildNode(items, values, start, middle);
  const right = buildNode(items, values, middle, end);
  return branch(left, firstItem(right), right);
}
