// A write makes all its comparisons before it changes a node, so a comparator that throws changes
// nothing. It reads the owner after them, since a comparator may have sealed the builder.
import { insertAt, removeAt, setAt, type Tree } from '@keepsake/avl';
import { type Owner } from '@keepsake/core/internal';
import { checkOrderable, storedKey } from './order';
import { search, type Sorted } from './search';

export interface Writable<K> extends Sorted<K> {
  readonly owner: Owner;
}

/** `tree` with `key`, and in a map its `value`. Its keys must be in the target's order. O(log n). */
export function put<K>(
  target: Writable<K>,
  method: string,
  key: K,
  value?: unknown,
  tree: Tree<unknown> = target.tree,
): Tree<unknown> {
  const { width } = target;
  if (tree === null) checkOrderable(target, method, key);
  const index = search(target, method, tree, key);
  if (index >= 0) return width === 1 ? tree : setAt(tree!, index + 1, value, target.owner);
  const stored = storedKey(target, method, key);
  return insertAt(tree, ~index, width, stored, value, target.owner);
}

/** O(log n). */
export function remove<K>(target: Writable<K>, key: K): Tree<unknown> {
  const { tree } = target;
  const index = search(target, 'delete', tree, key);
  return index < 0 ? tree : removeAt(tree!, index, target.width, target.owner);
}
