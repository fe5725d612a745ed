// A sorted collection is an AVL tree of its keys, in strictly ascending order. In a map, each key is
// followed by its value. A branch's pivot is the least key on its right, and guides a search.
//
// A rank counts keys, and an index counts the tree's items. Only searches call the comparator. They
// give indices, and the engine does the rest by position.
import { isLeaf, sizeOf, type Tree, type Width } from '@keepsake/avl';
import { compare as naturalOrder } from '@keepsake/core';
import { precedes, ties, type Ordering } from './order';

export interface Sorted<K> extends Ordering<K> {
  readonly tree: Tree<unknown>;
  readonly width: Width;
}

export function countKeys({ tree, width }: Pick<Sorted<unknown>, 'tree' | 'width'>): number {
  return sizeOf(tree) / width;
}

/** The index of the key halfway between two others. */
function middleOf(low: number, high: number, width: Width): number {
  return ((low + high) >> 1) & -width;
}

// Strings and numbers in their natural order have a loop each, so that the engine compiles each comparison
// for one type. They give what `searchLeaf` does, or `undefined` on meeting a key of another type.

/** It does not stop at an equal key, since `===` reads strings of one length as `<` does. */
function searchStrings(leaf: unknown[], width: Width, key: string): number | undefined {
  let low = 0;
  for (let high = leaf.length; low < high;) {
    const middle = middleOf(low, high, width);
    const other = leaf[middle];
    if (typeof other !== 'string') return undefined;
    if (key < other) high = middle;
    else low = middle + width;
  }
  return low > 0 && key === leaf[low - width] ? low - width : ~low;
}

function searchNumbers(leaf: unknown[], width: Width, key: number): number | undefined {
  let low = 0;
  for (let high = leaf.length; low < high;) {
    const middle = middleOf(low, high, width);
    const other = leaf[middle];
    if (typeof other !== 'number') return undefined;
    if (key === other) return middle;
    // `NaN` comes last, and no key is greater than it.
    if (key > other) low = middle + width;
    else high = middle;
  }
  return ~low;
}

/** The index of `key` in a leaf, or `~insertionPoint`. */
function searchLeaf<K>(
  sorted: Sorted<K>,
  method: string,
  leaf: unknown[],
  width: Width,
  key: K,
): number {
  if (sorted.compare === naturalOrder) {
    let found: number | undefined;
    if (typeof key === 'string') found = searchStrings(leaf, width, key);
    else if (typeof key === 'number' && key === key) found = searchNumbers(leaf, width, key);
    if (found !== undefined) return found;
  }
  let low = 0;
  let high = leaf.length;
  while (low < high) {
    const middle = middleOf(low, high, width);
    if (precedes(sorted, method, key, leaf[middle] as K)) high = middle;
    else low = middle + width;
  }
  return low > 0 && ties(sorted, method, key, leaf[low - width] as K) ? low - width : ~low;
}

/** The index of `key` in `node`, or `~insertionPoint`. O(log n). */
export function search<K>(sorted: Sorted<K>, method: string, node: Tree<unknown>, key: K): number {
  if (node === null) return ~0;
  let offset = 0;
  while (!isLeaf(node)) {
    if (precedes(sorted, method, key, node.pivot as K)) {
      node = node.left;
    } else {
      offset += node.leftSize;
      node = node.right;
    }
  }
  const index = searchLeaf(sorted, method, node, sorted.width, key);
  return index < 0 ? index - offset : index + offset;
}

/** The rank of `key`, or -1. */
export function rankOf<K>(sorted: Sorted<K>, method: string, key: K): number {
  const index = search(sorted, method, sorted.tree, key);
  return index < 0 ? -1 : index / sorted.width;
}

/** The index in `node` at which `key` is, or would go. */
export function placeOf<K>(sorted: Sorted<K>, method: string, node: Tree<unknown>, key: K): number {
  const index = search(sorted, method, node, key);
  return index < 0 ? ~index : index;
}

/** A map's value for `key`. Going by index would take a second descent. */
export function lookup<K>(sorted: Sorted<K>, key: K, fallback: unknown): unknown {
  let node = sorted.tree;
  if (node === null) return fallback;
  while (!isLeaf(node))
    node = precedes(sorted, 'get', key, node.pivot as K) ? node.left : node.right;
  const index = searchLeaf(sorted, 'get', node, 2, key);
  return index < 0 ? fallback : node[index + 1];
}
