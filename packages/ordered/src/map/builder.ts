import { type EqualityComparer } from '@keepsake/core';
import { BaseMapBuilder, type BaseMap, type Batched } from '@keepsake/core/internal';
import { type TableWriter } from '../table/writer';
import { entryAt, indexOfKey } from '../table/positions';
import { findEntry, firstEntry, lastEntry, pairOf } from '../table/table';

export class OrderedMapBuilder<
  K,
  V,
  Sealed extends BaseMap<K, V> & Batched<TableWriter<K, V>>,
> extends BaseMapBuilder<K, V, TableWriter<K, V>, Sealed> {
  get [Symbol.toStringTag](): 'ImmutableOrderedMapBuilder' {
    return 'ImmutableOrderedMapBuilder';
  }

  get comparer(): EqualityComparer<K> {
    return this.batch.writer.comparer;
  }

  getKey(key: K): K | undefined {
    return findEntry(this.batch.writer, key)?.key;
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    const entry = findEntry(this.batch.writer, key);
    return entry === undefined ? (fallback as Fallback) : entry.value;
  }

  first(): [K, V] | undefined {
    return pairOf(firstEntry(this.batch.writer));
  }

  last(): [K, V] | undefined {
    return pairOf(lastEntry(this.batch.writer));
  }

  at(index: number): [K, V] | undefined {
    return pairOf(entryAt(this, this.batch.writer, index));
  }

  indexOf(key: K): number {
    return indexOfKey(this.batch.writer, key);
  }
}
