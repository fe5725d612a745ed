import { type ComparerOptions, type EqualityComparer, type SetChange } from '@keepsake/core';
import {
  ABSENT,
  BaseSet,
  borrowItems,
  checkComparer,
  checkFunction,
  readComparer,
  REBUILD,
  setChange,
  TRAITS,
  UNSHARED,
  type CollectionIterator,
  type Members,
  type Owner,
  type Receiver,
  type Reducer,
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
  transformTrie,
  TrieIterator,
  triesEqual,
  unsharedEntries,
  walkNode,
  writerOf,
  written,
  type TrieWriter,
  rootOf,
  type Root,
  type Trie,
} from '@keepsake/hamt';
import { HashSetBuilder } from './builder';

export const traits: Traits = { kind: 'ImmutableSet', shape: 'set', ordered: false, writes: 'key' };

export class HashSet<T> extends BaseSet<T> implements Trie<T> {
  constructor(
    readonly root: Root,
    readonly size: number,
    readonly comparer: EqualityComparer<T>,
  ) {
    super();
  }

  get width(): 1 {
    return 1;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableSet' {
    return 'ImmutableSet';
  }

  [REBUILD](members: Iterable<T>): this {
    return toSet(this, 'from', members, this.comparer) as this;
  }

  /** The set that holds `trie`: the receiver, if nothing changed. */
  withContents({ root, size }: Pick<Trie<T>, 'root' | 'size'>): this {
    if (size === 0) root = null;
    return root === this.root ? this : (new HashSet(root, size, this.comparer) as this);
  }

  getKey(value: T): T | undefined {
    return lookupKey(this, value);
  }

  has(value: T): boolean {
    return lookup(this.root, this.comparer, 1, value, ABSENT) !== ABSENT;
  }

  values(): CollectionIterator<T> {
    return new TrieIterator(this, KEYS);
  }

  walk(visit: Visitor<T, T>): boolean {
    return walkNode(rootOf(this), 1, visit);
  }

  protected override foldFrom<Total>(fn: Reducer<T, T, this, Total>, total: Total): Total {
    return foldNode(rootOf(this), 1, fn, total, this);
  }

  add(value: T): this {
    return this.withContents(written(this.root, this.size, this.comparer, 1, value, value));
  }

  delete(value: T): this {
    return this.withContents(written(this.root, this.size, this.comparer, 1, value, ABSENT));
  }

  protected isSibling(other: unknown): other is this {
    return isSetUnder(other, this.comparer);
  }

  protected combine(other: this, regions: number): this {
    return this.withContents(combineTries(this, other, regions));
  }

  map<U>(fn: (value: T, key: T, set: this) => U, options?: ComparerOptions<U>): HashSet<U> {
    const comparer = readComparer(traits, 'map', options);
    return toSet(this, 'map', this.mapMembers(fn), comparer);
  }

  filter(predicate: (value: T, key: T, set: this) => unknown): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    return this.withContents(
      transformTrie<T, T>(this, (value) => (predicate(value, value, this) ? value : ABSENT)),
    );
  }

  withComparer(comparer: EqualityComparer<T>): HashSet<T> {
    checkComparer(this, 'withComparer', comparer);
    return toSet(this, 'withComparer', this, comparer);
  }

  equalsSibling(other: this, comparer: EqualityComparer<T>): boolean {
    return triesEqual(this, other, comparer);
  }

  diff(other: Members<T>): SetChange<T>[] {
    return diffTries(this, this.adopt('diff', other), setChange<T>);
  }

  [UNSHARED](other: unknown): Unshared | undefined {
    return other instanceof HashSet && other.comparer === this.comparer
      ? unsharedEntries(this, other)
      : undefined;
  }

  toWriter(owner: Owner): TrieWriter<T> {
    return writerOf(this, owner);
  }

  toBuilder(): HashSetBuilder<T, this> {
    return new HashSetBuilder(this);
  }
}

/** Whether `value`'s nodes can be read beside those of a set under `comparer`. */
function isSetUnder<T>(value: unknown, comparer: EqualityComparer<T>): value is HashSet<T> {
  return value instanceof HashSet && value.comparer === comparer;
}

export function toSet<T>(
  receiver: Receiver,
  method: string,
  items: Iterable<T>,
  comparer: EqualityComparer<T>,
): HashSet<T> {
  if (isSetUnder(items, comparer)) return items;
  const members = borrowItems(receiver, method, items);
  const { root, size } = buildTrie(comparer, 1, members, members);
  return new HashSet(size === 0 ? null : root, size, comparer);
}
