import { adoptColumns } from './build';
import { spliceChunk } from './chunk';
import { join } from './balance';
import { firstLeaf, isUnderfull, lastLeaf, type Tree } from './node';
import { sliceTree } from './slice';

/** `left` then `right`. O(log n). Merges small leaves at the seam, so edits cannot fragment a tree. */
export function concatTrees<T, V>(left: Tree<T, V>, right: Tree<T, V>): Tree<T, V> {
  if (left === null || right === null) return left ?? right;
  const before = lastLeaf(left);
  const after = firstLeaf(right);
  if (!isUnderfull(before) && !isUnderfull(after)) return join(left, after.items[0], right);
  const end = before.size;
  const seam = adoptColumns(
    spliceChunk(before.items, end, end, after.items),
    before.values && spliceChunk(before.values, end, end, after.values!),
  );
  const front = concatTrees(sliceTree(left, 0, left.size - end), seam);
  return concatTrees(front, sliceTree(right, after.size, right.size));
}
