import { hashWith } from '@keepsake/core/internal';
import {
  childIndex,
  childMapOf,
  EMPTY_NODE,
  entryIndex,
  entryMapOf,
  loneNode,
  valueAt,
  BITS,
  type Node,
  type Trie,
} from './node';

/**
 * Whatever `node`, at the level `shift`, has in one slot, as a node of the level below. It lets two
 * tries be walked side by side where one has an entry and the other a child.
 */
export function subtreeAt(trie: Trie, node: Node, bit: number, shift: number): Node {
  if ((childMapOf(node) & bit) !== 0) return node[childIndex(node, bit)] as Node;
  if ((entryMapOf(node) & bit) === 0) return EMPTY_NODE;
  return entryAsChild(trie, node, entryIndex(node, bit, trie.width), shift);
}

export function entryAsChild(
  { comparer, width }: Trie,
  node: Node,
  at: number,
  shift: number,
): Node {
  const key = node[at];
  return loneNode(width, shift + BITS, hashWith(comparer, key), key, valueAt(node, at, width));
}

/** The slots in use. */
export function slotsOf(node: Node): number {
  return entryMapOf(node) | childMapOf(node);
}
