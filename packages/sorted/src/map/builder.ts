import { sizeOf } from '@keepsake/avl';
import { type Comparator } from '@keepsake/core';
import { BaseMapBuilder, type CollectionIterator } from '@keepsake/core/internal';
import { TreeEditor } from '../tree/batch';
import type { SortedMap } from './map';
import type { ImmutableSortedMapBuilder } from './api';
import { entryAt, neighbour, toRank } from '../tree/navigate';
import { lookup, rankOf } from '../tree/search';

export class SortedMapBuilder<K, V>
  extends BaseMapBuilder<K, V, SortedMap<K, V>>
  implements ImmutableSortedMapBuilder<K, V>
{
  private readonly editor: TreeEditor<K, V, SortedMap<K, V>>;

  constructor(source: SortedMap<K, V>) {
    super();
    this.editor = new TreeEditor(source);
  }

  get [Symbol.toStringTag](): 'ImmutableSortedMapBuilder' {
    return 'ImmutableSortedMapBuilder';
  }

  get size(): number {
    return sizeOf(this.editor.tree);
  }

  get compare(): Comparator<K> {
    return this.editor.compare;
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return lookup(this.editor, key, fallback as Fallback);
  }

  override has(key: K): boolean {
    return rankOf(this.editor, 'has', key) >= 0;
  }

  first(): [K, V] | undefined {
    return entryAt(this.editor, 0);
  }

  last(): [K, V] | undefined {
    return entryAt(this.editor, this.size - 1);
  }

  at(rank: number): [K, V] | undefined {
    return entryAt(this.editor, toRank(this.editor, rank));
  }

  indexOf(key: K): number {
    return rankOf(this.editor, 'indexOf', key);
  }

  floor(key: K): [K, V] | undefined {
    return entryAt(this.editor, neighbour(this.editor, 'floor', key));
  }

  ceiling(key: K): [K, V] | undefined {
    return entryAt(this.editor, neighbour(this.editor, 'ceiling', key));
  }

  lower(key: K): [K, V] | undefined {
    return entryAt(this.editor, neighbour(this.editor, 'lower', key));
  }

  higher(key: K): [K, V] | undefined {
    return entryAt(this.editor, neighbour(this.editor, 'higher', key));
  }

  range(from?: K, to?: K): SortedMap<K, V> {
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

  set(key: K, value: V): this {
    this.editor.put('set', key, [value]);
    return this;
  }

  delete(key: K): boolean {
    return this.editor.remove(key);
  }

  seal(): SortedMap<K, V> {
    return this.editor.seal();
  }

  load(map: SortedMap<K, V>): void {
    this.editor.load(map);
  }
}
