// Lines up two trees under one order. `diff`, `merge` and the set algebra are all written on this.
//
// Both trees are split at the pivot of the taller one, and the halves are lined up in turn. A split
// is only a pair of indices, so it copies nothing. The descent ends where one side is empty, where
// both are the same node, or at two leaves. So it makes O(m log(n/m + 1)) comparisons for sizes
// m <= n, and never opens a subtree that two versions share.
import { heightOf, isLeaf, sizeOf, type Branch, type Leaf, type Tree } from '@keepsake/avl';
import { BOTH, MINE, THEIRS } from '@keepsake/core/internal';
import { compareKeys } from './order';
import { placeOf, type Sorted } from './search';

/** `BOTH`, in one node that the trees share, so the values are the same too. */
export const SHARED = BOTH | 8;

/**
 * Receives `count` consecutive items of one region, which start at index `i` of the receiver and `j`
 * of the argument. A run of `BOTH` is one entry. Returns something truthy to stop.
 */
export type RunVisitor = (region: number, i: number, j: number, count: number) => unknown;

/** The items `start..end-1`, in the smallest subtree that holds them, which begins at `offset`. */
interface Span {
  readonly node: Tree<unknown>;
  readonly offset: number;
  readonly start: number;
  readonly end: number;
}

function spanOf(node: Tree<unknown>, offset: number, start: number, end: number): Span {
  if (start === end) node = null;
  while (node !== null && !isLeaf(node)) {
    const middle = offset + node.leftSize;
    if (start < middle && middle < end) break;
    if (start < middle) {
      node = node.left;
    } else {
      node = node.right;
      offset = middle;
    }
  }
  return { node, offset, start, end };
}

/** Visits the runs of both trees in ascending order. Returns whether `visit` stopped early. */
export function align<K>(
  mine: Sorted<K>,
  method: string,
  theirs: Tree<unknown>,
  visit: RunVisitor,
): boolean {
  const { width } = mine;

  function alignSpans(a: Span, b: Span): unknown {
    if (a.node === null || b.node === null) return visitRest(a.start, a.end, b.start, b.end);
    const count = a.end - a.start;
    if (a.node === b.node && count === b.end - b.start)
      return visit(SHARED, a.start, b.start, count);
    if (isLeaf(a.node) && isLeaf(b.node)) return alignLeaves(a, b);
    const { pivot } = (heightOf(a.node) >= heightOf(b.node) ? a.node : b.node) as Branch<K>;
    const i = splitIndex(a, pivot);
    const j = splitIndex(b, pivot);
    return (
      alignSpans(spanOf(a.node, a.offset, a.start, i), spanOf(b.node, b.offset, b.start, j)) ||
      alignSpans(spanOf(a.node, a.offset, i, a.end), spanOf(b.node, b.offset, j, b.end))
    );
  }

  function splitIndex({ node, offset, start, end }: Span, pivot: K): number {
    if (!isLeaf(node!) && Object.is(node!.pivot, pivot)) return offset + node!.leftSize;
    // Clamped, so that even an inconsistent comparator cannot lead outside the span.
    return Math.min(Math.max(offset + placeOf(mine, method, node, pivot), start), end);
  }

  function alignLeaves(a: Span, b: Span): unknown {
    const myKeys = a.node as Leaf<K>;
    const theirKeys = b.node as Leaf<K>;
    let i = a.start;
    let j = b.start;
    while (i < a.end && j < b.end) {
      const x = myKeys[i - a.offset];
      const y = theirKeys[j - b.offset];
      const order = Object.is(x, y) ? 0 : compareKeys(mine, method, x, y);
      if (visit(order < 0 ? MINE : order > 0 ? THEIRS : BOTH, i, j, width)) return true;
      if (order <= 0) i += width;
      if (order >= 0) j += width;
    }
    return visitRest(i, a.end, j, b.end);
  }

  /** At most one side has keys left. */
  function visitRest(i: number, myEnd: number, j: number, theirEnd: number): unknown {
    if (i < myEnd) return visit(MINE, i, j, myEnd - i);
    return j < theirEnd && visit(THEIRS, i, j, theirEnd - j);
  }

  const whole = (tree: Tree<unknown>): Span => spanOf(tree, 0, 0, sizeOf(tree));
  return Boolean(alignSpans(whole(mine.tree), whole(theirs)));
}
