import {
  buildTree,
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
  newOwner,
  type Owner,
} from '@keepsake/core/internal';
import type { AvlList } from './list';
import type { ImmutableListBuilder } from './index';

/** Holds a tree that it writes in place, then an array of the items pushed since the last full leaf. */
export class ListBuilder<T>
  extends BaseSequenceBuilder<T, AvlList<T>>
  implements ImmutableListBuilder<T>
{
  private root!: Tree<T>;
  private owner!: Owner;
  private tail: T[] = [];
  /** The list last loaded or sealed, and its tree. The first write after that replaces `root`. */
  private sealed!: AvlList<T>;
  private sealedRoot!: Tree<T>;

  constructor(source: AvlList<T>) {
    super();
    this.load(source);
  }

  get [Symbol.toStringTag](): 'ImmutableListBuilder' {
    return 'ImmutableListBuilder';
  }

  get size(): number {
    return sizeOf(this.root) + this.tail.length;
  }

  load(list: AvlList<T>): void {
    this.sealed = list;
    this.root = this.sealedRoot = list.toTree();
    this.owner = newOwner();
  }

  seal(): AvlList<T> {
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
    checkSize(this, 'push', this.size + items.length);
    for (let i = 0; i < items.length; i++) {
      if (this.tail.length === LEAF_CAPACITY) this.flush();
      this.tail.push(items[i]);
    }
    return this;
  }

  override pop(): T | undefined {
    return this.tail.length > 0 ? this.tail.pop() : super.pop();
  }

  protected write(method: string, start: number, end: number, items: readonly T[]): this {
    checkSize(this, method, this.size - (end - start) + items.length);
    if (this.holds(start, end, items)) return this;
    this.flush();
    this.root = spliceTree(this.root, start, end, items, null, this.owner);
    return this;
  }

  private flush(): void {
    if (this.tail.length === 0) return;
    this.root = concatTrees(this.root, buildTree(this.tail, null));
    this.tail = [];
  }
}
