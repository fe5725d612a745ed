// A queue is `front`, then `root`, then `back`: an AVL tree between two short buffers. The textbook
// pair of stacks reverses one in O(n), and would do so each time that one old version is reused.
//
// `front` is empty only if the queue is, so `peek` never has to search.
import {
  bufferFromLeaf,
  buildTree,
  concatTrees,
  countOf,
  firstLeaf,
  foldBuffers,
  LEAF_CAPACITY,
  prepend,
  sizeOf,
  sliceTree,
  TreeIterator,
  treesEqual,
  type Buffer,
  type Tree,
} from '@keepsake/avl';
import { type EqualityComparer } from '@keepsake/core';
import {
  borrowItems,
  checkSize,
  contentsEqual,
  contentsHash,
  edit,
  Reader,
  REBUILD,
  shared,
  skipsShared,
  TRAITS,
  type CollectionIterator,
  type Traits,
} from '@keepsake/core/internal';
import { QueueBuilder } from './builder';

export const traits: Traits = {
  kind: 'ImmutableQueue',
  shape: 'sequence',
  ordered: true,
  writes: 'ends',
};

export class TreeQueue<T> extends Reader<number, T, T> {
  constructor(
    readonly size: number,
    readonly front: Buffer<T>,
    readonly root: Tree<T>,
    readonly back: Buffer<T>,
  ) {
    super();
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'ImmutableQueue' {
    return 'ImmutableQueue';
  }

  [REBUILD](items: Iterable<T>): this {
    return toQueue('from', items) as this;
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return new TreeIterator(this.toTree(), 0, this.size, false, 'items');
  }

  toTree(): Tree<T> {
    return foldBuffers(this.front, this.root, this.back);
  }

  peek(): T | undefined {
    return this.front?.item;
  }

  enqueue(item: T): this {
    checkSize(this, 'enqueue', this.size + 1);
    if (this.size === 0) return new TreeQueue(1, prepend(null, item), null, null) as this;
    const isFull = countOf(this.back) === LEAF_CAPACITY;
    const root = isFull ? foldBuffers(null, this.root, this.back) : this.root;
    return new TreeQueue(
      this.size + 1,
      this.front,
      root,
      prepend(isFull ? null : this.back, item),
    ) as this;
  }

  enqueueAll(items: Iterable<T>): this {
    const added = treeOf(this, 'enqueueAll', items);
    if (added === null) return this;
    checkSize(this, 'enqueueAll', this.size + sizeOf(added));
    if (this.size === 0) return queueOf(added) as this;
    const root = concatTrees(foldBuffers(null, this.root, this.back), added);
    return new TreeQueue(this.size + sizeOf(added), this.front, root, null) as this;
  }

  /** Puts `items` back before the front, as a draft does once it has changed them. Not public API. */
  requeue(items: readonly T[]): this {
    return queueOf(concatTrees(buildTree(items), this.toTree())) as this;
  }

  dequeue(): this {
    if (this.front === null) return this;
    const { inner } = this.front;
    if (inner === null) return queueOf(foldBuffers(null, this.root, this.back)) as this;
    return new TreeQueue(this.size - 1, inner, this.root, this.back) as this;
  }

  clear(): this {
    return queueOf(null) as this;
  }

  equals(other: unknown, comparer?: EqualityComparer<T>): boolean {
    return contentsEqual(this, other, comparer);
  }

  equalsSibling(other: this, comparer: EqualityComparer<T>): boolean {
    return treesEqual(this.toTree(), other.toTree(), skipsShared(comparer), comparer);
  }

  hashCode(comparer?: EqualityComparer<T>): number {
    return contentsHash(this, comparer);
  }

  toBuilder(): QueueBuilder<T, this> {
    return new QueueBuilder(this);
  }

  edit(fn: (builder: QueueBuilder<T, this>) => void): this {
    return edit(this, fn) as this;
  }
}

const EMPTY = shared(new TreeQueue<unknown>(0, null, null, null));

/** A queue of the items of `tree`, with the first leaf moved into the front buffer. */
export function queueOf<T>(tree: Tree<T>): TreeQueue<T> {
  if (tree === null) return EMPTY as TreeQueue<T>;
  const leaf = firstLeaf(tree);
  return new TreeQueue(
    sizeOf(tree),
    bufferFromLeaf(leaf, leaf.length, 'head'),
    sliceTree(tree, leaf.length, sizeOf(tree)),
    null,
  );
}

function treeOf<T>(receiver: object | string, method: string, items: Iterable<T>): Tree<T> {
  return items instanceof TreeQueue
    ? items.toTree()
    : buildTree(borrowItems(receiver, method, items));
}

export function toQueue<T>(method: string, items: Iterable<T>): TreeQueue<T> {
  return items instanceof TreeQueue ? items : queueOf(treeOf(traits.kind, method, items));
}
