// A write makes all its comparisons before it changes a node, so a comparator that throws changes
// nothing. It reads the owner after them, since a comparator may have sealed the builder.
import { buildTree, insertAt, removeAt, setAt, type Tree } from '@keepsake/avl';
import { type Owner } from '@keepsake/core/internal';
import { checkOrderable, storedKey } from './order';
import { search, type Sorted } from './search';

export interface Writable<K, V> extends Sorted<K, V> {
  readonly owner: Owner;
}

/** Stores `key` with a map's one value, or with `null` in a set. O(log n). */
export function put<K, V>(
  target: Writable<K, V>,
  method: string,
  key: K,
  values: [V] | null,
): Tree<K, V> {
  const { tree } = target;
  if (tree === null) {
    checkOrderable(target, method, key);
    return buildTree([storedKey(target, method, key)], values);
  }
  const rank = search(target, method, tree, key);
  if (rank >= 0) return values === null ? tree : setAt(tree, rank, values[0], target.owner);
  const stored = storedKey(target, method, key);
  return insertAt(tree, ~rank, stored, values?.[0] as V, target.owner);
}

/** O(log n). */
export function remove<K, V>(target: Writable<K, V>, key: K): Tree<K, V> {
  const { tree } = target;
  const rank = search(target, 'delete', tree, key);
  return rank < 0 ? tree : removeAt(tree!, rank, target.owner);
}
