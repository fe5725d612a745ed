import { type EqualityComparer } from '@keepsake/core';
import { buildTrie, lookup, type Trie } from '@keepsake/hamt';
import { NOT_FOUND, type Strategy } from './strategy';

/** Keys that only a comparer can identify, in a hash trie, whose buckets withstand collisions. */
export class ByComparer<K> implements Strategy {
  readonly size: number;
  readonly #trie: Trie<K>;

  constructor(keys: readonly K[], comparer: EqualityComparer<K>) {
    const positions = keys.map((_, position) => position);
    this.#trie = buildTrie(comparer, 2, keys, positions);
    this.size = this.#trie.size;
  }

  find(probe: unknown): number {
    return lookup(this.#trie, probe as K, NOT_FOUND) as number;
  }
}
