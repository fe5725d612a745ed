import { heightOf, isLeaf, sizeOf, type Branch, type Node, type Tree } from './node';

export interface Judge<T> {
  equals(a: T, b: T): boolean;
}

/**
 * Compares two trees of one size, position by position. With `skipShared`, a subtree that both have
 * at the same position is not opened. With `values`, every second item is a value. It keeps its own stacks, because a judge may recurse into
 * nested collections a thousand levels deep.
 */
export function treesEqual<T>(
  first: Tree<T>,
  second: Tree<T>,
  skipShared: boolean,
  items: Judge<T>,
  values?: Judge<T>,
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
      i = j = sizeOf(a);
    } else if (isLeaf(a) && isLeaf(b)) {
      for (; i < a.length && j < b.length; i++, j++) {
        const x = a[i];
        const y = b[j];
        if (!((skipShared && Object.is(x, y)) || items.equals(x, y))) return false;
        if (values && !values.equals(a[++i], b[++j])) return false;
      }
    } else {
      open(heightOf(a) >= heightOf(b) ? mine : theirs);
      continue;
    }
    if (i === sizeOf(a)) {
      mine.pop();
      i = 0;
    }
    if (j === sizeOf(b)) {
      theirs.pop();
      j = 0;
    }
  }
  return true;
}

/** Replaces the branch on top of a stack with its children, the left one on top. */
function open<T>(stack: Node<T>[]): void {
  const { left, right } = stack.pop() as Branch<T>;
  stack.push(right, left);
}
