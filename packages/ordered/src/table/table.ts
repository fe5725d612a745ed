// An ordered map or set is a table: two indexes over the same entries. A trie finds an entry by its
// key, and a tree, with a buffer for the newest entries, keeps them in the order of their tickets.
//
//   trie:   'b' → B    'a' → A    'd' → D          tree: [A#0 … B#7]    tail: D#9 → C#8
//
//   1. The trie holds exactly the entries of the tree and the tail, as the same objects.
//   2. Tickets rise through the tree and then outwards through the tail, and are below `nextTicket`.
//      A delete leaves a gap in the numbers, and nothing else.
//   3. The tail holds less than a leaf's worth of entries.
//   4. In a set, every entry's value is `undefined`.
//   5. An entry that is in a table is never written again.
import {
  bufferItem,
  firstItem,
  foldBuffers,
  isLeaf,
  lastLeaf,
  type Buffer,
  type Tree,
} from '@keepsake/avl';
import { type EqualityComparer } from '@keepsake/core';
import { lookup, type Trie } from '@keepsake/hamt';

export class Entry<K, V> {
  constructor(
    public key: K,
    readonly value: V,
    /** Never meets a 32-bit operator, so it is exact up to 2^53 insertions. */
    public ticket: number,
  ) {}
}

export interface Table<K, V> extends Trie<K> {
  readonly tree: Tree<Entry<K, V>>;
  readonly tail: Buffer<Entry<K, V>>;
  readonly nextTicket: number;
}

export function emptyTable<K, V>(comparer: EqualityComparer<K>): Table<K, V> {
  return { root: null, size: 0, comparer, width: 2, tree: null, tail: null, nextTicket: 0 };
}

export function wholeTree<K, V>({ tree, tail }: Table<K, V>): Tree<Entry<K, V>> {
  return foldBuffers(null, tree, tail);
}

export function findEntry<K, V>(table: Table<K, V>, key: K): Entry<K, V> | undefined {
  return lookup(table.root, table.comparer, 2, key, undefined) as Entry<K, V> | undefined;
}

export function firstEntry<K, V>({ tree, tail }: Table<K, V>): Entry<K, V> | undefined {
  if (tree !== null) return firstItem(tree);
  return tail === null ? undefined : bufferItem(tail, tail.count - 1);
}

export function lastEntry<K, V>({ tree, tail }: Table<K, V>): Entry<K, V> | undefined {
  if (tail !== null) return tail.item;
  return tree === null ? undefined : lastLeaf(tree).at(-1);
}

/** The position of `entry`, or -1. */
export function indexInTree<K, V>(tree: Tree<Entry<K, V>>, entry: Entry<K, V>): number {
  if (tree === null) return -1;
  let node = tree;
  let offset = 0;
  while (!isLeaf(node)) {
    if (entry.ticket < node.pivot.ticket) {
      node = node.left;
    } else {
      offset += node.leftSize;
      node = node.right;
    }
  }
  // A scan by identity reads one array, where a binary search would load six scattered entries.
  const index = node.indexOf(entry);
  return index < 0 ? index : offset + index;
}

export function pairOf<K, V>(entry: Entry<K, V> | undefined): [K, V] | undefined {
  return entry && [entry.key, entry.value];
}

export function byTicket(a: Entry<unknown, unknown>, b: Entry<unknown, unknown>): number {
  return a.ticket - b.ticket;
}
