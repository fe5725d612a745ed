// Single-key writes. Each calls the comparer only on the way down, and changes nodes and the size
// only on the way back up, so a comparer that throws leaves the writer as it was.
//
// A builder and a persistent write take the same path. The persistent one has no writer, so that it
// allocates little but nodes. That is why the comparer and the width are passed down beside it.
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
  blankNode,
  childIndex,
  childMapOf,
  EMPTY_NODE,
  entryIndex,
  entryMapOf,
  fillEntry,
  HASH_BITS,
  HEADER,
  isLone,
  loneNode,
  slotOf,
  valueAt,
  type WritableTrie,
  type Node,
  type Root,
  type Trie,
  type Width,
} from './node';
import { childToEntry, entryToChild, withEntry, withoutEntry } from './reshape';

type Comparer = EqualityComparer<unknown>;

/** `null` in a persistent write. */
type Writer = (WritableTrie & Pick<TrieWriter, 'owns'>) | null;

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
    this.root = writeRoot(this, this.comparer, this.width, this.root, key, value);
  }

  /** Whether the node that `code` leads to at the level `shift` may be written in place. Its copy then may. */
  owns(code: number, shift: number): boolean {
    if (this.owner === null) return false;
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

/** What a persistent write has added to the size. It is set after the last call of a comparer, and read before the next. */
let growth = 0;

/** The parts of a trie with `value` under `key`, or without the key if `value` is `ABSENT`. O(log n). */
export function written<K>(
  root: Root,
  size: number,
  comparer: EqualityComparer<K>,
  width: Width,
  key: K,
  value: unknown,
): Pick<Trie, 'root' | 'size'> {
  return {
    root: writeRoot(null, comparer, width, root ?? EMPTY_NODE, key, value),
    size: size + growth,
  };
}

function writeRoot(
  writer: Writer,
  comparer: Comparer,
  width: Width,
  root: Node,
  key: unknown,
  value: unknown,
): Node {
  const code = hashWith(comparer, key);
  return writeNode(writer, comparer, width, root, 0, code, storedKey(comparer, key), value);
}

/** A write outside a bucket ends its way down here, with the change in size and the node that it leaves. */
function grown(writer: Writer, by: number, node: Node): Node {
  if (writer === null) growth = by;
  else writer.size += by;
  return node;
}

/** `node`, which `code` leads to at the level `shift`, or a copy of it, with one element changed. */
function withSlot(
  writer: Writer,
  node: Node,
  shift: number,
  code: number,
  at: number,
  content: unknown,
): Node {
  const result = writer !== null && writer.owns(code, shift) ? node : node.slice();
  result[at] = content;
  return result;
}

function writeBucket(
  writer: Writer,
  comparer: Comparer,
  width: Width,
  bucket: Node,
  key: unknown,
  value: unknown,
): Node {
  const counter = writer ?? new TrieWriter(bucket, 0, comparer, width, null);
  const result = bucketWrite(counter, bucket, key, value);
  if (writer === null) growth = counter.size;
  return result;
}

/** The node that takes the place of `node`, which `code` leads to at the level `shift`. */
function writeNode(
  writer: Writer,
  comparer: Comparer,
  width: Width,
  node: Node,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  if (shift >= HASH_BITS) return writeBucket(writer, comparer, width, node, key, value);
  const bit = 1 << slotOf(code, shift);

  // The key's slot holds a child.
  if ((childMapOf(node) & bit) !== 0) {
    const at = childIndex(node, bit);
    const child = writeNode(
      writer,
      comparer,
      width,
      node[at] as Node,
      shift + BITS,
      code,
      key,
      value,
    );
    if (child === node[at]) return node;
    return isLone(child, width)
      ? childToEntry(node, bit, at, width, child)
      : withSlot(writer, node, shift, code, at, child);
  }

  // It holds nothing, or another key.
  const at = entryIndex(node, bit, width);
  const isFree = (entryMapOf(node) & bit) === 0;
  if (isFree || !keysEqual(comparer, node[at], key)) {
    if (value === ABSENT) return grown(writer, 0, node);
    if (isFree) return grown(writer, 1, withEntry(node, bit, at, width, key, value));
    const child = pushDown(comparer, width, node, at, shift, code, key, value);
    return grown(writer, 1, entryToChild(node, bit, at, width, child));
  }

  // It holds the key.
  const revised = writer?.revise ? writer.revise(node[at + 1], value) : value;
  if (value === ABSENT) return grown(writer, -1, withoutEntry(node, bit, at, width));
  const isSame = width === 1 || Object.is(node[at + 1], revised);
  return grown(writer, 0, isSame ? node : withSlot(writer, node, shift, code, at + 1, revised));
}

/** A child for the entry of `node` at `at`, and a new one that has met it in its slot. */
export function pushDown(
  comparer: Comparer,
  width: Width,
  node: Node,
  at: number,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  const oldKey = node[at];
  const oldValue = valueAt(node, at, width);
  const oldCode = hashWith(comparer, oldKey);
  let level = shift + BITS;
  while (level < HASH_BITS && slotOf(code, level) === slotOf(oldCode, level)) level += BITS;

  let child: Node;
  if (level < HASH_BITS) {
    const slot = slotOf(code, level);
    const oldSlot = slotOf(oldCode, level);
    const entryMap = (1 << slot) | (1 << oldSlot);
    child = blankNode(HEADER + 2 * width, entryMap, 0);
    fillEntry(child, slot < oldSlot ? HEADER + width : HEADER, width, oldKey, oldValue);
    fillEntry(child, slot < oldSlot ? HEADER : HEADER + width, width, key, value);
  } else {
    child = writeBucket(
      null,
      comparer,
      width,
      loneNode(width, level, code, oldKey, oldValue),
      key,
      value,
    );
  }
  // Each level at which the two hashes agree has a node with that one child.
  while ((level -= BITS) > shift) {
    const parent = blankNode(HEADER + 1, 0, 1 << slotOf(code, level));
    parent[HEADER] = child;
    child = parent;
  }
  return child;
}
