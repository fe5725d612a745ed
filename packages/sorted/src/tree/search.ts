// A sorted collection is an AVL tree whose items are its keys, in strictly ascending order. A map's
// values are the second column. A branch's pivot is the least key on its right, and guides a search.
//
// Only searches call the comparator. They give ranks, and the engine does the rest by position.
import { isLeaf, type Node, type Tree } from '@keepsake/avl';
import { precedes, ties, type Ordering } from './order';

export interface Sorted<K, V> extends Ordering<K> {
  readonly tree: Tree<K, V>;
}

/** The index of `key` in ascending `keys`, or `~insertionPoint`. */
function searchChunk<K>(ordering: Ordering<K>, method: string, keys: K[], key: K): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (precedes(ordering, method, key, keys[middle])) high = middle;
    else low = middle + 1;
  }
  return low > 0 && ties(ordering, method, key, keys[low - 1]) ? low - 1 : ~low;
}

/** The rank of `key` in `node`, or `~insertionPoint`. O(log n). */
export function search<K>(ordering: Ordering<K>, method: string, node: Tree<K>, key: K): number {
  if (node === null) return ~0;
  let offset = 0;
  while (!isLeaf(node)) {
    if (precedes(ordering, method, key, node.pivot)) {
      node = node.left;
    } else {
      offset += node.leftSize;
      node = node.right;
    }
  }
  const index = searchChunk(ordering, method, node.items, key);
  return index < 0 ? index - offset : index + offset;
}

/** The rank of `key`, or -1. */
export function rankOf<K>(sorted: Sorted<K, unknown>, method: string, key: K): number {
  return Math.max(search(sorted, method, sorted.tree, key), -1);
}

/** How many keys of `node` come before `key`. */
export function countBelow<K>(
  ordering: Ordering<K>,
  method: string,
  node: Tree<K>,
  key: K,
): number {
  const rank = search(ordering, method, node, key);
  return rank < 0 ? ~rank : rank;
}

/** A map's value for `key`. Going by rank would take a second descent. */
export function lookup<K, V, Fallback>(
  sorted: Sorted<K, V>,
  key: K,
  fallback: Fallback,
): V | Fallback {
  if (sorted.tree === null) return fallback;
  let node: Node<K, V> = sorted.tree;
  while (!isLeaf(node)) node = precedes(sorted, 'get', key, node.pivot) ? node.left : node.right;
  const index = searchChunk(sorted, 'get', node.items, key);
  return index < 0 ? fallback : node.values![index];
}
