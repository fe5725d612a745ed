import { BaseIterator, iteration } from '@keepsake/core/internal';
import { isLeaf, type Node, type Tree } from './node';

/** What an iterator yields: items, values, or `[item, value]` pairs. */
export type Column = 'items' | 'values' | 'both';

const NOTHING: unknown[] = [];

/** Iterates over the valid range `start..end-1`. Opens in O(log n), and steps in amortised O(1). */
export class TreeIterator<Yielded> extends BaseIterator<Yielded> {
  /** The subtrees still to visit, nearest last. */
  readonly #pending: Node<unknown>[] = [];
  readonly #column: Column;
  readonly #step: number;
  /** Items to yield after those of the current leaf. */
  #remaining: number;
  #chunk = NOTHING;
  /** The second halves of pairs. */
  #paired: unknown[] | null = null;
  #position = 0;
  #stop = 0;

  constructor(tree: Tree<unknown>, start: number, end: number, reversed: boolean, column: Column) {
    super();
    this.#column = column;
    this.#step = reversed ? -1 : 1;
    this.#remaining = end - start;
    if (start < end) this.#descend(tree!, reversed ? end - 1 : start);
  }

  override next(): IteratorResult<Yielded, undefined> {
    const done = this.#position === this.#stop && !this.#advance();
    let value: unknown;
    if (!done) {
      const at = this.#position;
      this.#position = at + this.#step;
      value = this.#paired === null ? this.#chunk[at] : [this.#chunk[at], this.#paired[at]];
    }
    return iteration(done, value);
  }

  #advance(): boolean {
    if (this.#remaining === 0) return false;
    const node = this.#pending.pop()!;
    this.#descend(node, this.#step > 0 ? 0 : node.size - 1);
    return true;
  }

  #descend(node: Node<unknown>, index: number): void {
    const forward = this.#step > 0;
    while (!isLeaf(node)) {
      if (index < node.leftSize) {
        if (forward) this.#pending.push(node.right);
        node = node.left;
      } else {
        if (!forward) this.#pending.push(node.left);
        index -= node.leftSize;
        node = node.right;
      }
    }
    const count = Math.min(this.#remaining, forward ? node.size - index : index + 1);
    this.#remaining -= count;
    this.#chunk = this.#column === 'values' ? node.values! : node.items;
    this.#paired = this.#column === 'both' ? node.values : null;
    this.#position = index;
    this.#stop = index + count * this.#step;
  }
}
