import {
  adoptChunk,
  blankChunk,
  concatTrees,
  itemAt,
  LEAF_CAPACITY,
  setAt,
  sizeOf,
  spliceTree,
  type Tree,
} from '@keepsake/avl';
import {
  BaseSequenceBuilder,
  checkIndex,
  checkSize,
  isIndex,
  MAX_SIZE,
  newOwner,
  type BaseSequence,
  type Owner,
} from '@keepsake/core/internal';

/** A sealed list, as its builder needs it. */
interface TreeSequence<T> extends BaseSequence<T> {
  toTree(): Tree<T>;
  withTree(tree: Tree<T>): this;
}

/** Holds a tree that it writes in place, then an array of the items pushed since the last full leaf. */
export class ListBuilder<T, Sealed extends TreeSequence<T>> extends BaseSequenceBuilder<T, Sealed> {
  private root!: Tree<T>;
  private owner!: Owner;
  /** Only its first `tailSize` slots count. It becomes a leaf when it is full. */
  private tail: (T | undefined)[] = [];
  private tailSize = 0;
  /** The list last loaded or sealed, and its tree. The first write after that replaces `root`. */
  private sealed!: Sealed;
  private sealedRoot!: Tree<T>;

  constructor(source: Sealed) {
    super();
    this.load(source);
  }

  get [Symbol.toStringTag](): 'ImmutableListBuilder' {
    return 'ImmutableListBuilder';
  }

  get size(): number {
    return sizeOf(this.root) + this.tailSize;
  }

  load(list: Sealed): void {
    this.sealed = list;
    this.root = this.sealedRoot = list.toTree();
    this.owner = newOwner();
  }

  seal(): Sealed {
    this.flush();
    if (this.root !== this.sealedRoot) this.load(this.sealed.withTree(this.root));
    return this.sealed;
  }

  get(index: number): T | undefined {
    if (!isIndex(index, this.size)) return undefined;
    const inTail = index - sizeOf(this.root);
    return inTail < 0 ? itemAt(this.root!, index) : this.tail[inTail];
  }

  set(index: number, value: T): this {
    checkIndex(this, 'set', 'index', index, this.size - 1);
    const inTail = index - sizeOf(this.root);
    if (inTail < 0) this.root = setAt(this.root!, index, value, this.owner);
    else this.tail[inTail] = value;
    return this;
  }

  push(...items: T[]): this {
    if (items.length !== 1) return this.write('push', this.size, this.size, items);
    if (this.tailSize === this.tail.length) this.openTail();
    this.tail[this.tailSize++] = items[0];
    return this;
  }

  override pop(): T | undefined {
    if (this.tailSize === 0) return super.pop();
    const item = this.tail[--this.tailSize];
    this.tail[this.tailSize] = undefined;
    return item;
  }

  protected write(method: string, start: number, end: number, items: readonly T[]): this {
    checkSize(this, method, this.size - (end - start) + items.length);
    if (this.holds(start, end, items)) return this;
    this.flush();
    this.root = spliceTree(this.root, start, end, items, this.owner);
    return this;
  }

  /** The tail is never longer than the size limit allows, so filling it needs no more checks. */
  private openTail(): void {
    checkSize(this, 'push', this.size + 1);
    this.flush();
    this.tail = blankChunk(Math.min(LEAF_CAPACITY, MAX_SIZE - this.size));
  }

  private flush(): void {
    const { tail, tailSize } = this;
    if (tail.length === 0) return;
    const items = tailSize === tail.length ? tail : tail.slice(0, tailSize);
    this.root = concatTrees(this.root, adoptChunk(items as T[]));
    this.tail = [];
    this.tailSize = 0;
  }
}
