import { sizeOf, type Tree } from '@keepsake/avl';
import { type Comparator } from '@keepsake/core';
import { ABSENT, type Absent, type Owner } from '@keepsake/core/internal';
import { type Sorted } from './search';
import { put, remove, type Writable } from './write';

/** The tree of a builder. */
export class TreeWriter<K, V> implements Writable<K, V> {
  tree: Tree<K, V>;
  readonly compare: Comparator<K>;
  private readonly kind: string;

  constructor(
    source: Sorted<K, V>,
    private readonly shape: 'map' | 'set',
    public owner: Owner,
  ) {
    this.tree = source.tree;
    this.compare = source.compare;
    this.kind = source[Symbol.toStringTag];
  }

  /** Errors name the builder. */
  get [Symbol.toStringTag](): string {
    return `${this.kind}Builder`;
  }

  get size(): number {
    return sizeOf(this.tree);
  }

  write(key: K, value: V | Absent | undefined, method: string): void {
    this.tree =
      value === ABSENT
        ? remove(this, key)
        : put(this, method, key, this.shape === 'map' ? [value as V] : null);
  }
}
