import { sizeOf, treesEqual, type Tree } from '@keepsake/avl';
import {
  defaultComparer,
  type Comparator,
  type EqualityComparer,
  type MapChange,
} from '@keepsake/core';
import {
  BaseMap,
  checkFunction,
  mapChange,
  REBUILD,
  skipsShared,
  splitEntries,
  TRAITS,
  UNSHARED,
  type CollectionIterator,
  type Entries,
  type Resolver,
  type Owner,
  type Reducer,
  type Traits,
  type Unshared,
  type Visitor,
} from '@keepsake/core/internal';
import { mergeMaps } from '../tree/set-algebra';
import { diffTrees, unsharedEntries } from '../tree/diff';
import { loadTree } from '../tree/load';
import { SortedMapBuilder } from './builder';
import {
  ascending,
  descending,
  entryAt,
  memberAt,
  neighbour,
  rangeOf,
  toRank,
} from '../tree/navigate';
import { lookup, rankOf } from '../tree/search';
import { filterTree, foldTree, mapTreeValues, walkTree } from '../tree/traverse';
import { put, remove, type Writable } from '../tree/write';
import { TreeWriter } from '../tree/writer';

export const traits: Traits = {
  kind: 'ImmutableSortedMap',
  shape: 'map',
  ordered: true,
  writes: 'key',
};

export class SortedMap<K, V> extends BaseMap<K, V> implements Writable<K> {
  readonly size: number;

  constructor(
    readonly tree: Tree<unknown>,
    readonly compare: Comparator<K>,
  ) {
    super();
    this.size = sizeOf(tree) / 2;
  }

  get width(): 2 {
    return 2;
  }

  get owner(): null {
    return null;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableSortedMap' {
    return 'ImmutableSortedMap';
  }

  [REBUILD](entries: Entries<K, V>): this {
    return this.adopt('from', entries);
  }

  /** The map that holds `tree`: the receiver, if nothing changed. */
  withTree(tree: Tree<unknown>): this {
    return tree === this.tree ? this : (new SortedMap(tree, this.compare) as this);
  }

  /** Reads `entries` as a map in the receiver's order. */
  adopt(method: string, entries: Entries<K, V>, name?: string): this {
    if (this.isSibling(entries)) return entries;
    const [keys, values] = splitEntries(this, method, entries, name);
    return this.withTree(loadTree(this, method, keys, values));
  }

  /** Whether `other`'s nodes can be read beside the receiver's. */
  private isSibling(other: unknown): other is this {
    return other instanceof SortedMap && other.compare === this.compare;
  }

  getKey(key: K): K | undefined {
    return memberAt(this, rankOf(this, 'getKey', key));
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return lookup(this, key, fallback) as V | Fallback;
  }

  override has(key: K): boolean {
    return rankOf(this, 'has', key) >= 0;
  }

  first(): [K, V] | undefined {
    return entryAt(this, 0);
  }

  last(): [K, V] | undefined {
    return entryAt(this, this.size - 1);
  }

  at(rank: number): [K, V] | undefined {
    return entryAt(this, toRank(this, rank));
  }

  indexOf(key: K): number {
    return rankOf(this, 'indexOf', key);
  }

  floor(key: K): [K, V] | undefined {
    return entryAt(this, neighbour(this, 'floor', key));
  }

  ceiling(key: K): [K, V] | undefined {
    return entryAt(this, neighbour(this, 'ceiling', key));
  }

  lower(key: K): [K, V] | undefined {
    return entryAt(this, neighbour(this, 'lower', key));
  }

  higher(key: K): [K, V] | undefined {
    return entryAt(this, neighbour(this, 'higher', key));
  }

  range(from?: K, to?: K): this {
    return this.withTree(rangeOf(this, from, to));
  }

  keys(): CollectionIterator<K> {
    return ascending(this.tree, 'keys');
  }

  values(): CollectionIterator<V> {
    return ascending(this.tree, 'values');
  }

  entries(): CollectionIterator<[K, V]> {
    return ascending(this.tree, 'both');
  }

  keysReversed(): CollectionIterator<K> {
    return descending(this.tree, 'keys');
  }

  valuesReversed(): CollectionIterator<V> {
    return descending(this.tree, 'values');
  }

  entriesReversed(): CollectionIterator<[K, V]> {
    return descending(this.tree, 'both');
  }

  walk(visit: Visitor<K, V>): boolean {
    return walkTree(this.tree, 2, visit);
  }

  protected override foldFrom<Total>(fn: Reducer<K, V, this, Total>, total: Total): Total {
    return foldTree(this.tree, 2, fn, total, this);
  }

  set(key: K, value: V): this {
    return this.withTree(put(this, 'set', key, value));
  }

  delete(key: K): this {
    return this.withTree(remove(this, key));
  }

  protected override mergeChecked(other: Entries<K, V>, resolve: Resolver<K, V> | undefined): this {
    if (!this.isSibling(other)) return super.mergeChecked(other, resolve);
    return this.withTree(mergeMaps(this, other.tree, resolve));
  }

  mapValues<U>(fn: (value: V, key: K, map: this) => U): SortedMap<K, U> {
    checkFunction(this, 'mapValues', fn);
    const source = this as SortedMap<K, unknown>;
    const mapped = mapTreeValues<K, unknown>(source.tree, (value, key) =>
      fn(value as V, key, this),
    );
    return source.withTree(mapped) as SortedMap<K, U>;
  }

  filter(predicate: (value: V, key: K, map: this) => unknown): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    return this.withTree(
      filterTree<K, V>(this.tree, 2, (value, key) => predicate(value, key, this)),
    );
  }

  withCompare(compare: Comparator<K>): SortedMap<K, V> {
    checkFunction(this, 'withCompare', compare, 'compare');
    return new SortedMap<K, V>(null, compare).adopt('withCompare', this);
  }

  equalsSibling(other: this, comparer: EqualityComparer<V>): boolean {
    return treesEqual<unknown>(
      this.tree,
      other.tree,
      skipsShared(comparer),
      defaultComparer,
      comparer,
    );
  }

  diff(other: Entries<K, V>): MapChange<K, V>[] {
    return diffTrees(this, this.adopt('diff', other, 'other').tree, mapChange<K, V>);
  }

  [UNSHARED](other: unknown): Unshared | undefined {
    return other instanceof SortedMap ? unsharedEntries(this, other.tree) : undefined;
  }

  toWriter(owner: Owner): TreeWriter<K> {
    return new TreeWriter(this, owner);
  }

  withContents({ tree }: TreeWriter<K>): this {
    return this.withTree(tree);
  }

  toBuilder(): SortedMapBuilder<K, V, this> {
    return new SortedMapBuilder(this);
  }
}
