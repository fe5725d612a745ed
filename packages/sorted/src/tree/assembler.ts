import {
  buildTree,
  concatTrees,
  LEAF_CAPACITY,
  sliceTree,
  type Tree,
  type Width,
} from '@keepsake/avl';
import { type Cursor } from './cursor';

/** A shorter run seldom holds a whole leaf to share, and is cheaper to copy than to split off. */
const MIN_SHARED_RUN = LEAF_CAPACITY;

/**
 * Puts a tree together from left to right. Long runs of other trees are split off and joined, so
 * their nodes stay shared. If it is given all of one tree and no more, the result is that tree.
 */
export class Assembler {
  // The result so far is `tree`, then `loose`, then `start..end-1` of `source`.
  private tree: Tree<unknown> = null;
  private loose: unknown[] = [];
  private source: Cursor | null = null;
  private start = 0;
  private end = 0;

  constructor(private readonly width: Width) {}

  /** Appends `count` items of `source`, from `index` on. */
  keep(source: Cursor, index: number, count: number): void {
    if (source !== this.source || index !== this.end) {
      this.closeRun();
      this.source = source;
      this.start = index;
    }
    this.end = index + count;
  }

  push(key: unknown, value: unknown): void {
    this.closeRun();
    this.addLoose(key, value);
  }

  finish(): Tree<unknown> {
    const { source, tree, loose } = this;
    if (source && tree === null && loose.length === 0)
      return sliceTree(source.tree, this.start, this.end);
    this.closeRun();
    this.joinLoose();
    return this.tree;
  }

  private closeRun(): void {
    const { source, start, end } = this;
    if (source === null) return;
    this.source = null;
    if (end - start >= MIN_SHARED_RUN) {
      this.joinLoose();
      this.tree = concatTrees(this.tree, sliceTree(source.tree, start, end));
      return;
    }
    for (let index = start; index < end; index += this.width)
      this.addLoose(source.keyAt(index), source.valueAt(index));
  }

  private addLoose(key: unknown, value: unknown): void {
    this.loose.push(key);
    if (this.width === 2) this.loose.push(value);
  }

  private joinLoose(): void {
    this.tree = concatTrees(this.tree, buildTree(this.loose));
    this.loose = [];
  }
}
