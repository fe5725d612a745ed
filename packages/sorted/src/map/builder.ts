import { type Comparator } from '@keepsake/core';
import {
  BaseMapBuilder,
  type BaseMap,
  type Batched,
  type CollectionIterator,
} from '@keepsake/core/internal';
import { type SortedReads } from '../tree/api';
import { type TreeWriter } from '../tree/writer';
import { entryAt, memberAt, neighbour, toRank } from '../tree/navigate';
import { lookup, rankOf } from '../tree/search';

export class SortedMapBuilder<
  K,
  V,
  Sealed extends BaseMap<K, V> &
    Batched<TreeWriter<K>> &
    SortedReads<K, V, [K, V]> & { range(from?: K, to?: K): Sealed },
> extends BaseMapBuilder<K, V, TreeWriter<K>, Sealed> {
  get [Symbol.toStringTag](): 'ImmutableSortedMapBuilder' {
    return 'ImmutableSortedMapBuilder';
  }

  get compare(): Comparator<K> {
    return this.batch.writer.compare;
  }

  getKey(key: K): K | undefined {
    return memberAt(this.batch.writer, rankOf(this.batch.writer, 'getKey', key));
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return lookup(this.batch.writer, key, fallback) as V | Fallback;
  }

  override has(key: K): boolean {
    return rankOf(this.batch.writer, 'has', key) >= 0;
  }

  first(): [K, V] | undefined {
    return entryAt(this.batch.writer, 0);
  }

  last(): [K, V] | undefined {
    return entryAt(this.batch.writer, this.size - 1);
  }

  at(rank: number): [K, V] | undefined {
    return entryAt(this.batch.writer, toRank(this.batch.writer, rank));
  }

  indexOf(key: K): number {
    return rankOf(this.batch.writer, 'indexOf', key);
  }

  floor(key: K): [K, V] | undefined {
    return entryAt(this.batch.writer, neighbour(this.batch.writer, 'floor', key));
  }

  ceiling(key: K): [K, V] | undefined {
    return entryAt(this.batch.writer, neighbour(this.batch.writer, 'ceiling', key));
  }

  lower(key: K): [K, V] | undefined {
    return entryAt(this.batch.writer, neighbour(this.batch.writer, 'lower', key));
  }

  higher(key: K): [K, V] | undefined {
    return entryAt(this.batch.writer, neighbour(this.batch.writer, 'higher', key));
  }

  range(from?: K, to?: K): Sealed {
    return this.seal().range(from, to);
  }

  keysReversed(): CollectionIterator<K> {
    return this.seal().keysReversed();
  }

  valuesReversed(): CollectionIterator<V> {
    return this.seal().valuesReversed();
  }

  entriesReversed(): CollectionIterator<[K, V]> {
    return this.seal().entriesReversed();
  }
}
