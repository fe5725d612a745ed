// Most versions of a table differ only in their values, and so do two tables built from the same keys.
// Reading their trees side by side then finds the differences in order, with no hashing and no sorting.
import { bufferToLeaf, isLeaf, type Leaf, type Tree } from '@keepsake/avl';
import { type Entry, type Table } from './table';

/** The entries of one key in two tables, at the position that it has in both. */
export interface Revision<K, V> {
  readonly before: Entry<K, V>;
  readonly after: Entry<K, V>;
  readonly index: number;
}

/** The keys whose values differ, in order, or `undefined` unless the same keys are laid out alike. */
export function revisions<K, V>(
  before: Table<K, V>,
  after: Table<K, V>,
): Revision<K, V>[] | undefined {
  if (before.size !== after.size) return undefined;
  const found: Revision<K, V>[] = [];
  if (!compareTrees(before.tree, after.tree, 0, found)) return undefined;
  if (before.tail === after.tail) return found;
  // The sizes are equal, and so are those of the trees. So both tables have a tail, of one length.
  const [mine, theirs] = [bufferToLeaf(before.tail, 'tail')!, bufferToLeaf(after.tail, 'tail')!];
  return compareLeaves(mine, theirs, before.size - mine.length, found) ? found : undefined;
}

function compareTrees<K, V>(
  a: Tree<Entry<K, V>>,
  b: Tree<Entry<K, V>>,
  offset: number,
  found: Revision<K, V>[],
): boolean {
  if (a === b) return true;
  if (a === null || b === null) return false;
  if (isLeaf(a) || isLeaf(b)) return isLeaf(a) && isLeaf(b) && compareLeaves(a, b, offset, found);
  return (
    a.leftSize === b.leftSize &&
    compareTrees(a.left, b.left, offset, found) &&
    compareTrees(a.right, b.right, offset + a.leftSize, found)
  );
}

function compareLeaves<K, V>(
  a: Leaf<Entry<K, V>>,
  b: Leaf<Entry<K, V>>,
  offset: number,
  found: Revision<K, V>[],
): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const before = a[i];
    const after = b[i];
    if (before === after) continue;
    if (!Object.is(before.key, after.key)) return false;
    if (!Object.is(before.value, after.value)) found.push({ before, after, index: offset + i });
  }
  return true;
}
