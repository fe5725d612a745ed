import { type Owner } from '@keepsake/core/internal';
import { copyChunk } from './chunk';
import {
  branch,
  capacityOf,
  firstItem,
  Leaf,
  sliceLeaf,
  type Node,
  type Tree,
  type Values,
} from './node';

/** A tree of the columns up to `end`, which it copies. O(n). */
export function buildTree<T, V>(
  items: readonly T[],
  values: readonly V[] | null,
  end = items.length,
): Tree<T, V> {
  return end === 0 ? null : buildNode(items, values, 0, end);
}

/** A tree of the columns of at most two leaves. It keeps them if they fit in one. */
export function adoptColumns<T, V>(items: T[], values: Values<V>, owner: Owner = null): Tree<T, V> {
  const { length } = items;
  if (length === 0) return null;
  const whole = new Leaf(items, values, owner);
  if (length <= capacityOf(values)) return whole;
  const half = length >> 1;
  return branch(sliceLeaf(whole, 0, half), items[half], sliceLeaf(whole, half, length));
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
