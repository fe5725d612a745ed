import { isLeaf, LEAF_CAPACITY, type Leaf, type Node, type Tree } from '@keepsake/avl';

function demand(holds: boolean, rule: string): void {
  if (!holds) throw new Error(`invalid tree: ${rule}`);
}

/**
 * Throws unless `tree` has `columns` columns and obeys rules 1 to 4 of node.ts. Returns its contents.
 * Rule 5 is about time: check it with `freezeTree`, or by reading old versions again.
 */
export function validateTree<T, V>(tree: Tree<T, V>, columns: 1 | 2 = 1) {
  const capacity = LEAF_CAPACITY / columns;
  const leaves: Leaf<T, V>[] = [];
  const items: T[] = [];
  const values: V[] = [];
  const visit = (node: Node<T, V>): void => {
    if (isLeaf(node)) {
      demand(node.size === node.items.length, 'leaf size');
      demand(node.size >= 1 && node.size <= capacity, 'leaf capacity');
      demand(columns === 1 ? node.values === null : node.values?.length === node.size, 'columns');
      leaves.push(node);
      items.push(...node.items);
      if (node.values) values.push(...node.values);
      return;
    }
    const { left, right } = node;
    visit(left);
    const middle = items.length;
    visit(right);
    demand(Math.abs(left.height - right.height) <= 1, 'balance');
    demand(node.height === Math.max(left.height, right.height) + 1, 'height');
    demand(node.leftSize === left.size && node.size === left.size + right.size, 'branch size');
    demand(Object.is(node.pivot, items[middle]), 'pivot');
  };
  if (tree !== null) visit(tree);
  for (const leaf of leaves.slice(1, -1)) demand(leaf.size * 4 >= capacity, 'inner leaf fill');
  return { items, values };
}

/** Makes any later write to `tree` throw. */
export function freezeTree(tree: Tree<unknown>): void {
  if (tree === null || Object.isFrozen(tree)) return;
  Object.freeze(tree);
  if (isLeaf(tree)) [tree.items, tree.values].forEach(Object.freeze);
  else [tree.left, tree.right].forEach(freezeTree);
}

/** The distinct nodes of `tree`. */
export function nodesOf(tree: Tree<unknown>, found = new Set<Node<unknown>>()) {
  if (tree === null || found.has(tree)) return found;
  found.add(tree);
  if (!isLeaf(tree)) for (const child of [tree.left, tree.right]) nodesOf(child, found);
  return found;
}
