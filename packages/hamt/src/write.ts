// Single-key writes. Each calls the comparer only on the way down, and changes nodes and the size
// only on the way back up, so a comparer that throws leaves the writer as it was.
import {
  ABSENT,
  hashWith,
  keysEqual,
  storedKey,
  type EqualityComparer,
  type Owner,
} from '@keepsake/core/internal';
import { Claims } from './claims';
import { bucketWrite } from './collision';
import {
  BITS,
  childIndex,
  childMapOf,
  EMPTY_NODE,
  entryIndex,
  entryMapOf,
  HASH_BITS,
  isLone,
  loneNode,
  nodeOf,
  slotOf,
  valueAt,
  type WritableTrie,
  type Node,
  type Trie,
  type Width,
} from './node';
import { childToEntry, entryToChild, withEntry, withoutEntry } from './reshape';

export class TrieWriter<K = unknown> implements WritableTrie<K> {
  private claims: Claims | null = null;

  constructor(
    public root: Node,
    public size: number,
    readonly comparer: EqualityComparer<K>,
    readonly width: Width,
    public owner: Owner,
  ) {}

  /** Stores `value` under `key`, or removes the key if `value` is `ABSENT`. O(log n). */
  write(key: K, value: unknown): void {
    const code = hashWith(this.comparer, key);
    this.root =
      value === ABSENT
        ? remove(this, this.root, 0, code, key)
        : put(this, this.root, 0, code, storedKey(this.comparer, key), value);
  }

  /** `node`, which `code` leads to at the level `shift`, or a copy of it, with one element changed. */
  withSlot(node: Node, shift: number, code: number, at: number, content: unknown): Node {
    const result = this.owner !== null && this.claim(code, shift) ? node : node.slice();
    result[at] = content;
    return result;
  }

  private claim(code: number, shift: number): boolean {
    if (this.claims?.owner !== this.owner) this.claims = new Claims(this.owner);
    return this.claims.claim(code, shift);
  }
}

export function writerOf<K>(
  { root, size, comparer, width }: Trie<K>,
  owner: Owner = null,
): TrieWriter<K> {
  return new TrieWriter(root ?? EMPTY_NODE, size, comparer, width, owner);
}

type Writer = WritableTrie & Pick<TrieWriter, 'withSlot'>;

function put(
  writer: Writer,
  node: Node,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  if (shift >= HASH_BITS) return bucketWrite(writer, node, key, value);
  const bit = 1 << slotOf(code, shift);
  if ((childMapOf(node) & bit) !== 0) {
    const at = childIndex(node, bit);
    const child = put(writer, node[at] as Node, shift + BITS, code, key, value);
    return child === node[at] ? node : writer.withSlot(node, shift, code, at, child);
  }
  const { comparer, width } = writer;
  const at = entryIndex(node, bit, width);
  if ((entryMapOf(node) & bit) === 0) {
    writer.size++;
    if (node === EMPTY_NODE) return loneNode(width, shift, code, key, value);
    return withEntry(node, bit, at, width, key, value);
  }
  if (keysEqual(comparer, node[at], key)) {
    if (writer.revise) value = writer.revise(node[at + 1], value);
    return width === 1 || Object.is(node[at + 1], value)
      ? node
      : writer.withSlot(node, shift, code, at + 1, value);
  }
  const child = pushDown(writer, node, at, shift, code, key, value);
  return entryToChild(node, bit, at, width, child);
}

/** A child for the entry of `node` at `at`, and a new one that has met it in its slot. */
export function pushDown(
  writer: WritableTrie,
  node: Node,
  at: number,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  const oldCode = hashWith(writer.comparer, node[at]);
  const oldValue = valueAt(node, at, writer.width);
  return pair(writer, shift + BITS, oldCode, node[at], oldValue, code, key, value);
}

function pair(
  writer: WritableTrie,
  shift: number,
  oldCode: number,
  oldKey: unknown,
  oldValue: unknown,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  const { width } = writer;
  if (shift >= HASH_BITS)
    return bucketWrite(writer, loneNode(width, shift, oldCode, oldKey, oldValue), key, value);
  const oldSlot = slotOf(oldCode, shift);
  const slot = slotOf(code, shift);
  if (slot === oldSlot) {
    const child = pair(writer, shift + BITS, oldCode, oldKey, oldValue, code, key, value);
    return nodeOf(0, 1 << slot, child);
  }
  writer.size++;
  const entryMap = (1 << slot) | (1 << oldSlot);
  if (slot < oldSlot) {
    return width === 1
      ? nodeOf(entryMap, 0, key, oldKey)
      : nodeOf(entryMap, 0, key, value, oldKey, oldValue);
  }
  return width === 1
    ? nodeOf(entryMap, 0, oldKey, key)
    : nodeOf(entryMap, 0, oldKey, oldValue, key, value);
}

function remove(writer: Writer, node: Node, shift: number, code: number, key: unknown): Node {
  if (shift >= HASH_BITS) return bucketWrite(writer, node, key, ABSENT);
  const { comparer, width } = writer;
  const bit = 1 << slotOf(code, shift);
  if ((childMapOf(node) & bit) !== 0) {
    const at = childIndex(node, bit);
    const child = remove(writer, node[at] as Node, shift + BITS, code, key);
    if (child === node[at]) return node;
    return isLone(child, width)
      ? childToEntry(node, bit, at, width, child)
      : writer.withSlot(node, shift, code, at, child);
  }
  const at = entryIndex(node, bit, width);
  if ((entryMapOf(node) & bit) === 0 || !keysEqual(comparer, node[at], key)) return node;
  writer.revise?.(node[at + 1], ABSENT);
  writer.size--;
  return withoutEntry(node, bit, at, width);
}
