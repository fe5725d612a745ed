import { isLeaf, type Branch, type Node, type Tree } from './node';

export interface Judge<T> {
  equals(a: T, b: T): boolean;
}

/**
 * Compares two trees of one size, position by position. With `skipShared`, a subtree that both have
 * at the same position is not opened. It keeps its own stacks, because a judge may recurse into
 * nested collections a thousand levels deep.
 */
export function treesEqual<T, V>(
  first: Tree<T, V>,
  second: Tree<T, V>,
  skipShared: boolean,
  items: Judge<T>,
  values?: Judge<V>,
): boolean {
  if (first === null || second === null) return true;
  const mine = [first];
  const theirs = [second];
  // How much of the leaf on top of each stack has been compared.
  let i = 0;
  let j = 0;
  while (mine.length > 0) {
    const a = mine[mine.length - 1];
    const b = theirs[theirs.length - 1];
    if (skipShared && a === b && i === j) {
      i = j = a.size;
    } else if (isLeaf(a) && isLeaf(b)) {
      for (; i < a.size && j < b.size; i++, j++) {
        const x = a.items[i];
        const y = b.items[j];
        if (!((skipShared && Object.is(x, y)) || items.equals(x, y))) return false;
        if (values && !values.equals(a.values![i], b.values![j])) return false;
      }
    } else {
      open(a.height >= b.height ? mine : theirs);
      continue;
    }
    if (i === a.size) {
      mine.pop();
      i = 0;
    }
    if (j === b.size) {
      theirs.pop();
      j = 0;
    }
  }
  return true;
}

/** Replaces the branch on top of a stack with its children, the left one on top. */
function open<T, V>(stack: Node<T, V>[]): void {
  const { left, right } = stack.pop() as Branch<T, V>;
  stack.push(right, left);
}
