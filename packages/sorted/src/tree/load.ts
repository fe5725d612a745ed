import { buildTree, type Tree } from '@keepsake/avl';
import { checkOrderable, precedes, storedKey } from './order';
import { sortedIndices } from './sort';
import { put, type Writable } from './write';

/** Up to here, adding keys one by one is quicker than sorting them. */
const FEW_KEYS = 12;

/**
 * A tree of `keys`, which it may overwrite, and for a map `values`. Of keys that tie it keeps the first, with the last
 * one's value. O(n) if the keys are in ascending order, and else O(n log n).
 */
export function loadTree<K>(
  ordering: Writable<K>,
  method: string,
  keys: K[],
  values: unknown[] | null,
): Tree<unknown> {
  if (keys.length === 0) return null;
  checkOrderable(ordering, method, keys[0]);
  let isAscending = true;
  for (let i = 0; i < keys.length; i++) {
    keys[i] = storedKey(ordering, method, keys[i]);
    isAscending &&= i === 0 || precedes(ordering, method, keys[i - 1], keys[i]);
  }
  if (isAscending && values === null) return buildTree(keys);
  if (!isAscending && keys.length <= FEW_KEYS) {
    let tree: Tree<unknown> = null;
    for (let i = 0; i < keys.length; i++) tree = put(ordering, method, keys[i], values?.[i], tree);
    return tree;
  }

  const indices = isAscending ? null : sortedIndices(ordering, method, keys);
  const width = values === null ? 1 : 2;
  const items = new Array<unknown>(keys.length * width);
  let end = 0;
  for (let i = 0; i < keys.length; i++) {
    const index = indices === null ? i : indices[i];
    if (
      isAscending ||
      end === 0 ||
      precedes(ordering, method, items[end - width] as K, keys[index])
    ) {
      items[end] = keys[index];
      end += width;
    }
    if (values !== null) items[end - 1] = values[index];
  }
  items.length = end;
  return buildTree(items);
}
