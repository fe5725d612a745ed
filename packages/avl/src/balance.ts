import { branch, heightOf, type Branch, type Node } from './node';

/**
 * A balanced tree of `left` then `right`, whose first item is `pivot`. This is the only place that
 * balances. It costs the difference between their heights.
 */
export function join<T>(left: Node<T>, pivot: T, right: Node<T>): Node<T> {
  const lean = heightOf(left) - heightOf(right);
  if (lean > 1) {
    const tall = left as Branch<T>;
    return rotate(tall.left, tall.pivot, join(tall.right, pivot, right));
  }
  if (lean < -1) {
    const tall = right as Branch<T>;
    return rotate(join(left, pivot, tall.left), tall.pivot, tall.right);
  }
  return branch(left, pivot, right);
}

/** Joins two trees whose heights differ by at most two. */
function rotate<T>(left: Node<T>, pivot: T, right: Node<T>): Node<T> {
  const lean = heightOf(left) - heightOf(right);
  if (lean > 1) {
    const { left: outer, pivot: between, right: inner } = left as Branch<T>;
    if (heightOf(outer) >= heightOf(inner))
      return branch(outer, between, branch(inner, pivot, right));
    const middle = inner as Branch<T>;
    return branch(
      branch(outer, between, middle.left),
      middle.pivot,
      branch(middle.right, pivot, right),
    );
  }
  if (lean < -1) {
    const { left: inner, pivot: between, right: outer } = right as Branch<T>;
    if (heightOf(outer) >= heightOf(inner))
      return branch(branch(left, pivot, inner), between, outer);
    const middle = inner as Branch<T>;
    return branch(
      branch(left, pivot, middle.left),
      middle.pivot,
      branch(middle.right, between, outer),
    );
  }
  return branch(left, pivot, right);
}
