import { hashWith, keysEqual } from '@keepsake/core/internal';
import { bucketGet } from './bucket';
import {
  BITS,
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  HASH_BITS,
  slotOf,
  valueAt,
  type Node,
  type Trie,
} from './node';

/** The value of `key`, or `fallback`. O(log n). */
export function lookup<K>(trie: Trie<K>, key: K, fallback: unknown): unknown {
  const { comparer, width } = trie;
  const code = hashWith(comparer, key);
  let node = trie.root;
  for (let shift = 0; shift < HASH_BITS; shift += BITS) {
    const bit = 1 << slotOf(code, shift);
    if ((entryMapOf(node) & bit) !== 0) {
      const at = entryIndex(node, bit, width);
      return keysEqual(comparer, node[at] as K, key) ? valueAt(node, at, width) : fallback;
    }
    if ((childMapOf(node) & bit) === 0) return fallback;
    node = node[childIndex(node, bit)] as Node;
  }
  return bucketGet(trie, node, key, fallback);
}
