// Single-key writes. Each calls the comparer only on the way down, and changes nodes and the size
// only on the way back up, so a comparer that throws leaves the draft as it was.
import { ABSENT, hashWith, keysEqual, storedKey } from '@keepsake/core/internal';
import { bucketWrite } from './collision';
import {
  BITS,
  childIndex,
  childMapOf,
  entryIndex,
  entryMapOf,
  HASH_BITS,
  isLone,
  loneNode,
  nodeOf,
  slotOf,
  valueAt,
  writable,
  type Draft,
  type Node,
} from './node';
import { childToEntry, entryToChild, withEntry, withoutEntry } from './reshape';

/** Stores `value` under `key`, or removes the key if `value` is `ABSENT`. O(log n). */
export function write<K>(draft: Draft<K>, key: K, value: unknown): void {
  const code = hashWith(draft.comparer, key);
  draft.root =
    value === ABSENT
      ? remove(draft, draft.root, 0, code, key)
      : put(draft, draft.root, 0, code, storedKey(draft.comparer, key), value);
}

function withSlot(draft: Draft, node: Node, at: number, content: unknown): Node {
  const result = writable(node, draft.owner);
  result[at] = content;
  return result;
}

function put(
  draft: Draft,
  node: Node,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  if (shift >= HASH_BITS) return bucketWrite(draft, node, key, value);
  const bit = 1 << slotOf(code, shift);
  if ((childMapOf(node) & bit) !== 0) {
    const at = childIndex(node, bit);
    const child = put(draft, node[at] as Node, shift + BITS, code, key, value);
    return child === node[at] ? node : withSlot(draft, node, at, child);
  }
  const { comparer, width } = draft;
  const at = entryIndex(node, bit, width);
  if ((entryMapOf(node) & bit) === 0) {
    draft.size++;
    return withEntry(node, bit, at, width, key, value, draft.owner);
  }
  if (keysEqual(comparer, node[at], key)) {
    if (draft.revise) value = draft.revise(node[at + 1], value);
    return width === 1 || Object.is(node[at + 1], value)
      ? node
      : withSlot(draft, node, at + 1, value);
  }
  const child = pushDown(draft, node, at, shift, code, key, value);
  return entryToChild(node, bit, at, width, child, draft.owner);
}

/** A child for the entry of `node` at `at`, and a new one that has met it in its slot. */
export function pushDown(
  draft: Draft,
  node: Node,
  at: number,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  const oldCode = hashWith(draft.comparer, node[at]);
  const oldValue = valueAt(node, at, draft.width);
  return pair(draft, shift + BITS, oldCode, node[at], oldValue, code, key, value);
}

function pair(
  draft: Draft,
  shift: number,
  oldCode: number,
  oldKey: unknown,
  oldValue: unknown,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  const { width } = draft;
  if (shift >= HASH_BITS)
    return bucketWrite(draft, loneNode(width, shift, oldCode, oldKey, oldValue), key, value);
  const oldSlot = slotOf(oldCode, shift);
  const slot = slotOf(code, shift);
  if (slot === oldSlot) {
    const child = pair(draft, shift + BITS, oldCode, oldKey, oldValue, code, key, value);
    return nodeOf(0, 1 << slot, draft.owner, child);
  }
  draft.size++;
  const entryMap = (1 << slot) | (1 << oldSlot);
  const { owner } = draft;
  if (slot < oldSlot) {
    return width === 1
      ? nodeOf(entryMap, 0, owner, key, oldKey)
      : nodeOf(entryMap, 0, owner, key, value, oldKey, oldValue);
  }
  return width === 1
    ? nodeOf(entryMap, 0, owner, oldKey, key)
    : nodeOf(entryMap, 0, owner, oldKey, oldValue, key, value);
}

function remove(draft: Draft, node: Node, shift: number, code: number, key: unknown): Node {
  if (shift >= HASH_BITS) return bucketWrite(draft, node, key, ABSENT);
  const { comparer, width } = draft;
  const bit = 1 << slotOf(code, shift);
  if ((childMapOf(node) & bit) !== 0) {
    const at = childIndex(node, bit);
    const child = remove(draft, node[at] as Node, shift + BITS, code, key);
    if (child === node[at]) return node;
    return isLone(child, width)
      ? childToEntry(node, bit, at, width, child, draft.owner)
      : withSlot(draft, node, at, child);
  }
  const at = entryIndex(node, bit, width);
  if ((entryMapOf(node) & bit) === 0 || !keysEqual(comparer, node[at], key)) return node;
  draft.revise?.(node[at + 1], ABSENT);
  draft.size--;
  return withoutEntry(node, bit, at, width, draft.owner);
}
