import { treesEqual, type Buffer, type Tree } from '@keepsake/avl';
import {
  defaultComparer,
  type ComparerOptions,
  type EqualityComparer,
  type SetChange,
} from '@keepsake/core';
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
  type Traits,
  type Unshared,
  type Visitor,
} from '@keepsake/core/internal';
import { KEYS, type Root } from '@keepsake/hamt';
import { buildTable } from '../table/build';
import { combineSets, common, exclusive } from '../table/set-algebra';
import { diffTables, entryJudge, unsharedEntries } from '../table/diff';
import { TableWriter } from '../table/writer';
import { entryAt, indexOfKey } from '../table/positions';
import { TableIterator, walkTable } from '../table/iterator';
import { OrderedSetBuilder } from './builder';
import {
  findEntry,
  firstEntry,
  lastEntry,
  wholeTree,
  type Entry,
  type Table,
} from '../table/table';
import { transformTable } from '../table/transform';

export const traits: Traits = {
  kind: 'ImmutableOrderedSet',
  shape: 'set',
  ordered: true,
  writes: 'key',
};

export class OrderedSet<T> extends BaseSet<T> implements Table<T, undefined> {
  readonly root: Root;
  readonly size: number;
  readonly comparer: EqualityComparer<T>;
  readonly tree: Tree<Entry<T, undefined>>;
  readonly tail: Buffer<Entry<T, undefined>>;
  readonly nextTicket: number;

  constructor(table: Table<T, undefined>, comparer = table.comparer) {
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

  get [Symbol.toStringTag](): 'ImmutableOrderedSet' {
    return 'ImmutableOrderedSet';
  }

  [REBUILD](members: Iterable<T>): this {
    return toSet(this, 'from', members, this.comparer) as this;
  }

  /** The set that holds `table`: the receiver, if nothing changed. */
  withContents(table: Table<T, undefined>): this {
    return table.root === this.root || table.size + this.size === 0
      ? this
      : (new OrderedSet(table, this.comparer) as this);
  }

  getKey(value: T): T | undefined {
    return findEntry(this, value)?.key;
  }

  has(value: T): boolean {
    return findEntry(this, value) !== undefined;
  }

  first(): T | undefined {
    return firstEntry(this)?.key;
  }

  last(): T | undefined {
    return lastEntry(this)?.key;
  }

  at(index: number): T | undefined {
    return entryAt(this, this, index)?.key;
  }

  indexOf(value: T): number {
    return indexOfKey(this, value);
  }

  values(): CollectionIterator<T> {
    return new TableIterator(this, KEYS);
  }

  walk(visit: Visitor<T, T>): boolean {
    return walkTable(this, (_, member) => visit(member, member));
  }

  add(value: T): this {
    const writer = new TableWriter(this, null);
    writer.write(value, undefined);
    return this.withContents(writer);
  }

  delete(value: T): this {
    const writer = new TableWriter(this, null);
    writer.write(value, ABSENT);
    return this.withContents(writer);
  }

  protected isSibling(other: unknown): other is this {
    return isSetUnder(other, this.comparer);
  }

  protected combine(other: this, regions: number): this {
    return this.withContents(combineSets(this, other, regions));
  }

  // The relations need no order, so they ask the tries alone.

  override isSubsetOf(other: Members<T>): boolean {
    const that = this.adopt('isSubsetOf', other);
    return this.size <= that.size && exclusive(this, that).size === 0;
  }

  override isDisjointFrom(other: Members<T>): boolean {
    return common(this, this.adopt('isDisjointFrom', other)).size === 0;
  }

  map<U>(fn: (value: T, key: T, set: this) => U, options?: ComparerOptions<U>): OrderedSet<U> {
    const comparer = readComparer(traits, 'map', options);
    return toSet(this, 'map', this.mapMembers(fn), comparer);
  }

  filter(predicate: (value: T, key: T, set: this) => unknown): this {
    checkFunction(this, 'filter', predicate, 'predicate');
    return this.withContents(
      transformTable<T, undefined>(this, (_, value) =>
        predicate(value, value, this) ? undefined : ABSENT,
      ),
    );
  }

  withComparer(comparer: EqualityComparer<T>): OrderedSet<T> {
    checkComparer(this, 'withComparer', comparer);
    return toSet(this, 'withComparer', this, comparer);
  }

  equalsSibling(other: this): boolean {
    const judge = entryJudge(this.comparer, defaultComparer);
    return treesEqual(wholeTree(this), wholeTree(other), true, judge);
  }

  diff(other: Members<T>): SetChange<T>[] {
    return diffTables(this, this.adopt('diff', other), setChange<T>);
  }

  [UNSHARED](other: unknown): Unshared | undefined {
    return other instanceof OrderedSet && other.comparer === this.comparer
      ? unsharedEntries(this, other)
      : undefined;
  }

  toWriter(owner: Owner): TableWriter<T, undefined> {
    return new TableWriter(this, owner);
  }

  toBuilder(): OrderedSetBuilder<T, this> {
    return new OrderedSetBuilder(this);
  }
}

/** Whether `value`'s nodes can be read beside those of a set under `comparer`. */
function isSetUnder<T>(value: unknown, comparer: EqualityComparer<T>): value is OrderedSet<T> {
  return value instanceof OrderedSet && value.comparer === comparer;
}

export function toSet<T>(
  receiver: Receiver,
  method: string,
  items: Iterable<T>,
  comparer: EqualityComparer<T>,
): OrderedSet<T> {
  if (isSetUnder(items, comparer)) return items;
  return new OrderedSet(buildTable(comparer, borrowItems(receiver, method, items), null));
}
