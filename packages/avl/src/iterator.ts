import { BaseIterator, iteration } from '@keepsake/core/internal';
import { isLeaf, sizeOf, type Node, type Tree } from './node';

/** What an iterator yields: every item or, of a tree of pairs, their keys, their values or both. */
export type Column = 'items' | 'keys' | 'values' | 'both';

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
  #position = 0;
  #stop = 0;

  constructor(tree: Tree<unknown>, start: number, end: number, reversed: boolean, column: Column) {
    super();
    this.#column = column;
    const width = column === 'items' ? 1 : 2;
    this.#step = reversed ? -width : width;
    this.#remaining = end - start;
    if (start < end) this.#descend(tree!, reversed ? end - width : start);
  }

  override next(): IteratorResult<Yielded, undefined> {
    const done = this.#position === this.#stop && !this.#advance();
    let value: unknown;
    if (!done) {
      const at = this.#position;
      this.#position = at + this.#step;
      value = this.#column === 'both' ? [this.#chunk[at], this.#chunk[at + 1]] : this.#chunk[at];
    }
    return iteration(done, value);
  }

  #advance(): boolean {
    if (this.#remaining === 0) return false;
    const node = this.#pending.pop()!;
    this.#descend(node, this.#step > 0 ? 0 : sizeOf(node) + this.#step);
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
    const count = Math.min(this.#remaining, forward ? node.length - index : index - this.#step);
    this.#remaining -= count;
    this.#chunk = node;
    this.#position = this.#column === 'values' ? index + 1 : index;
    this.#stop = this.#position + (forward ? count : -count);
  }
}
