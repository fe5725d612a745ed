import { adoptChunk } from './build';
import { spliceChunk } from './chunk';
import { join } from './balance';
import { firstLeaf, isUnderfull, lastLeaf, sizeOf, type Tree } from './node';
import { sliceTree } from './slice';

/** `left` then `right`. O(log n). Merges small leaves at the seam, so edits cannot fragment a tree. */
export function concatTrees<T>(left: Tree<T>, right: Tree<T>): Tree<T> {
  if (left === null || right === null) return left ?? right;
  const before = lastLeaf(left);
  const after = firstLeaf(right);
  if (!isUnderfull(before) && !isUnderfull(after)) return join(left, after[0], right);
  const end = before.length;
  const seam = adoptChunk(spliceChunk(before, end, end, after));
  const front = concatTrees(sliceTree(left, 0, sizeOf(left) - end), seam);
  return concatTrees(front, sliceTree(right, after.length, sizeOf(right)));
}
