// Passes over every entry, none of which compares keys.
import { isLeaf, Leaf, mapLeaves, walkLeaves, type Tree } from '@keepsake/avl';
import { type Reducer, type Visitor } from '@keepsake/core/internal';
import { Assembler } from './assembler';
import { Cursor } from './cursor';

/** In a set, a member is its own value. Returns whether `visit` stopped early. */
export function walkTree<K, V>(tree: Tree<K, V>, visit: Visitor<K, V>): boolean {
  return walkLeaves(tree, ({ items: keys, values }) => {
    const column = values ?? (keys as unknown[] as V[]);
    for (let i = 0; i < keys.length; i++) if (visit(column[i], keys[i])) return true;
    return false;
  });
}

/** `self` is what `fn` gets as the collection. */
export function foldTree<K, V, Self, Total>(
  tree: Tree<K, V>,
  fn: Reducer<K, V, Self, Total>,
  total: Total,
  self: Self,
): Total {
  if (tree === null) return total;
  if (!isLeaf(tree)) return foldTree(tree.right, fn, foldTree(tree.left, fn, total, self), self);
  const { items: keys, values } = tree;
  const column = values ?? (keys as unknown[] as V[]);
  for (let i = 0; i < keys.length; i++) total = fn(total, column[i], keys[i], self);
  return total;
}

/** The entries that `accepts`. Long runs of them stay shared. */
export function filterTree<K, V>(
  tree: Tree<K, V>,
  shape: 'map' | 'set',
  accepts: Visitor<K, V>,
): Tree<K, V> {
  const source = new Cursor(tree);
  const result = new Assembler<K, V>(shape);
  let rank = 0;
  walkTree(tree, (value, key) => {
    if (accepts(value, key)) result.keep(source, rank, 1);
    rank++;
  });
  return result.finish();
}

/** Shares every chunk of keys, and each leaf whose values `fn` returns. */
export function mapTreeValues<K, V>(tree: Tree<K, V>, fn: (value: V, key: K) => V): Tree<K, V> {
  if (tree === null) return null;
  return mapLeaves(tree, (leaf) => {
    const values = leaf.values!;
    let mapped: V[] | undefined;
    for (let i = 0; i < values.length; i++) {
      const value = fn(values[i], leaf.items[i]);
      if (!Object.is(value, values[i])) (mapped ??= values.slice())[i] = value;
    }
    return mapped ? new Leaf(leaf.items, mapped, null) : leaf;
  });
}
