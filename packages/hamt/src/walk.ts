import { type Reducer, type Visitor } from '@keepsake/core/internal';
import { entriesEnd, HEADER, valueAt, type Node, type Width } from './node';

/** Visits the entries in the iterator's order, and returns whether the visitor stopped early. */
export function walkNode<K, V>(node: Node, width: Width, visit: Visitor<K, V>): boolean {
  const end = entriesEnd(node);
  for (let at = HEADER; at < end; at += width) {
    if (visit(valueAt(node, at, width) as V, node[at] as K)) return true;
  }
  for (let at = node.length - 1; at >= end; at--) {
    if (walkNode(node[at] as Node, width, visit)) return true;
  }
  return false;
}

/** Folds the entries in the same order. `self` is what `fn` gets as the collection. */
export function foldNode<K, V, Self, Total>(
  node: Node,
  width: Width,
  fn: Reducer<K, V, Self, Total>,
  total: Total,
  self: Self,
): Total {
  const end = entriesEnd(node);
  for (let at = HEADER; at < end; at += width) {
    total = fn(total, valueAt(node, at, width) as V, node[at] as K, self);
  }
  for (let at = node.length - 1; at >= end; at--) {
    total = foldNode(node[at] as Node, width, fn, total, self);
  }
  return total;
}

export function countEntries(node: Node, width: Width): number {
  const end = entriesEnd(node);
  let count = (end - HEADER) >> (width - 1);
  for (let at = end; at < node.length; at++) count += countEntries(node[at] as Node, width);
  return count;
}
