import { buildTree, concatTrees, LEAF_CAPACITY, sliceTree, type Tree } from '@keepsake/avl';
import { type Cursor } from './cursor';

/** A shorter run seldom holds a whole leaf to share, and is cheaper to copy than to split off. */
const MIN_SHARED_RUN = LEAF_CAPACITY;

/**
 * Puts a tree together from left to right. Long runs of other trees are split off and joined, so
 * their nodes stay shared. If it is given all of one tree and no more, the result is that tree.
 */
export class Assembler<K, V> {
  // The result so far is `tree`, then the loose columns, then `start..end-1` of `source`.
  private tree: Tree<K, V> = null;
  private keys: K[] = [];
  private values: V[] | null;
  private source: Cursor<K, V> | null = null;
  private start = 0;
  private end = 0;

  constructor(shape: 'map' | 'set') {
    this.values = shape === 'map' ? [] : null;
  }

  /** Appends `count` entries of `source`, from `rank` on. */
  keep(source: Cursor<K, V>, rank: number, count: number): void {
    if (source !== this.source || rank !== this.end) {
      this.closeRun();
      this.source = source;
      this.start = rank;
    }
    this.end = rank + count;
  }

  push(key: K, value: V): void {
    this.closeRun();
    this.keys.push(key);
    this.values?.push(value);
  }

  finish(): Tree<K, V> {
    const { source, tree, keys } = this;
    if (source && tree === null && keys.length === 0)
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
    for (let rank = start; rank < end; rank++) {
      this.keys.push(source.keyAt(rank));
      this.values?.push(source.valueAt(rank));
    }
  }

  private joinLoose(): void {
    this.tree = concatTrees(this.tree, buildTree(this.keys, this.values));
    this.keys = [];
    this.values &&= [];
  }
}
