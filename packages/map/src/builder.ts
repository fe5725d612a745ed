import { type EqualityComparer } from '@keepsake/core';
import { BaseMapBuilder, type BaseMap, type Batched } from '@keepsake/core/internal';
import { lookup, lookupKey, type TrieWriter } from '@keepsake/hamt';

export class HashMapBuilder<
  K,
  V,
  Sealed extends BaseMap<K, V> & Batched<TrieWriter<K>>,
> extends BaseMapBuilder<K, V, TrieWriter<K>, Sealed> {
  get [Symbol.toStringTag](): 'ImmutableMapBuilder' {
    return 'ImmutableMapBuilder';
  }

  get comparer(): EqualityComparer<K> {
    return this.batch.writer.comparer;
  }

  getKey(key: K): K | undefined {
    return lookupKey(this.batch.writer, key);
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return lookup(this.batch.writer.root, this.comparer, 2, key, fallback) as V | Fallback;
  }
}
