// Reads a table by position. The tail is read as it is, since folding it into the tree allocates.
import { bufferItem, countOf, itemAt } from '@keepsake/avl';
import { toInteger, type Receiver } from '@keepsake/core/internal';
import { findEntry, indexInTree, type Entry, type Table } from './table';

/** The entry at `index`, which is read as an array's `at` reads it. */
export function entryAt<K, V>(
  receiver: Receiver,
  { size, tree, tail }: Table<K, V>,
  index: number,
): Entry<K, V> | undefined {
  const offset = toInteger(receiver, 'at', 'index', index);
  const position = offset < 0 ? size + offset : offset;
  if (position < 0 || position >= size) return undefined;
  const fromEnd = size - 1 - position;
  return fromEnd < countOf(tail) ? bufferItem(tail!, fromEnd) : itemAt(tree!, position);
}

/** The position of `key`, or -1. */
export function indexOfKey<K, V>(table: Table<K, V>, key: K): number {
  const entry = findEntry(table, key);
  if (entry === undefined) return -1;
  let position = table.size - 1;
  for (let cell = table.tail; cell !== null; cell = cell.inner, position--)
    if (cell.item === entry) return position;
  return indexInTree(table.tree, entry);
}
