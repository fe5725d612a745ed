// Keys whose hashes are equal in all 32 bits. Hashes are the same in every run, so such keys can be
// crafted, and a bucket must stay fast at any size. It is a search tree under the comparer's
// `compare`:
//
//   - A group holds the entries whose keys tie, which without a `compare` is all of them.
//   - A page holds groups, or pages, in order. A page that overflows splits in two.
//
// Both are laid out as trie nodes, so walking and counting need no special case. Pages never rotate
// or merge, which keeps the AVL engine out of a map's bundle. All groups are equally deep.
import { ABSENT, keysEqual } from '@keepsake/core/internal';
import {
  childMapOf,
  EMPTY_NODE,
  HASH_BITS,
  HEADER,
  loneNode,
  type WritableTrie,
  type Node,
  type Trie,
} from './node';

type Layout = Pick<Trie, 'comparer' | 'width'>;

/** A page counts its children in the bits of its child map, so it cannot exceed 16. */
const PAGE_CAPACITY = 16;

function isGroup(node: Node): boolean {
  return childMapOf(node) === 0;
}

function pageOf(children: Node[]): Node {
  return EMPTY_NODE.toSpliced(1, 1, (1 << children.length) - 1, ...children);
}

/** How `key` is ordered against the first key under `node`. */
function compareToFirst({ comparer }: Layout, key: unknown, node: Node): number {
  while (!isGroup(node)) node = node[HEADER] as Node;
  return node.length > HEADER && comparer.compare ? comparer.compare(key, node[HEADER]) : 0;
}

/** The last child of `page` that does not begin after `key`, or else the first. */
function childFor(trie: Layout, page: Node, key: unknown): number {
  let low = HEADER;
  let high = page.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (compareToFirst(trie, key, page[middle] as Node) < 0) high = middle - 1;
    else low = middle;
  }
  return low;
}

function indexInGroup({ comparer, width }: Layout, group: Node, key: unknown): number {
  for (let at = HEADER; at < group.length; at += width) {
    if (keysEqual(comparer, group[at], key)) return at;
  }
  return -1;
}

export function bucketGet(
  trie: Layout,
  node: Node,
  key: unknown,
  fallback: unknown,
  column = trie.width - 1,
): unknown {
  while (!isGroup(node)) node = node[childFor(trie, node, key)] as Node;
  const at = indexInGroup(trie, node, key);
  return at < 0 ? fallback : node[at + column];
}

/** Stores `value`, or removes the key if that is `ABSENT`. Never writes in place. */
export function bucketWrite(
  writer: WritableTrie,
  bucket: Node,
  key: unknown,
  value: unknown,
): Node {
  const parts = write(writer, bucket, key, value);
  let top = parts.length > 1 ? pageOf(parts) : (parts[0] ?? EMPTY_NODE);
  while (childMapOf(top) === 1) top = top[HEADER] as Node;
  return top;
}

/** The zero, one or two nodes that take the place of `node`. */
function write(writer: WritableTrie, node: Node, key: unknown, value: unknown): Node[] {
  if (isGroup(node)) return writeGroup(writer, node, key, value);
  const at = childFor(writer, node, key);
  const parts = write(writer, node[at] as Node, key, value);
  if (parts.length === 1 && parts[0] === node[at]) return [node];
  const children = node.slice(HEADER) as Node[];
  children.splice(at - HEADER, 1, ...parts);
  if (children.length <= PAGE_CAPACITY) return children.length > 0 ? [pageOf(children)] : [];
  const upperHalf = children.splice(PAGE_CAPACITY / 2);
  return [pageOf(children), pageOf(upperHalf)];
}

function writeGroup(writer: WritableTrie, group: Node, key: unknown, value: unknown): Node[] {
  const { width } = writer;
  const order = compareToFirst(writer, key, group);
  const at = order ? -1 : indexInGroup(writer, group, key);
  if (at < 0) {
    if (value === ABSENT) return [group];
    writer.size++;
    const added = loneNode(width, HASH_BITS, 0, key, value);
    if (!order) return [group.toSpliced(group.length, 0, ...added.slice(HEADER))];
    return order < 0 ? [added, group] : [group, added];
  }
  if (value === ABSENT) {
    writer.revise?.(group[at + 1], ABSENT);
    writer.size--;
    return group.length > HEADER + width ? [group.toSpliced(at, width)] : [];
  }
  if (writer.revise) value = writer.revise(group[at + 1], value);
  if (width === 1 || Object.is(group[at + 1], value)) return [group];
  const changed = group.slice();
  changed[at + 1] = value;
  return [changed];
}
