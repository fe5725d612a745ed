// Copies of a node with one slot changed in kind. Even a builder copies here: growing an array in
// place would leave spare room that doubles the memory of the sealed trie.
import { type Owner } from '@keepsake/core/internal';
import {
  allocate,
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  HEADER,
  valueAt,
  writeEntry,
  type Node,
  type Width,
} from './node';

/** Copies `source[start..end)` to `target`, `offset` places further on. */
function copy(source: Node, start: number, end: number, target: Node, offset: number): void {
  for (let i = start; i < end; i++) target[i + offset] = source[i];
}

export function withEntry(
  node: Node,
  bit: number,
  at: number,
  width: Width,
  key: unknown,
  value: unknown,
  owner: Owner,
): Node {
  const result = allocate(node.length + width, entryMapOf(node) | bit, childMapOf(node), owner);
  copy(node, HEADER, at, result, 0);
  writeEntry(result, at, width, key, value);
  copy(node, at, node.length, result, width);
  return result;
}

export function withoutEntry(
  node: Node,
  bit: number,
  at: number,
  width: Width,
  owner: Owner,
): Node {
  const result = allocate(node.length - width, entryMapOf(node) ^ bit, childMapOf(node), owner);
  copy(node, HEADER, at, result, 0);
  copy(node, at + width, node.length, result, -width);
  return result;
}

export function entryToChild(
  node: Node,
  bit: number,
  at: number,
  width: Width,
  child: Node,
  owner: Owner,
): Node {
  const result = allocate(
    node.length - width + 1,
    entryMapOf(node) ^ bit,
    childMapOf(node) | bit,
    owner,
  );
  const childAt = childIndex(result, bit);
  copy(node, HEADER, at, result, 0);
  copy(node, at + width, childAt + width, result, -width);
  result[childAt] = child;
  copy(node, childAt + width, node.length, result, 1 - width);
  return result;
}

/** Takes in the one entry of `lone`, in the place of the child at `childAt`. */
export function childToEntry(
  node: Node,
  bit: number,
  childAt: number,
  width: Width,
  lone: Node,
  owner: Owner,
): Node {
  const result = allocate(
    node.length + width - 1,
    entryMapOf(node) | bit,
    childMapOf(node) ^ bit,
    owner,
  );
  const at = entryIndex(node, bit, width);
  copy(node, HEADER, at, result, 0);
  writeEntry(result, at, width, lone[HEADER], valueAt(lone, HEADER, width));
  copy(node, at, childAt, result, width);
  copy(node, childAt + 1, node.length, result, width - 1);
  return result;
}
