import { sizeOf, treesEqual, type Tree } from '@keepsake/avl';
import { defaultComparer, type Comparator, type SetChange } from '@keepsake/core';
import {
  BaseSet,
  borrowItems,
  BOTH,
  checkFunction,
  MappedIterator,
  membersOf,
  MINE,
  REBUILD,
  setChange,
  THEIRS,
  TRAITS,
  UNSHARED,
  type CollectionIterator,
  type Members,
  type Owner,
  type Reducer,
  type Traits,
  type Unshared,
  type Visitor,
} from '@keepsake/core/internal';
import { align } from '../tree/align';
import { combineSets } from '../tree/set-algebra';
import { diffTrees, unsharedEntries } from '../tree/diff';
import { loadTree } from '../tree/load';
import { ascending, descending, memberAt, neighbour, rangeOf, toRank } from '../tree/navigate';
import { readCompare, type CompareOptions } from '../tree/options';
import { rankOf } from '../tree/search';
import { SortedSetBuilder } from './builder';
import { filterTree, foldTree, walkTree } from '../tree/traverse';
import { put, remove, type Writable } from '../tree/write';
import { TreeWriter } from '../tree/writer';

export const traits: Traits = {
  kind: 'ImmutableSortedSet',
  shape: 'set',
  ordered: true,
  writes: 'key',
};

/** The method that keeps `regions`, for an error to name. */
function operationOf(regions: number): string {
  if (regions & THEIRS) return regions & BOTH ? 'union' : 'symmetricDifference';
  return regions & BOTH ? 'intersection' : 'difference';
}

export class SortedSet<T> extends BaseSet<T> implements Writable<T> {
  readonly size: number;

  constructor(
    readonly tree: Tree<unknown>,
    readonly compare: Comparator<T>,
  ) {
    super();
    this.size = sizeOf(tree);
  }

  get width(): 1 {
    return 1;
  }

  get owner(): null {
    return null;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableSortedSet' {
    return 'ImmutableSortedSet';
  }

  [REBUILD](members: Iterable<T>): this {
    return this.adoptItems('from', members);
  }

  /** The set that holds `tree`: the receiver, if nothing changed. */
  withTree(tree: Tree<unknown>): this {
    return tree === this.tree ? this : (new SortedSet(tree, this.compare) as this);
  }

  /** Reads `items` as a set in the receiver's order. */
  adoptItems(method: string, items: Iterable<T>): this {
    if (this.isSibling(items)) return items;
    const members = Array.from(borrowItems(this, method, items));
    return this.withTree(loadTree(this, method, members, null));
  }

  protected override adopt(method: string, other: Members<T>): this {
    return this.isSibling(other) ? other : this.adoptItems(method, membersOf(this, method, other));
  }

  protected isSibling(other: unknown): other is this {
    return other instanceof SortedSet && other.compare === this.compare;
  }

  getKey(value: T): T | undefined {
    return memberAt(this, rankOf(this, 'getKey', value));
  }

  has(value: T): boolean {
    return rankOf(this, 'has', value) >= 0;
  }

  first(): T | undefined {
    return memberAt(this, 0);
  }

  last(): T | undefined {
    return memberAt(this, this.size - 1);
  }

  at(rank: number): T | undefined {
    return memberAt(this, toRank(this, rank));
  }

  indexOf(value: T): number {
    return rankOf(this, 'indexOf', value);
  }

  floor(value: T): T | undefined {
    return memberAt(this, neighbour(this, 'floor', value));
  }

  ceiling(value: T): T | undefined {
    return memberAt(this, neighbour(this, 'ceiling', value));
  }

  lower(value: T): T | undefined {
    return memberAt(this, neighbour(this, 'lower', value));
  }

  higher(value: T): T | undefined {
    return memberAt(this, neighbour(this, 'higher', value));
  }

  range(from?: T, to?: T): this {
    return this.withTree(rangeOf(this, from, to));
  }

  values(): CollectionIterator<T> {
    return ascending(this.tree, 'items');
  }

  keysReversed(): CollectionIterator<T> {
    return this.valuesReversed();
  }

  valuesReversed(): CollectionIterator<T> {
    return descending(this.tree, 'items');
  }

  entriesReversed(): CollectionIterator<[T, T]> {
    return new MappedIterator(this.valuesReversed(), (value): [T, T] => [value, value]);
  }

  walk(visit: Visitor<T, T>): boolean {
    return walkTree(this.tree, 1, visit);
  }

  protected override foldFrom<Total>(fn: Reducer<T, T, this, Total>, total: Total): Total {
    return foldTree(this.tree, 1, fn, total, this);
  }

  add(value: T): this {
    return this.withTree(put(this, 'add', value));
  }

  delete(value: T): this {
    return this.withTree(remove(this, value));
  }

  protected combine(other: this, regions: number): this {
    return this.withTree(combineSets(this, operationOf(regions), other.tree, regions));
  }

  override isSubsetOf(other: Members<T>): boolean {
    const that = this.adopt('isSubsetOf', other);
    return this.size <= that.size && !this.meets('isSubsetOf', that, MINE);
  }

  override isSupersetOf(other: Members<T>): boolean {
    const that = this.adopt('isSupersetOf', other);
    return this.size >= that.size && !this.meets('isSupersetOf', that, THEIRS);
  }

  override isDisjointFrom(other: Members<T>): boolean {
    return !this.meets('isDisjointFrom', this.adopt('isDisjointFrom', other), BOTH);
  }

  /** Whether `region` has a member. Stops at the first, and builds nothing. */
  private meets(method: string, other: this, region: number): boolean {
    return align(this, method, other.tree, (found) => found & region);
  }

  map<U>(fn: (value: T, key: T, set: this) => U, options?: CompareOptions<U>): SortedSet<U> {
    const compare = readCompare(traits, 'map', options);
    return new SortedSet(null, compare).adoptItems('map', this.mapMembers(fn));
  }

  filter(predicate: (value: T, key: T, set: this) => unknown): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    return this.withTree(
      filterTree<T, T>(this.tree, 1, (_, value) => predicate(value, value, this)),
    );
  }

  withCompare(compare: Comparator<T>): SortedSet<T> {
    checkFunction(this, 'withCompare', compare, 'compare');
    return new SortedSet(null, compare).adoptItems('withCompare', this);
  }

  equalsSibling(other: this): boolean {
    return treesEqual(this.tree, other.tree, true, defaultComparer);
  }

  diff(other: Members<T>): SetChange<T>[] {
    return diffTrees(this, this.adopt('diff', other).tree, setChange<T>);
  }

  [UNSHARED](other: unknown): Unshared | undefined {
    return other instanceof SortedSet ? unsharedEntries(this, other.tree) : undefined;
  }

  toWriter(owner: Owner): TreeWriter<T> {
    return new TreeWriter(this, owner);
  }

  withContents({ tree }: TreeWriter<T>): this {
    return this.withTree(tree);
  }

  toBuilder(): SortedSetBuilder<T, this> {
    return new SortedSetBuilder(this);
  }
}
