// A list is `head`, then `root`, then `tail`: a tree between two short buffers. Only `get` and the
// four operations on the ends use the buffers. Everything else first folds them into the tree.
import {
  bufferFromLeaf,
  bufferItem,
  bufferToLeaf,
  buildTree,
  countOf,
  firstLeaf,
  foldBuffers,
  foldItems,
  graft,
  insertAt,
  isLeaf,
  itemAt,
  lastLeaf,
  LEAF_CAPACITY,
  mapLeaves,
  prepend,
  removeAt,
  setAt,
  sizeOf,
  sliceTree,
  spliceTree,
  TreeIterator,
  treesEqual,
  walkLeaves,
  type Buffer,
  type Tree,
} from '@keepsake/avl';
import { type EqualityComparer, type SequenceEdit } from '@keepsake/core';
import {
  BaseSequence,
  borrowItems,
  checkFunction,
  checkIndex,
  checkSize,
  edit,
  HAS_PRIVATE_FIELDS,
  isIndex,
  shared,
  skipsShared,
  TRAITS,
  type CollectionIterator,
  type Reducer,
  type Traits,
  type Visitor,
} from '@keepsake/core/internal';
import { ListBuilder } from './builder';
import { diffTrees } from './diff';
import { deservesDirectory, directoryOf, slotFor, type Directory } from './directory';

export const traits: Traits = {
  kind: 'ImmutableList',
  shape: 'sequence',
  ordered: true,
  writes: 'index',
};

/** Refilling only half a buffer keeps alternating pushes and pops from moving a leaf each time. */
const REFILL = LEAF_CAPACITY / 2;

/** Stands for the count of reads in a list that cannot keep one. */
const UNCOUNTED = -1;

const identical = { equals: Object.is };

export class AvlList<T> extends BaseSequence<T> {
  /** How often this version has been read by index, until that has earned it a directory. */
  #reads: number | Directory<T> = 0;

  constructor(
    readonly size: number,
    readonly head: Buffer<T>,
    readonly root: Tree<T>,
    readonly tail: Buffer<T>,
  ) {
    super();
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableList' {
    return 'ImmutableList';
  }

  /** All the items as one tree. O(log n), or O(1) while the buffers are empty. */
  toTree(): Tree<T> {
    const { head, root, tail } = this;
    return head === null && tail === null ? root : foldBuffers(head, root, tail);
  }

  withTree(tree: Tree<T>): this {
    return listOf(tree) as this;
  }

  get(index: number): T | undefined {
    if (!isIndex(index, this.size)) return undefined;
    // A proxy of a list has no private fields, and does without a directory.
    const reads = #reads in this ? this.#reads : UNCOUNTED;
    if (typeof reads === 'number') return this.getWithoutDirectory(index, reads);
    const at = slotFor(reads, index);
    return at < 0 ? this.descend(index) : (reads[at] as T[])[index - (reads[at + 1] as number)];
  }

  private getWithoutDirectory(index: number, reads: number): T {
    const { root, size } = this;
    if (root !== null && isLeaf(root) && root.length === size) return root[index];
    if (HAS_PRIVATE_FIELDS && reads !== UNCOUNTED)
      this.#reads = deservesDirectory(reads, size) ? this.makeDirectory() : reads + 1;
    return this.descend(index);
  }

  private descend(index: number): T {
    const inTree = index - countOf(this.head);
    if (inTree < 0) return bufferItem(this.head!, index);
    if (inTree < sizeOf(this.root)) return itemAt(this.root!, inTree);
    return bufferItem(this.tail!, this.size - 1 - index);
  }

  private makeDirectory(): Directory<T> {
    return directoryOf([
      bufferToLeaf(this.head, 'head'),
      this.root,
      bufferToLeaf(this.tail, 'tail'),
    ]);
  }

  iterate(start: number, end: number, reversed: boolean): CollectionIterator<T> {
    return new TreeIterator(this.toTree(), start, end, reversed, 'items');
  }

  override walk(visit: Visitor<number, T>): boolean {
    return walkLeaves(this.toTree(), (items, offset) => {
      for (let i = 0; i < items.length; i++) if (visit(items[i], offset + i)) return true;
      return false;
    });
  }

  protected override foldFrom<Total>(fn: Reducer<number, T, this, Total>, total: Total): Total {
    const tree = this.toTree();
    return tree === null ? total : foldItems(tree, fn, total, this, 0);
  }

  set(index: number, value: T): this {
    checkIndex(this, 'set', 'index', index, this.size - 1);
    const before = this.toTree()!;
    if (this.root === null && isLeaf(before) && !Object.is(before[index], value)) {
      before[index] = value; // It was made from the buffers just now.
      return this.withTree(before);
    }
    const after = setAt(before, index, value, null);
    return after === before ? this : this.withTree(after);
  }

  push(...items: T[]): this {
    if (items.length !== 1) return this.replace('push', this.size, this.size, items);
    // The fields are read before any call. The frozen empty list has a shape of its own, so V8
    // would check the receiver's shape again after each call.
    const { size, head } = this;
    let { root, tail } = this;
    checkSize(this, 'push', size + 1);
    if (countOf(tail) === LEAF_CAPACITY) {
      root = foldBuffers(null, root, tail);
      tail = null;
    }
    return new AvlList(size + 1, head, root, prepend(tail, items[0])) as this;
  }

  unshift(...items: T[]): this {
    if (items.length !== 1) return this.replace('unshift', 0, 0, items);
    const { size, tail } = this;
    let { head, root } = this;
    checkSize(this, 'unshift', size + 1);
    if (countOf(head) === LEAF_CAPACITY) {
      root = foldBuffers(head, root, null);
      head = null;
    }
    return new AvlList(size + 1, prepend(head, items[0]), root, tail) as this;
  }

  pop(): this {
    if (this.tail === null) return this.size === 0 ? this : this.refill('tail').pop();
    return new AvlList(this.size - 1, this.head, this.root, this.tail.inner) as this;
  }

  shift(): this {
    if (this.head === null) return this.size === 0 ? this : this.refill('head').shift();
    return new AvlList(this.size - 1, this.head.inner, this.root, this.tail) as this;
  }

  /** The same items, with some moved into the empty buffer at `end`. */
  private refill(end: 'head' | 'tail'): this {
    const { size, head, root, tail } = this.root === null ? listOf(this.toTree()) : this;
    const stop = sizeOf(root);
    const leaf = end === 'head' ? firstLeaf(root!) : lastLeaf(root!);
    const count = Math.min(REFILL, leaf.length, (stop + 1) >> 1);
    const buffer = bufferFromLeaf(leaf, count, end);
    return (
      end === 'head'
        ? new AvlList(size, buffer, sliceTree(root, count, stop), tail)
        : new AvlList(size, head, sliceTree(root, 0, stop - count), buffer)
    ) as this;
  }

  replace(method: string, start: number, end: number, items: Iterable<T>): this {
    if (items instanceof AvlList) return this.replaceWithTree(method, start, end, items.toTree());
    const source = borrowItems(this, method, items);
    checkSize(this, method, this.size - (end - start) + source.length);
    if (this.holds(start, end, source)) return this;
    const tree = this.toTree();
    // One item going in or out is the common case, and has a quicker way down the tree.
    if (source.length + end - start !== 1)
      return this.withTree(spliceTree(tree, start, end, source, null));
    return this.withTree(
      start === end
        ? insertAt(tree, start, 1, source[0], source[0], null)
        : removeAt(tree!, start, 1, null),
    );
  }

  private replaceWithTree(method: string, start: number, end: number, inserted: Tree<T>): this {
    const growth = sizeOf(inserted) - (end - start);
    checkSize(this, method, this.size + growth);
    const tree = this.toTree();
    if (growth === 0 && treesEqual(sliceTree(tree, start, end), inserted, true, identical))
      return this;
    return this.withTree(graft(tree, start, end, inserted));
  }

  protected create(items: unknown[]): this {
    return this.withTree(buildTree(items as T[]));
  }

  protected cut(start: number, end: number): this {
    return this.withTree(sliceTree(this.toTree(), start, end));
  }

  map<U>(fn: (item: T, index: number, list: this) => U): AvlList<U> {
    checkFunction(this, 'map', fn);
    const before: Tree<unknown> = this.toTree();
    const after =
      before &&
      mapLeaves(before, (items, offset) => {
        const mapped = items.slice();
        let changed = false;
        for (let i = 0; i < items.length; i++) {
          const item = items[i];
          const result = fn(item as T, offset + i, this);
          mapped[i] = result;
          changed ||= !Object.is(result, item);
        }
        return changed ? mapped : items;
      });
    return (after === before ? this : listOf(after)) as AvlList<U>;
  }

  equalsSibling(other: this, comparer: EqualityComparer<T>): boolean {
    return treesEqual(this.toTree(), other.toTree(), skipsShared(comparer), comparer);
  }

  diff(other: Iterable<T>): SequenceEdit<T>[] {
    return diffTrees(this.toTree(), toList(this, 'diff', other, 'other').toTree());
  }

  toBuilder(): ListBuilder<T, this> {
    return new ListBuilder(this);
  }

  edit(fn: (builder: ListBuilder<T, this>) => void): this {
    return edit(this, fn) as this;
  }
}

const EMPTY = shared(new AvlList<unknown>(0, null, null, null));

export function listOf<T>(tree: Tree<T>): AvlList<T> {
  return tree === null ? (EMPTY as AvlList<T>) : new AvlList(sizeOf(tree), null, tree, null);
}

export function toList<T>(
  receiver: object | string,
  method: string,
  items: Iterable<T>,
  name?: string,
): AvlList<T> {
  return items instanceof AvlList
    ? items
    : listOf(buildTree(borrowItems(receiver, method, items, name)));
}
