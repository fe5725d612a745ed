import { type EqualityComparer } from '@keepsake/core';
import { ABSENT, BaseMapBuilder } from '@keepsake/core/internal';
import { TableEditor } from '../table/batch';
import type { ImmutableOrderedMapBuilder } from './api';
import type { OrderedMap } from './map';
import { findEntry, firstEntry, lastEntry, pairOf } from '../table/table';

export class OrderedMapBuilder<K, V>
  extends BaseMapBuilder<K, V, OrderedMap<K, V>>
  implements ImmutableOrderedMapBuilder<K, V>
{
  private readonly editor: TableEditor<K, V, OrderedMap<K, V>>;

  constructor(source: OrderedMap<K, V>) {
    super();
    this.editor = new TableEditor(this, source);
  }

  get [Symbol.toStringTag](): 'ImmutableOrderedMapBuilder' {
    return 'ImmutableOrderedMapBuilder';
  }

  get size(): number {
    return this.editor.draft.size;
  }

  get comparer(): EqualityComparer<K> {
    return this.editor.draft.comparer;
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    const entry = findEntry(this.editor.draft, key);
    return entry === undefined ? (fallback as Fallback) : entry.value;
  }

  first(): [K, V] | undefined {
    return pairOf(firstEntry(this.editor.draft));
  }

  last(): [K, V] | undefined {
    return pairOf(lastEntry(this.editor.draft));
  }

  set(key: K, value: V): this {
    this.editor.write('set', key, value);
    return this;
  }

  delete(key: K): boolean {
    return this.editor.write('delete', key, ABSENT);
  }

  seal(): OrderedMap<K, V> {
    return this.editor.seal();
  }

  load(map: OrderedMap<K, V>): void {
    this.editor.load(map);
  }
}
