// Passes over every entry, none of which compares keys.
import { isLeaf, mapLeaves, walkLeaves, type Tree, type Width } from '@keepsake/avl';
import { type Reducer, type Visitor } from '@keepsake/core/internal';
import { Assembler } from './assembler';
import { Cursor } from './cursor';

/** In a set, a member is its own value. Returns whether `visit` stopped early. */
export function walkTree<K, V>(tree: Tree<unknown>, width: Width, visit: Visitor<K, V>): boolean {
  return walkLeaves(tree, (leaf) => {
    for (let i = 0; i < leaf.length; i += width)
      if (visit(leaf[i + width - 1] as V, leaf[i] as K)) return true;
    return false;
  });
}

/** `self` is what `fn` gets as the collection. */
export function foldTree<K, V, Self, Total>(
  tree: Tree<unknown>,
  width: Width,
  fn: Reducer<K, V, Self, Total>,
  total: Total,
  self: Self,
): Total {
  if (tree === null) return total;
  for (; !isLeaf(tree); tree = tree.right) total = foldTree(tree.left, width, fn, total, self);
  // One loop that steps by `width` takes up to half as long again.
  if (width === 1) {
    for (let i = 0; i < tree.length; i++) total = fn(total, tree[i] as V, tree[i] as K, self);
  } else {
    for (let i = 1; i < tree.length; i += 2)
      total = fn(total, tree[i] as V, tree[i - 1] as K, self);
  }
  return total;
}

/** The entries that `accepts`. Long runs of them stay shared. */
export function filterTree<K, V>(
  tree: Tree<unknown>,
  width: Width,
  accepts: Visitor<K, V>,
): Tree<unknown> {
  const source = new Cursor(tree, width);
  const result = new Assembler(width);
  let index = 0;
  walkTree<K, V>(tree, width, (value, key) => {
    if (accepts(value, key)) result.keep(source, index, width);
    index += width;
  });
  return result.finish();
}

/** Shares each leaf whose values `fn` returns. */
export function mapTreeValues<K, V>(
  tree: Tree<unknown>,
  fn: (value: V, key: K) => V,
): Tree<unknown> {
  if (tree === null) return null;
  return mapLeaves(tree, (leaf) => {
    let mapped: unknown[] | undefined;
    for (let i = 1; i < leaf.length; i += 2) {
      const value = fn(leaf[i] as V, leaf[i - 1] as K);
      if (!Object.is(value, leaf[i])) (mapped ??= leaf.slice())[i] = value;
    }
    return mapped ?? leaf;
  });
}
