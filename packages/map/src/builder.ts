import { type EqualityComparer } from '@keepsake/core';
import { ABSENT, BaseMapBuilder } from '@keepsake/core/internal';
import { lookup, TrieEditor } from '@keepsake/hamt';
import type { ImmutableMapBuilder } from './api';
import type { HashMap } from './map';

export class HashMapBuilder<K, V>
  extends BaseMapBuilder<K, V, HashMap<K, V>>
  implements ImmutableMapBuilder<K, V>
{
  private readonly editor: TrieEditor<K, HashMap<K, V>>;

  constructor(source: HashMap<K, V>) {
    super();
    this.editor = new TrieEditor(this, source);
  }

  get [Symbol.toStringTag](): 'ImmutableMapBuilder' {
    return 'ImmutableMapBuilder';
  }

  get size(): number {
    return this.editor.draft.size;
  }

  get comparer(): EqualityComparer<K> {
    return this.editor.draft.comparer;
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return lookup(this.editor.draft.root, this.comparer, 2, key, fallback) as V | Fallback;
  }

  set(key: K, value: V): this {
    this.editor.write('set', key, value);
    return this;
  }

  delete(key: K): boolean {
    return this.editor.write('delete', key, ABSENT);
  }

  seal(): HashMap<K, V> {
    return this.editor.seal();
  }

  load(map: HashMap<K, V>): void {
    this.editor.load(map);
  }
}
