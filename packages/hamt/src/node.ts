// A compressed hash-array mapped trie (CHAMP: Steindorfer and Vinju, 2015). Each level takes four
// bits of a key's hash to choose one of 16 slots. A node is one flat array, so that a step down costs
// as few cache misses as possible:
//
//   [ entryMap, childMap, key, value, key, value, ..., child, child ]
//                         entries, lowest slot first   children, lowest slot last
//
// A set has no values: its entries are one element wide, and a key doubles as its own value.
//
//   1. A slot's bit is set in `entryMap`, in `childMap`, or in neither.
//   2. Every node but the root holds at least two entries, itself or further down. So the shape
//      depends on the keys alone, never on the order of writes.
//   3. Below the eighth level the hash is used up, and a node is a collision bucket (collision.ts).
//   4. A node reachable from a sealed collection is never written again. A node does not say who owns
//      it: a builder knows which it has made (claims.ts).
import { type EqualityComparer } from '@keepsake/core/internal';
import { packedArray } from './packed-array';

export type Node = unknown[];

/**
 * `null` in an empty collection, so that no stray write can reach the node that all of them would
 * share. Freezing that node would give nodes a second shape, and halve the speed of look-ups.
 */
export type Root = Node | null;

/** Elements per entry: 1 in a set, 2 in a map. */
export type Width = 1 | 2;

/** Chromium's small integers have 31 bits, so it would box the bitmaps of 32 slots. */
export const BITS = 4;
export const SLOTS = 16;
export const HASH_BITS = 32;
export const HEADER = 2;
/** The header, and a key and a value in every slot. Only a collision bucket can be longer. */
export const LONGEST_NODE = 34;

/** A whole trie, with what is needed to read it. */
export interface Trie<K = unknown> {
  readonly root: Root;
  readonly size: number;
  readonly comparer: EqualityComparer<K>;
  readonly width: Width;
}

/** A trie that is being written: by a builder, or for the length of one persistent operation. */
export interface WritableTrie<K = unknown> extends Trie<K> {
  root: Node;
  size: number;

  /**
   * Lets a writer see a map's write meet its key, without a second look-up. Returns the value to
   * store, which a removal ignores. The write calls no comparer after this, so it cannot fail.
   */
  revise?(stored: unknown, value: unknown): unknown;
}

/**
 * A node to fill in. Every node is made here, or is a copy of one that was, so that V8 stores all of
 * them alike and compiles each read for one kind of array.
 */
export function blankNode(length: number, entryMap: number, childMap: number): Node {
  const node = packedArray(length);
  node[0] = entryMap;
  node[1] = childMap;
  return node;
}

export const EMPTY_NODE: Node = /* @__PURE__ */ blankNode(HEADER, 0, 0);

/** Writes an entry into a fresh node. In a set, the key takes the value's place. */
export function fillEntry(
  node: Node,
  at: number,
  width: Width,
  key: unknown,
  value: unknown,
): Node {
  node[at + width - 1] = value;
  node[at] = key;
  return node;
}

export function rootOf({ root }: Trie): Node {
  return root ?? EMPTY_NODE;
}

export function entryMapOf(node: Node): number {
  return node[0] as number;
}

export function childMapOf(node: Node): number {
  return node[1] as number;
}

/** By byte. Two look-ups here made a trie's reads a tenth quicker than counting with masks did. */
const BITS_SET = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => byte.toString(2).replaceAll('0', '').length,
);

function bitCount(bitmap: number): number {
  return BITS_SET[bitmap & 255] + BITS_SET[(bitmap >> 8) & 255];
}

export function lowestBit(bits: number): number {
  return bits & -bits;
}

/** The slot that a hash selects at the level `shift`. */
export function slotOf(code: number, shift: number): number {
  return (code >>> shift) & (SLOTS - 1);
}

/** How many bits of `map` lie below `bit`. */
function rankOf(map: number, bit: number): number {
  return bitCount(map & (bit - 1));
}

/** Where the entry for `bit` is, or would go. */
export function entryIndex(node: Node, bit: number, width: Width): number {
  return HEADER + width * rankOf(entryMapOf(node), bit);
}

/** Where the child for `bit` is. */
export function childIndex(node: Node, bit: number): number {
  return node.length - 1 - rankOf(childMapOf(node), bit);
}

/** Where the entries end and the children begin. */
export function entriesEnd(node: Node): number {
  return node.length - bitCount(childMapOf(node));
}

export function valueAt(node: Node, index: number, width: Width): unknown {
  return node[index + width - 1];
}

/** A node with one entry. Rule 2 has its parent take the entry in. */
export function isLone(node: Node, width: Width): boolean {
  return node.length === HEADER + width && childMapOf(node) === 0;
}

/** A node for the level `shift` that holds just this entry. */
export function loneNode(
  width: Width,
  shift: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  const entryMap = shift < HASH_BITS ? 1 << slotOf(code, shift) : 0;
  return fillEntry(blankNode(HEADER + width, entryMap, 0), HEADER, width, key, value);
}
