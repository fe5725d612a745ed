import { type EqualityComparer } from '@keepsake/core';
import { ABSENT, BaseSetBuilder, type BaseSet, type Batched } from '@keepsake/core/internal';
import { lookup, lookupKey, type TrieWriter } from '@keepsake/hamt';

export class HashSetBuilder<
  T,
  Sealed extends BaseSet<T> & Batched<TrieWriter<T>>,
> extends BaseSetBuilder<T, TrieWriter<T>, Sealed> {
  get [Symbol.toStringTag](): 'ImmutableSetBuilder' {
    return 'ImmutableSetBuilder';
  }

  get comparer(): EqualityComparer<T> {
    return this.batch.writer.comparer;
  }

  getKey(value: T): T | undefined {
    return lookupKey(this.batch.writer, value);
  }

  has(value: T): boolean {
    return lookup(this.batch.writer.root, this.comparer, 1, value, ABSENT) !== ABSENT;
  }
}
