import { type EqualityComparer } from '@keepsake/core';
import {
  appendEntry,
  contentsEqual,
  contentsHash,
  MappedIterator,
  MapReader,
  REBUILD,
  sameComparer,
  sameEntries,
  splitEntries,
  TRAITS,
  type CollectionIterator,
  type Entries,
  type Traits,
  type Visitor,
} from '@keepsake/core/internal';
import { triesEqual } from '@keepsake/hamt';
import { findKey, type Finder } from '../lookup/finder';
import { freeze, type Frozen } from '../lookup/freeze';

export const mapTraits: Traits = {
  kind: 'FrozenMap',
  shape: 'map',
  ordered: false,
  writes: 'rebuild',
};

export class IndexedMap<K, V> extends MapReader<K, V> {
  readonly size: number;
  // Deep-equality helpers must reach the contents, and deep freezers must not reach a typed array.
  readonly storedKeys: readonly K[];
  readonly storedValues: readonly V[];
  readonly #finder: Finder;

  constructor(
    { keys, values, finder }: Frozen<K, V>,
    readonly comparer: EqualityComparer<K>,
  ) {
    super();
    this.size = keys.length;
    this.storedKeys = keys;
    this.storedValues = values;
    this.#finder = finder;
  }

  get [TRAITS](): Traits {
    return mapTraits;
  }

  get [Symbol.toStringTag](): 'FrozenMap' {
    return 'FrozenMap';
  }

  [REBUILD](entries: Entries<K, V>): this {
    return toMap('from', entries, this.comparer) as this;
  }

  getKey(key: K): K | undefined {
    return findKey(this.#finder, key);
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    return this.#finder.get(key, fallback) as V | Fallback;
  }

  keys(): CollectionIterator<K> {
    return this.storedKeys.values();
  }

  values(): CollectionIterator<V> {
    return this.storedValues.values();
  }

  entries(): CollectionIterator<[K, V]> {
    return new MappedIterator(this.keys(), (key, i): [K, V] => [key, this.storedValues[i]]);
  }

  walk(visit: Visitor<K, V>): boolean {
    return this.storedKeys.some((key, i) => visit(this.storedValues[i], key));
  }

  clear(): this {
    return this.isEmpty ? this : this[REBUILD]([]);
  }

  equals(other: unknown, comparer?: EqualityComparer<V>): boolean {
    return contentsEqual(this, other, comparer, sameEntries);
  }

  /** Walking two tries takes less stack than look-ups, which overflow on keys nested 1,000 deep. */
  equalsSibling(other: this, comparer: EqualityComparer<unknown>): boolean {
    const mine = this.#finder.trie;
    const theirs = other.#finder.trie;
    return mine && theirs ? triesEqual(mine, theirs, comparer) : sameEntries(this, other, comparer);
  }

  hashCode(comparer?: EqualityComparer<V>): number {
    return contentsHash(this, comparer, appendEntry);
  }
}

export function toMap<K, V>(
  method: string,
  entries: Entries<K, V>,
  comparer: EqualityComparer<K>,
): IndexedMap<K, V> {
  if (entries instanceof IndexedMap && sameComparer(entries.comparer, comparer)) return entries;
  const [keys, values] = splitEntries(mapTraits.kind, method, entries);
  return new IndexedMap(freeze(keys, values, comparer), comparer);
}
