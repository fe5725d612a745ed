// Ranks, neighbours and ranges, each in O(log n).
import { itemAt, sizeOf, sliceTree, TreeIterator, type Column, type Tree } from '@keepsake/avl';
import { isIndex, toInteger, type CollectionIterator } from '@keepsake/core/internal';
import { Cursor } from './cursor';
import { countKeys, placeOf, search, type Sorted } from './search';

/** A set's member or a map's key, or `undefined` outside the tree. */
export function memberAt<T>(sorted: Sorted<T>, rank: number): T | undefined {
  return isIndex(rank, countKeys(sorted))
    ? (itemAt(sorted.tree!, rank * sorted.width) as T)
    : undefined;
}

/** A map's entry, or `undefined` outside the tree. */
export function entryAt<K, V>(sorted: Sorted<K>, rank: number): [K, V] | undefined {
  if (!isIndex(rank, countKeys(sorted))) return undefined;
  const cursor = new Cursor(sorted.tree, 2);
  return [cursor.keyAt(2 * rank), cursor.valueAt(2 * rank)];
}

/** Reads the argument of `at`, which counts from the end if it is negative. */
export function toRank<K>(sorted: Sorted<K>, rank: number): number {
  const position = toInteger(sorted, 'at', 'rank', rank);
  return position < 0 ? countKeys(sorted) + position : position;
}

/** The rank of a neighbour of `key`, which is outside the tree if there is none. */
export function neighbour<K>(
  sorted: Sorted<K>,
  method: 'floor' | 'ceiling' | 'lower' | 'higher',
  key: K,
): number {
  const index = search(sorted, method, sorted.tree, key);
  const rank = (index < 0 ? ~index : index) / sorted.width;
  if (index < 0) return method === 'floor' || method === 'lower' ? rank - 1 : rank;
  return method === 'lower' ? rank - 1 : method === 'higher' ? rank + 1 : rank;
}

/** The keys from `from` up to, but without, `to`. */
export function rangeOf<K>(sorted: Sorted<K>, from?: K, to?: K): Tree<unknown> {
  const { tree } = sorted;
  const start = from === undefined ? 0 : placeOf(sorted, 'range', tree, from);
  const end = to === undefined ? sizeOf(tree) : placeOf(sorted, 'range', tree, to);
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
