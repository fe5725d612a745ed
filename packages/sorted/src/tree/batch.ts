import { sizeOf, type Tree } from '@keepsake/avl';
import { type Comparator } from '@keepsake/core';
import { newOwner, overlappingWrite } from '@keepsake/core/internal';
import { type Sorted } from './search';
import { put, remove, type Writable } from './write';

/** The state of a builder: a tree, and the collection last sealed from it. */
export class TreeEditor<
  K,
  V,
  Sealed extends Sorted<K, V> & { withTree(tree: Tree<K, V>): Sealed },
> implements Writable<K, V> {
  tree: Tree<K, V>;
  owner = newOwner();
  readonly compare: Comparator<K>;
  /** The method that is writing, if any: its comparator could try to start another write. */
  private writing = '';

  constructor(private sealed: Sealed) {
    this.tree = sealed.tree;
    this.compare = sealed.compare;
  }

  /** Errors name the builder. */
  get [Symbol.toStringTag](): string {
    return `${this.sealed[Symbol.toStringTag]}Builder`;
  }

  put(method: string, key: K, values: [V] | null): void {
    this.begin(method);
    try {
      this.tree = put(this, method, key, values);
    } finally {
      this.writing = '';
    }
  }

  /** Says whether the key was present. */
  remove(key: K): boolean {
    const size = sizeOf(this.tree);
    this.begin('delete');
    try {
      this.tree = remove(this, key);
    } finally {
      this.writing = '';
    }
    return sizeOf(this.tree) !== size;
  }

  seal(): Sealed {
    this.owner = newOwner();
    return (this.sealed = this.sealed.withTree(this.tree));
  }

  load(sealed: Sealed): void {
    if (this.writing) throw overlappingWrite(this, this.writing);
    this.sealed = sealed;
    this.tree = sealed.tree;
  }

  private begin(method: string): void {
    if (this.writing) throw overlappingWrite(this, this.writing);
    this.writing = method;
  }
}
