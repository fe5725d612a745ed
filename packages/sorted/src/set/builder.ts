import { sizeOf } from '@keepsake/avl';
import { type Comparator } from '@keepsake/core';
import { BaseSetBuilder, type CollectionIterator } from '@keepsake/core/internal';
import { TreeEditor } from '../tree/batch';
import { memberAt, neighbour, toRank } from '../tree/navigate';
import { rankOf } from '../tree/search';
import type { SortedSet } from './set';
import type { ImmutableSortedSetBuilder } from './api';

export class SortedSetBuilder<T>
  extends BaseSetBuilder<T, SortedSet<T>>
  implements ImmutableSortedSetBuilder<T>
{
  private readonly editor: TreeEditor<T, never, SortedSet<T>>;

  constructor(source: SortedSet<T>) {
    super();
    this.editor = new TreeEditor(source);
  }

  get [Symbol.toStringTag](): 'ImmutableSortedSetBuilder' {
    return 'ImmutableSortedSetBuilder';
  }

  get size(): number {
    return sizeOf(this.editor.tree);
  }

  get compare(): Comparator<T> {
    return this.editor.compare;
  }

  has(value: T): boolean {
    return rankOf(this.editor, 'has', value) >= 0;
  }

  first(): T | undefined {
    return memberAt(this.editor, 0);
  }

  last(): T | undefined {
    return memberAt(this.editor, this.size - 1);
  }

  at(rank: number): T | undefined {
    return memberAt(this.editor, toRank(this.editor, rank));
  }

  indexOf(value: T): number {
    return rankOf(this.editor, 'indexOf', value);
  }

  floor(value: T): T | undefined {
    return memberAt(this.editor, neighbour(this.editor, 'floor', value));
  }

  ceiling(value: T): T | undefined {
    return memberAt(this.editor, neighbour(this.editor, 'ceiling', value));
  }

  lower(value: T): T | undefined {
    return memberAt(this.editor, neighbour(this.editor, 'lower', value));
  }

  higher(value: T): T | undefined {
    return memberAt(this.editor, neighbour(this.editor, 'higher', value));
  }

  range(from?: T, to?: T): SortedSet<T> {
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

  add(value: T): this {
    this.editor.put('add', value, null);
    return this;
  }

  delete(value: T): boolean {
    return this.editor.remove(value);
  }

  seal(): SortedSet<T> {
    return this.editor.seal();
  }

  load(set: SortedSet<T>): void {
    this.editor.load(set);
  }
}
