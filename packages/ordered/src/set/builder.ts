import { type EqualityComparer } from '@keepsake/core';
import { ABSENT, BaseSetBuilder } from '@keepsake/core/internal';
import { TableEditor } from '../table/batch';
import type { ImmutableOrderedSetBuilder } from './api';
import type { OrderedSet } from './set';
import { findEntry, firstEntry, lastEntry } from '../table/table';

export class OrderedSetBuilder<T>
  extends BaseSetBuilder<T, OrderedSet<T>>
  implements ImmutableOrderedSetBuilder<T>
{
  private readonly editor: TableEditor<T, undefined, OrderedSet<T>>;

  constructor(source: OrderedSet<T>) {
    super();
    this.editor = new TableEditor(this, source);
  }

  get [Symbol.toStringTag](): 'ImmutableOrderedSetBuilder' {
    return 'ImmutableOrderedSetBuilder';
  }

  get size(): number {
    return this.editor.draft.size;
  }

  get comparer(): EqualityComparer<T> {
    return this.editor.draft.comparer;
  }

  has(value: T): boolean {
    return findEntry(this.editor.draft, value) !== undefined;
  }

  first(): T | undefined {
    return firstEntry(this.editor.draft)?.key;
  }

  last(): T | undefined {
    return lastEntry(this.editor.draft)?.key;
  }

  add(value: T): this {
    this.editor.write('add', value, undefined);
    return this;
  }

  delete(value: T): boolean {
    return this.editor.write('delete', value, ABSENT);
  }

  seal(): OrderedSet<T> {
    return this.editor.seal();
  }

  load(set: OrderedSet<T>): void {
    this.editor.load(set);
  }
}
