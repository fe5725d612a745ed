import { type EqualityComparer } from '@keepsake/core';
import { buildTrie, lookup, type Trie } from '@keepsake/hamt';
import { type Strategy } from './strategy';

/** Keys that only a comparer can identify, in a hash trie, whose buckets withstand collisions. */
export class ByComparer<K> implements Strategy {
  readonly size: number;
  readonly trie: Trie<K>;

  constructor(keys: readonly K[], values: readonly unknown[], comparer: EqualityComparer<K>) {
    this.trie = buildTrie(comparer, keys === values ? 1 : 2, keys, values);
    this.size = this.trie.size;
  }

  get(probe: unknown, fallback: unknown): unknown {
    const { root, comparer, width } = this.trie;
    return lookup(root, comparer, width, probe as K, fallback);
  }
}
