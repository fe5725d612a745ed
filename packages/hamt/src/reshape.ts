// Copies of a node with one slot changed in kind. Even a builder copies here: growing an array in
// place would leave spare room that doubles the memory of the sealed trie.
import {
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  HEADER,
  nodeOf,
  valueAt,
  type Node,
  type Width,
} from './node';

/** A packed node to fill in, if it is short enough to be allocated inline. */
function blankNode(length: number): Node | null {
  if (length < 4 || length > 10) return null;
  if (length === 4) return nodeOf(0, 0, 0, 0);
  if (length === 5) return nodeOf(0, 0, 0, 0, 0);
  if (length === 6) return nodeOf(0, 0, 0, 0, 0, 0);
  if (length === 7) return nodeOf(0, 0, 0, 0, 0, 0, 0);
  if (length === 8) return nodeOf(0, 0, 0, 0, 0, 0, 0, 0);
  if (length === 9) return nodeOf(0, 0, 0, 0, 0, 0, 0, 0, 0);
  return nodeOf(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}

/**
 * A copy with `growth` more elements at `at`, or fewer, from -2 to 2. Most nodes are short, and in
 * Chromium a loop copies those quicker than `toSpliced` does.
 */
function resized(node: Node, at: number, growth: number): Node {
  const length = node.length + growth;
  const copy = blankNode(length);
  if (copy === null) {
    if (growth <= 0) return node.toSpliced(at, -growth);
    return growth === 1 ? node.toSpliced(at, 0, 0) : node.toSpliced(at, 0, 0, 0);
  }
  for (let i = 0; i < at; i++) copy[i] = node[i];
  for (let i = at + Math.max(growth, 0); i < length; i++) copy[i] = node[i - growth];
  return copy;
}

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
  const copy = resized(node, at, width);
  copy[at + width - 1] = value;
  copy[at] = key;
  return relabel(copy, bit, 0);
}

export function withoutEntry(node: Node, bit: number, at: number, width: Width): Node {
  return relabel(resized(node, at, -width), bit, 0);
}

export function entryToChild(node: Node, bit: number, at: number, width: Width, child: Node): Node {
  const copy = resized(node, at, 1 - width);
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
  const without = relabel(resized(node, childAt, -1), 0, bit);
  const at = entryIndex(node, bit, width);
  return withEntry(without, bit, at, width, lone[HEADER], valueAt(lone, HEADER, width));
}
