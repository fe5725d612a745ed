import { hashWith, keysEqual, type EqualityComparer } from '@keepsake/core/internal';
import { bucketGet } from './collision';
import {
  BITS,
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  HASH_BITS,
  HEADER,
  slotOf,
  SLOTS,
  type Trie,
  type Node,
  type Root,
  type Width,
} from './node';

const FULL = 0xffff;

/**
 * The value of `key`, or `fallback`. O(log n). It takes a trie's parts, since reading them here from
 * maps, sets and writers alike would make every one of those reads polymorphic.
 */
export function lookup<K>(
  root: Root,
  comparer: EqualityComparer<K>,
  width: Width,
  key: K,
  fallback: unknown,
  column = width - 1,
): unknown {
  const code = hashWith(comparer, key);
  if (root === null) return fallback;
  let node = root;
  for (let shift = 0; shift < HASH_BITS; shift += BITS) {
    const slot = slotOf(code, shift);
    const childMap = childMapOf(node);
    // The top levels of a large trie are full, and need no count.
    if (childMap === FULL) {
      node = node[HEADER + SLOTS - 1 - slot] as Node;
      continue;
    }
    const bit = 1 << slot;
    if ((entryMapOf(node) & bit) !== 0) {
      const at = entryIndex(node, bit, width);
      return keysEqual(comparer, node[at] as K, key) ? node[at + column] : fallback;
    }
    if ((childMap & bit) === 0) return fallback;
    node = node[childIndex(node, bit)] as Node;
  }
  return bucketGet({ comparer, width }, node, key, fallback, column);
}

/** The stored key that equals `key`. O(log n). */
export function lookupKey<K>({ root, comparer, width }: Trie<K>, key: K): K | undefined {
  return lookup(root, comparer, width, key, undefined, 0) as K | undefined;
}
