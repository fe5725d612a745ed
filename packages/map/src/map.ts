import { type EqualityComparer, type MapChange } from '@keepsake/core';
import {
  ABSENT,
  BaseMap,
  BOTH,
  checkComparer,
  checkFunction,
  mapChange,
  MINE,
  REBUILD,
  splitEntries,
  THEIRS,
  TRAITS,
  UNSHARED,
  type CollectionIterator,
  type Entries,
  type Owner,
  type Receiver,
  type Reducer,
  type Resolver,
  type Traits,
  type Unshared,
  type Visitor,
} from '@keepsake/core/internal';
import {
  buildTrie,
  combineTries,
  diffTries,
  foldNode,
  KEYS,
  lookup,
  lookupKey,
  PAIRS,
  transformTrie,
  TrieIterator,
  triesEqual,
  unsharedEntries,
  VALUES,
  walkNode,
  writerOf,
  written,
  type TrieWriter,
  rootOf,
  type Root,
  type Trie,
} from '@keepsake/hamt';
import { HashMapBuilder } from './builder';

export const traits: Traits = { kind: 'ImmutableMap', shape: 'map', ordered: false, writes: 'key' };

export class HashMap<K, V> extends BaseMap<K, V> implements Trie<K> {
  constructor(
    readonly root: Root,
    readonly size: number,
    readonly comparer: EqualityComparer<K>,
  ) {
    super();
  }

  get width(): 2 {
    return 2;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableMap' {
    return 'ImmutableMap';
  }

  [REBUILD](entries: Entries<K, V>): this {
    return toMap(this, 'from', entries, this.comparer) as this;
  }

  /** The map that holds `trie`: the receiver, if nothing changed. */
  withContents({ root, size }: Pick<Trie<K>, 'root' | 'size'>): this {
    if (size === 0) root = null;
    return root === this.root ? this : (new HashMap(root, size, this.comparer) as this);
  }

  getKey(key: K): K | undefined {
    return lookupKey(this, key);
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return lookup(this.root, this.comparer, 2, key, fallback) as V | Fallback;
  }

  keys(): CollectionIterator<K> {
    return new TrieIterator(this, KEYS);
  }

  values(): CollectionIterator<V> {
    return new TrieIterator(this, VALUES);
  }

  entries(): CollectionIterator<[K, V]> {
    return new TrieIterator(this, PAIRS);
  }

  walk(visit: Visitor<K, V>): boolean {
    return walkNode(rootOf(this), 2, visit);
  }

  protected override foldFrom<Total>(fn: Reducer<K, V, this, Total>, total: Total): Total {
    return foldNode(rootOf(this), 2, fn, total, this);
  }

  set(key: K, value: V): this {
    return this.withContents(written(this.root, this.size, this.comparer, 2, key, value));
  }

  delete(key: K): this {
    return this.set(key, ABSENT as V);
  }

  protected override mergeChecked(other: Entries<K, V>, resolve: Resolver<K, V> | undefined): this {
    if (!isMapUnder(other, this.comparer)) return super.mergeChecked(other, resolve);
    return this.withContents(combineTries(this, other, MINE | BOTH | THEIRS, resolve));
  }

  mapValues<U>(fn: (value: V, key: K, map: this) => U): HashMap<K, U> {
    checkFunction(this, 'mapValues', fn);
    const mapped = transformTrie<K, V>(this, (value, key) => fn(value, key, this));
    return this.withContents(mapped) as HashMap<K, unknown> as HashMap<K, U>;
  }

  filter(predicate: (value: V, key: K, map: this) => unknown): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    return this.withContents(
      transformTrie<K, V>(this, (value, key) => (predicate(value, key, this) ? value : ABSENT)),
    );
  }

  withComparer(comparer: EqualityComparer<K>): HashMap<K, V> {
    checkComparer(this, 'withComparer', comparer);
    return toMap(this, 'withComparer', this, comparer);
  }

  equalsSibling(other: this, comparer: EqualityComparer<V>): boolean {
    return triesEqual(this, other, comparer);
  }

  diff(other: Entries<K, V>): MapChange<K, V>[] {
    return diffTries(this, toMap(this, 'diff', other, this.comparer, 'other'), mapChange<K, V>);
  }

  [UNSHARED](other: unknown): Unshared | undefined {
    return other instanceof HashMap && other.comparer === this.comparer
      ? unsharedEntries(this, other)
      : undefined;
  }

  toWriter(owner: Owner): TrieWriter<K> {
    return writerOf(this, owner);
  }

  toBuilder(): HashMapBuilder<K, V, this> {
    return new HashMapBuilder(this);
  }
}

/** Whether `value`'s nodes can be read beside those of a map under `comparer`. */
function isMapUnder<K, V>(
  value: Entries<K, V>,
  comparer: EqualityComparer<K>,
): value is HashMap<K, V> {
  return value instanceof HashMap && value.comparer === comparer;
}

export function toMap<K, V>(
  receiver: Receiver,
  method: string,
  entries: Entries<K, V>,
  comparer: EqualityComparer<K>,
  name?: string,
): HashMap<K, V> {
  if (isMapUnder(entries, comparer)) return entries;
  const [keys, values] = splitEntries(receiver, method, entries, name);
  const { root, size } = buildTrie(comparer, 2, keys, values);
  return new HashMap(size === 0 ? null : root, size, comparer);
}
