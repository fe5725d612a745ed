import { type Comparator } from '@keepsake/core';
import {
  BaseSetBuilder,
  type BaseSet,
  type Batched,
  type CollectionIterator,
} from '@keepsake/core/internal';
import { type SortedReads } from '../tree/api';
import { type TreeWriter } from '../tree/writer';
import { memberAt, neighbour, toRank } from '../tree/navigate';
import { rankOf } from '../tree/search';

export class SortedSetBuilder<
  T,
  Sealed extends BaseSet<T> &
    Batched<TreeWriter<T>> &
    SortedReads<T, T, T> & { range(from?: T, to?: T): Sealed },
> extends BaseSetBuilder<T, TreeWriter<T>, Sealed> {
  get [Symbol.toStringTag](): 'ImmutableSortedSetBuilder' {
    return 'ImmutableSortedSetBuilder';
  }

  get compare(): Comparator<T> {
    return this.batch.writer.compare;
  }

  getKey(value: T): T | undefined {
    return memberAt(this.batch.writer, rankOf(this.batch.writer, 'getKey', value));
  }

  has(value: T): boolean {
    return rankOf(this.batch.writer, 'has', value) >= 0;
  }

  first(): T | undefined {
    return memberAt(this.batch.writer, 0);
  }

  last(): T | undefined {
    return memberAt(this.batch.writer, this.size - 1);
  }

  at(rank: number): T | undefined {
    return memberAt(this.batch.writer, toRank(this.batch.writer, rank));
  }

  indexOf(value: T): number {
    return rankOf(this.batch.writer, 'indexOf', value);
  }

  floor(value: T): T | undefined {
    return memberAt(this.batch.writer, neighbour(this.batch.writer, 'floor', value));
  }

  ceiling(value: T): T | undefined {
    return memberAt(this.batch.writer, neighbour(this.batch.writer, 'ceiling', value));
  }

  lower(value: T): T | undefined {
    return memberAt(this.batch.writer, neighbour(this.batch.writer, 'lower', value));
  }

  higher(value: T): T | undefined {
    return memberAt(this.batch.writer, neighbour(this.batch.writer, 'higher', value));
  }

  range(from?: T, to?: T): Sealed {
    return this.seal().range(from, to);
  }

  keysReversed(): CollectionIterator<T> {
    return this.seal().keysReversed();
  }

  valuesReversed(): CollectionIterator<T> {
    return this.seal().valuesReversed();
  }

  entriesReversed(): CollectionIterator<[T, T]> {
    return this.seal().entriesReversed();
  }
}
