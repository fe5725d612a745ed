import { type EqualityComparer } from '@keepsake/core';
import { ABSENT, BaseSetBuilder } from '@keepsake/core/internal';
import { lookup, TrieEditor } from '@keepsake/hamt';
import type { ImmutableSetBuilder } from './api';
import type { HashSet } from './set';

export class HashSetBuilder<T>
  extends BaseSetBuilder<T, HashSet<T>>
  implements ImmutableSetBuilder<T>
{
  private readonly editor: TrieEditor<T, HashSet<T>>;

  constructor(source: HashSet<T>) {
    super();
    this.editor = new TrieEditor(this, source);
  }

  get [Symbol.toStringTag](): 'ImmutableSetBuilder' {
    return 'ImmutableSetBuilder';
  }

  get size(): number {
    return this.editor.draft.size;
  }

  get comparer(): EqualityComparer<T> {
    return this.editor.draft.comparer;
  }

  has(value: T): boolean {
    return lookup(this.editor.draft.root, this.comparer, 1, value, ABSENT) !== ABSENT;
  }

  add(value: T): this {
    this.editor.write('add', value, value);
    return this;
  }

  delete(value: T): boolean {
    return this.editor.write('delete', value, ABSENT);
  }

  seal(): HashSet<T> {
    return this.editor.seal();
  }

  load(set: HashSet<T>): void {
    this.editor.load(set);
  }
}
