import { type EqualityComparer } from '@keepsake/core';
import { BaseSetBuilder, type BaseSet, type Batched } from '@keepsake/core/internal';
import { type TableWriter } from '../table/writer';
import { entryAt, indexOfKey } from '../table/positions';
import { findEntry, firstEntry, lastEntry } from '../table/table';

export class OrderedSetBuilder<
  T,
  Sealed extends BaseSet<T> & Batched<TableWriter<T, undefined>>,
> extends BaseSetBuilder<T, TableWriter<T, undefined>, Sealed> {
  get [Symbol.toStringTag](): 'ImmutableOrderedSetBuilder' {
    return 'ImmutableOrderedSetBuilder';
  }

  get comparer(): EqualityComparer<T> {
    return this.batch.writer.comparer;
  }

  getKey(value: T): T | undefined {
    return findEntry(this.batch.writer, value)?.key;
  }

  has(value: T): boolean {
    return findEntry(this.batch.writer, value) !== undefined;
  }

  first(): T | undefined {
    return firstEntry(this.batch.writer)?.key;
  }

  last(): T | undefined {
    return lastEntry(this.batch.writer)?.key;
  }

  at(index: number): T | undefined {
    return entryAt(this, this.batch.writer, index)?.key;
  }

  indexOf(value: T): number {
    return indexOfKey(this.batch.writer, value);
  }
}
