import { type Tree, type Width } from '@keepsake/avl';
import { type Comparator } from '@keepsake/core';
import { ABSENT, type Owner } from '@keepsake/core/internal';
import { countKeys, type Sorted } from './search';
import { put, remove, type Writable } from './write';

/** The tree of a builder. */
export class TreeWriter<K> implements Writable<K> {
  tree: Tree<unknown>;
  readonly width: Width;
  readonly compare: Comparator<K>;
  private readonly kind: string;

  constructor(
    source: Sorted<K>,
    public owner: Owner,
  ) {
    this.tree = source.tree;
    this.width = source.width;
    this.compare = source.compare;
    this.kind = source[Symbol.toStringTag];
  }

  /** Errors name the builder. */
  get [Symbol.toStringTag](): string {
    return `${this.kind}Builder`;
  }

  get size(): number {
    return countKeys(this);
  }

  write(key: K, value: unknown, method: string): void {
    this.tree = value === ABSENT ? remove(this, key) : put(this, method, key, value);
  }
}
