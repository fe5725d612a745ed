// Copies of a node with one slot changed in kind. Even a builder copies here: growing an array in
// place would leave spare room that doubles the memory of the sealed trie.
import {
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  HEADER,
  valueAt,
  type Node,
  type Width,
} from './node';

/** Flips bits in the bitmaps of a fresh copy. */
function relabel(copy: Node, entryBit: number, childBit: number): Node {
  copy[0] = entryMapOf(copy) ^ entryBit;
  copy[1] = childMapOf(copy) ^ childBit;
  return copy;
}

export function withEntry(
  node: Node,
  bit: number,
  at: number,
  width: Width,
  key: unknown,
  value: unknown,
): Node {
  const copy = width === 1 ? node.toSpliced(at, 0, key) : node.toSpliced(at, 0, key, value);
  return relabel(copy, bit, 0);
}

export function withoutEntry(node: Node, bit: number, at: number, width: Width): Node {
  return relabel(node.toSpliced(at, width), bit, 0);
}

export function entryToChild(node: Node, bit: number, at: number, width: Width, child: Node): Node {
  const copy = node.toSpliced(at, width - 1);
  const childAt = childIndex(copy, bit);
  for (let i = at; i < childAt; i++) copy[i] = copy[i + 1];
  copy[childAt] = child;
  return relabel(copy, bit, bit);
}

/** Takes in the one entry of `lone`, in the place of the child at `childAt`. */
export function childToEntry(
  node: Node,
  bit: number,
  childAt: number,
  width: Width,
  lone: Node,
): Node {
  const without = relabel(node.toSpliced(childAt, 1), 0, bit);
  const at = entryIndex(node, bit, width);
  return withEntry(without, bit, at, width, lone[HEADER], valueAt(lone, HEADER, width));
}
