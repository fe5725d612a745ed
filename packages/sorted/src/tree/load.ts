import { buildTree, type Tree } from '@keepsake/avl';
import { checkOrderable, precedes, storedKey, type Ordering } from './order';
import { sortedIndices } from './sort';

/**
 * A tree of the columns, which it may overwrite. Of keys that tie it keeps the first, with the last
 * one's value. O(n) if the keys are in ascending order, and else O(n log n).
 */
export function loadTree<K, V>(
  ordering: Ordering<K>,
  method: string,
  keys: K[],
  values: V[] | null,
): Tree<K, V> {
  if (keys.length === 0) return null;
  checkOrderable(ordering, method, keys[0]);
  let isAscending = true;
  for (let i = 0; i < keys.length; i++) {
    keys[i] = storedKey(ordering, method, keys[i]);
    isAscending &&= i === 0 || precedes(ordering, method, keys[i - 1], keys[i]);
  }
  if (isAscending) return buildTree(keys, values);

  const indices = sortedIndices(ordering, method, keys);
  const sortedKeys = keys.slice();
  const sortedValues = values && values.slice();
  let size = 0;
  for (const index of indices) {
    const key = keys[index];
    if (size === 0 || precedes(ordering, method, sortedKeys[size - 1], key))
      sortedKeys[size++] = key;
    if (sortedValues) sortedValues[size - 1] = values[index];
  }
  return buildTree(sortedKeys, sortedValues, size);
}
