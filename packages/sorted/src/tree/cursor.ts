import { isLeaf, type Leaf, type Node, type Tree, type Width } from '@keepsake/avl';

/** Reads a tree at the indices of keys. It keeps the last leaf, so a run of them descends once a leaf. */
export class Cursor {
  private leaf: Leaf<unknown> = [];
  /** The index of the leaf's first key. */
  private offset = 0;

  constructor(
    readonly tree: Tree<unknown>,
    private readonly width: Width,
  ) {}

  keyAt<K>(index: number): K {
    return this.seek(index)[index - this.offset] as K;
  }

  /** `undefined` in a set. */
  valueAt<V>(index: number): V {
    return (this.width === 1 ? undefined : this.seek(index)[index + 1 - this.offset]) as V;
  }

  private seek(index: number): Leaf<unknown> {
    if (index >= this.offset && index < this.offset + this.leaf.length) return this.leaf;
    let node: Node<unknown> = this.tree!;
    let offset = 0;
    while (!isLeaf(node)) {
      if (index < offset + node.leftSize) {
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
