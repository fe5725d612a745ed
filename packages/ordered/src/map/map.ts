import { treesEqual, type Buffer, type Tree } from '@keepsake/avl';
import { type EqualityComparer, type MapChange } from '@keepsake/core';
import {
  ABSENT,
  BaseMap,
  checkComparer,
  checkFunction,
  mapChange,
  REBUILD,
  REKEY,
  skipsShared,
  splitEntries,
  TRAITS,
  UNSHARED,
  type CollectionIterator,
  type Entries,
  type Owner,
  type Receiver,
  type Resolver,
  type Traits,
  type Unshared,
  type Visitor,
} from '@keepsake/core/internal';
import { KEYS, PAIRS, VALUES, type Root } from '@keepsake/hamt';
import { buildTable } from '../table/build';
import { mergeTables } from '../table/set-algebra';
import { diffTables, entryJudge, unsharedEntries } from '../table/diff';
import { TableWriter } from '../table/writer';
import { entryAt, indexOfKey } from '../table/positions';
import { TableIterator, walkTable } from '../table/iterator';
import { OrderedMapBuilder } from './builder';
import {
  findEntry,
  firstEntry,
  lastEntry,
  pairOf,
  wholeTree,
  type Entry,
  type Table,
} from '../table/table';
import { transformTable } from '../table/transform';

export const traits: Traits = {
  kind: 'ImmutableOrderedMap',
  shape: 'map',
  ordered: true,
  writes: 'key',
};

export class OrderedMap<K, V> extends BaseMap<K, V> implements Table<K, V> {
  readonly root: Root;
  readonly size: number;
  readonly comparer: EqualityComparer<K>;
  readonly tree: Tree<Entry<K, V>>;
  readonly tail: Buffer<Entry<K, V>>;
  readonly nextTicket: number;

  constructor(table: Table<K, V>, comparer = table.comparer) {
    super();
    this.root = table.size === 0 ? null : table.root;
    this.size = table.size;
    this.comparer = comparer;
    this.tree = table.tree;
    this.tail = table.tail;
    this.nextTicket = table.nextTicket;
  }

  get width(): 2 {
    return 2;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableOrderedMap' {
    return 'ImmutableOrderedMap';
  }

  [REBUILD](entries: Entries<K, V>): this {
    return toMap(this, 'from', entries, this.comparer) as this;
  }

  /** `from` must be a key, and `to` must not be another entry's. O(log n). */
  [REKEY](from: K, to: K): this {
    const writer = new TableWriter(this, null);
    writer.rekey(findEntry(this, from)!, to);
    return this.withContents(writer);
  }

  /** The map that holds `table`: the receiver, if nothing changed. */
  withContents(table: Table<K, V>): this {
    return table.root === this.root || table.size + this.size === 0
      ? this
      : (new OrderedMap(table, this.comparer) as this);
  }

  getKey(key: K): K | undefined {
    return findEntry(this, key)?.key;
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    const entry = findEntry(this, key);
    return entry === undefined ? (fallback as Fallback) : entry.value;
  }

  first(): [K, V] | undefined {
    return pairOf(firstEntry(this));
  }

  last(): [K, V] | undefined {
    return pairOf(lastEntry(this));
  }

  at(index: number): [K, V] | undefined {
    return pairOf(entryAt(this, this, index));
  }

  indexOf(key: K): number {
    return indexOfKey(this, key);
  }

  keys(): CollectionIterator<K> {
    return new TableIterator(this, KEYS);
  }

  values(): CollectionIterator<V> {
    return new TableIterator(this, VALUES);
  }

  entries(): CollectionIterator<[K, V]> {
    return new TableIterator(this, PAIRS);
  }

  walk(visit: Visitor<K, V>): boolean {
    return walkTable(this, visit);
  }

  set(key: K, value: V): this {
    const writer = new TableWriter(this, null);
    writer.write(key, value);
    return this.withContents(writer);
  }

  delete(key: K): this {
    return this.set(key, ABSENT as V);
  }

  protected override mergeChecked(other: Entries<K, V>, resolve: Resolver<K, V> | undefined): this {
    // Against a map of under half the size, there are more differences than entries to merge.
    if (resolve || !isMapUnder(other, this.comparer) || other.size * 2 < this.size) {
      return super.mergeChecked(other, resolve);
    }
    return this.withContents(mergeTables(this, other));
  }

  mapValues<U>(fn: (value: V, key: K, map: this) => U): OrderedMap<K, U> {
    checkFunction(this, 'mapValues', fn);
    const source = this as OrderedMap<K, unknown>;
    const mapped = transformTable(source, (value, key) => fn(value as V, key, this));
    return source.withContents(mapped) as OrderedMap<K, U>;
  }

  filter(predicate: (value: V, key: K, map: this) => unknown): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    return this.withContents(
      transformTable<K, V>(this, (value, key) => (predicate(value, key, this) ? value : ABSENT)),
    );
  }

  withComparer(comparer: EqualityComparer<K>): OrderedMap<K, V> {
    checkComparer(this, 'withComparer', comparer);
    return toMap(this, 'withComparer', this, comparer);
  }

  equalsSibling(other: this, comparer: EqualityComparer<V>): boolean {
    const judge = entryJudge(this.comparer, comparer);
    return treesEqual(wholeTree(this), wholeTree(other), skipsShared(comparer), judge);
  }

  diff(other: Entries<K, V>): MapChange<K, V>[] {
    return diffTables(this, toMap(this, 'diff', other, this.comparer, 'other'), mapChange<K, V>);
  }

  [UNSHARED](other: unknown): Unshared | undefined {
    return other instanceof OrderedMap && other.comparer === this.comparer
      ? unsharedEntries(this, other)
      : undefined;
  }

  toWriter(owner: Owner): TableWriter<K, V> {
    return new TableWriter(this, owner);
  }

  toBuilder(): OrderedMapBuilder<K, V, this> {
    return new OrderedMapBuilder(this);
  }
}

/** Whether `value`'s nodes can be read beside those of a map under `comparer`. */
function isMapUnder<K, V>(
  value: Entries<K, V>,
  comparer: EqualityComparer<K>,
): value is OrderedMap<K, V> {
  return value instanceof OrderedMap && value.comparer === comparer;
}

export function toMap<K, V>(
  receiver: Receiver,
  method: string,
  entries: Entries<K, V>,
  comparer: EqualityComparer<K>,
  name?: string,
): OrderedMap<K, V> {
  if (isMapUnder(entries, comparer)) return entries;
  const [keys, values] = splitEntries(receiver, method, entries, name);
  return new OrderedMap(buildTable(comparer, keys, values));
}
