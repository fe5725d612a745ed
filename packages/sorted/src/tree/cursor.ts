import { isLeaf, type Leaf, type Node, type Tree } from '@keepsake/avl';

/** Reads a tree at valid ranks. It keeps the last leaf, so a run of ranks descends once a leaf. */
export class Cursor<K, V> {
  private leaf: Leaf<K, V> | null = null;
  /** The rank of the leaf's first key. */
  private offset = 0;

  constructor(readonly tree: Tree<K, V>) {}

  keyAt(rank: number): K {
    return this.seek(rank).items[rank - this.offset];
  }

  /** `undefined` in a set. */
  valueAt(rank: number): V {
    return this.seek(rank).values?.[rank - this.offset] as V;
  }

  private seek(rank: number): Leaf<K, V> {
    const { leaf } = this;
    if (leaf !== null && rank >= this.offset && rank < this.offset + leaf.size) return leaf;
    let node: Node<K, V> = this.tree!;
    let offset = 0;
    while (!isLeaf(node)) {
      if (rank < offset + node.leftSize) {
        node = node.left;
      } else {
        offset += node.leftSize;
        node = node.right;
      }
    }
    this.offset = offset;
    return (this.leaf = node);
  }
}
