// Ranks, neighbours and ranges, each in O(log n).
import { itemAt, sizeOf, sliceTree, TreeIterator, type Column, type Tree } from '@keepsake/avl';
import { isIndex, toInteger, type CollectionIterator } from '@keepsake/core/internal';
import { Cursor } from './cursor';
import { countBelow, search, type Sorted } from './search';

/** A set's member or a map's key, or `undefined` outside the tree. */
export function memberAt<T>({ tree }: Sorted<T, unknown>, rank: number): T | undefined {
  return isIndex(rank, sizeOf(tree)) ? itemAt(tree!, rank) : undefined;
}

/** A map's entry, or `undefined` outside the tree. */
export function entryAt<K, V>({ tree }: Sorted<K, V>, rank: number): [K, V] | undefined {
  if (!isIndex(rank, sizeOf(tree))) return undefined;
  const cursor = new Cursor(tree);
  return [cursor.keyAt(rank), cursor.valueAt(rank)];
}

/** Reads the argument of `at`, which counts from the end if it is negative. */
export function toRank<K>(sorted: Sorted<K, unknown>, rank: number): number {
  const position = toInteger(sorted, 'at', 'rank', rank);
  return position < 0 ? sizeOf(sorted.tree) + position : position;
}

/** The rank of a neighbour of `key`, which is outside the tree if there is none. */
export function neighbour<K>(
  sorted: Sorted<K, unknown>,
  method: 'floor' | 'ceiling' | 'lower' | 'higher',
  key: K,
): number {
  const rank = search(sorted, method, sorted.tree, key);
  if (rank < 0) return method === 'floor' || method === 'lower' ? ~rank - 1 : ~rank;
  return method === 'lower' ? rank - 1 : method === 'higher' ? rank + 1 : rank;
}

/** The keys from `from` up to, but without, `to`. */
export function rangeOf<K, V>(sorted: Sorted<K, V>, from?: K, to?: K): Tree<K, V> {
  const { tree } = sorted;
  const start = from === undefined ? 0 : countBelow(sorted, 'range', tree, from);
  const end = to === undefined ? sizeOf(tree) : countBelow(sorted, 'range', tree, to);
  return sliceTree(tree, start, Math.max(start, end));
}

export function ascending<Yielded>(
  tree: Tree<unknown>,
  column: Column,
): CollectionIterator<Yielded> {
  return new TreeIterator(tree, 0, sizeOf(tree), false, column);
}

export function descending<Yielded>(
  tree: Tree<unknown>,
  column: Column,
): CollectionIterator<Yielded> {
  return new TreeIterator(tree, 0, sizeOf(tree), true, column);
}
