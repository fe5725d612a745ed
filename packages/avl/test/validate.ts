import {
  heightOf,
  isLeaf,
  LEAF_CAPACITY,
  sizeOf,
  type Leaf,
  type Node,
  type Tree,
} from '@keepsake/avl';

function demand(holds: boolean, rule: string): void {
  if (!holds) throw new Error(`invalid tree: ${rule}`);
}

/**
 * Throws unless `tree` obeys rules 1 to 4 of node.ts, and for a `width` of 2, rule 6. Returns its items.
 * Rule 5 is about time: check it with `freezeTree`, or by reading old versions again.
 */
export function validateTree<T>(tree: Tree<T>, width: 1 | 2 = 1) {
  const leaves: Leaf<T>[] = [];
  const items: T[] = [];
  const visit = (node: Node<T>): void => {
    if (isLeaf(node)) {
      demand(node.length >= 1 && node.length <= LEAF_CAPACITY, 'leaf capacity');
      demand(node.length % width === 0, 'whole pairs');
      leaves.push(node);
      items.push(...node);
      return;
    }
    const { left, right } = node;
    visit(left);
    const middle = items.length;
    visit(right);
    demand(Math.abs(heightOf(left) - heightOf(right)) <= 1, 'balance');
    demand(node.height === Math.max(heightOf(left), heightOf(right)) + 1, 'height');
    demand(
      node.leftSize === sizeOf(left) && node.size === sizeOf(left) + sizeOf(right),
      'branch size',
    );
    demand(Object.is(node.pivot, items[middle]), 'pivot');
  };
  if (tree !== null) visit(tree);
  for (const leaf of leaves.slice(1, -1))
    demand(leaf.length * 4 >= LEAF_CAPACITY, 'inner leaf fill');
  return { items };
}

/** Makes any later write to `tree` throw. */
export function freezeTree(tree: Tree<unknown>): void {
  if (tree === null || Object.isFrozen(tree)) return;
  Object.freeze(tree);
  if (!isLeaf(tree)) [tree.left, tree.right].forEach(freezeTree);
}

/** The distinct nodes of `tree`. */
export function nodesOf(tree: Tree<unknown>, found = new Set<Node<unknown>>()) {
  if (tree === null || found.has(tree)) return found;
  found.add(tree);
  if (!isLeaf(tree)) for (const child of [tree.left, tree.right]) nodesOf(child, found);
  return found;
}
