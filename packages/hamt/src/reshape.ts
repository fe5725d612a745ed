// Copies of a node with one slot changed in kind, each filled in one pass. Even a builder copies here:
// growing an array in place would leave spare room that doubles the memory of the sealed trie.
import {
  blankNode,
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  fillEntry,
  HEADER,
  valueAt,
  type Node,
  type Width,
} from './node';

/** A blank node with `growth` more elements than `node`, and with the given bits of its bitmaps flipped. */
function resized(node: Node, growth: number, entryBit: number, childBit: number): Node {
  return blankNode(node.length + growth, entryMapOf(node) ^ entryBit, childMapOf(node) ^ childBit);
}

/** Copies the elements `start..end-1` of `node` to `copy`, each `offset` places further on. */
export function move(node: Node, copy: Node, start: number, end: number, offset: number): void {
  for (let i = start; i < end; i++) copy[i + offset] = node[i];
}

export function withEntry(
  node: Node,
  bit: number,
  at: number,
  width: Width,
  key: unknown,
  value: unknown,
): Node {
  const copy = resized(node, width, bit, 0);
  move(node, copy, HEADER, at, 0);
  move(node, copy, at, node.length, width);
  return fillEntry(copy, at, width, key, value);
}

export function withoutEntry(node: Node, bit: number, at: number, width: Width): Node {
  const copy = resized(node, -width, bit, 0);
  move(node, copy, HEADER, at, 0);
  move(node, copy, at + width, node.length, -width);
  return copy;
}

/** Puts `child` in the place of the entry at `at`. */
export function entryToChild(node: Node, bit: number, at: number, width: Width, child: Node): Node {
  const copy = resized(node, 1 - width, bit, bit);
  const childAt = childIndex(copy, bit);
  move(node, copy, HEADER, at, 0);
  move(node, copy, at + width, childAt + width, -width);
  copy[childAt] = child;
  move(node, copy, childAt + width, node.length, 1 - width);
  return copy;
}

/** Takes in the one entry of `lone`, in the place of the child at `childAt`. */
export function childToEntry(
  node: Node,
  bit: number,
  childAt: number,
  width: Width,
  lone: Node,
): Node {
  const copy = resized(node, width - 1, bit, bit);
  const at = entryIndex(node, bit, width);
  move(node, copy, HEADER, at, 0);
  move(node, copy, at, childAt, width);
  move(node, copy, childAt + 1, node.length, width - 1);
  return fillEntry(copy, at, width, lone[HEADER], valueAt(lone, HEADER, width));
}
