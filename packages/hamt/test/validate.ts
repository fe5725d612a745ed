// Checks the invariants listed in src/node.ts and src/collision.ts. It reads nodes with its own
// arithmetic, so that a fault in the engine's accessors cannot hide itself.
import { hashWith } from '@keepsake/core/internal';

const HEADER = 2;
const PAGE_CAPACITY = 16;

function need(condition, invariant) {
  if (!condition) throw new Error(`invalid trie: ${invariant}`);
}

function slotsIn(bitmap) {
  need((bitmap & 0xffff) === bitmap, 'a bitmap has 16 bits');
  const slots: number[] = [];
  for (let slot = 0; bitmap !== 0; slot++, bitmap >>>= 1) if (bitmap & 1) slots.push(slot);
  return slots;
}

/** The trie of a collection, or of a builder without sealing it. */
function trieOf(subject) {
  return subject.batch?.writer ?? subject;
}

/** Throws unless the map, set or builder is well formed. */
export function validateTrie(subject) {
  const trie = trieOf(subject);
  need(countNode(trie, trie.root ?? [0, 0], 0, 0) === trie.size, 'the size counts the entries');
}

/** Every node of a map, set or builder. */
export function nodesOf(subject) {
  const nodes = new Set([trieOf(subject).root ?? [0, 0]]);
  for (const node of nodes) {
    for (const child of node.slice(node.length - slotsIn(node[1]).length)) nodes.add(child);
  }
  return nodes;
}

/** Counts the entries under `node`, whose hashes all end in the `shift` bits of `path`. */
function countNode(trie, node, shift, path) {
  if (shift >= 32) return countBucket(trie, node, path);
  const entries = slotsIn(node[0]);
  const children = slotsIn(node[1]);
  need((node[0] & node[1]) === 0, 'a slot holds an entry or a child, not both');
  need(
    node.length === HEADER + entries.length * trie.width + children.length,
    'the length matches the bitmaps',
  );
  const mask = shift === 28 ? -1 : (1 << (shift + 4)) - 1;
  entries.forEach((slot, i) => {
    const code = hashWith(trie.comparer, node[HEADER + i * trie.width]);
    need((code & mask) === (path | (slot << shift)), 'a key is in the slot of its hash');
  });
  let count = entries.length;
  children.forEach((slot, i) => {
    const below = countNode(trie, node[node.length - 1 - i], shift + 4, path | (slot << shift));
    need(below >= 2, 'every node but the root holds two entries or more');
    count += below;
  });
  return count;
}

function countBucket({ comparer, width }, bucket, code) {
  const compare = (a, b) => comparer.compare?.(a, b) ?? 0;
  let count = 0;
  let groupDepth;
  let previous;

  function visit(node, depth) {
    need(node[0] === 0, 'a bucket has no entry map');
    const items = node.slice(HEADER);
    need(items.length > 0, 'no page or group is empty');
    if (node[1] !== 0) {
      need(items.length <= PAGE_CAPACITY, 'a page is within its capacity');
      need(node[1] === (1 << items.length) - 1, 'a page counts its children in its child map');
      need(depth > 0 || items.length > 1, 'the top page has two children or more');
      for (const child of items) visit(child, depth + 1);
      return;
    }
    need(depth === (groupDepth ??= depth), 'all groups are equally deep');
    need(items.length % width === 0, 'a group holds whole entries');
    const keys = items.filter((_, i) => i % width === 0);
    need(!previous || compare(previous[0], keys[0]) < 0, 'groups ascend');
    keys.forEach((key, i) => {
      need(hashWith(comparer, key) === code, 'the keys of a bucket have its hash');
      need(compare(keys[0], key) === 0, 'the keys of a group tie');
      for (let j = 0; j < i; j++) need(!comparer.equals(keys[j], key), 'keys are distinct');
    });
    previous = keys;
    count += keys.length;
  }

  visit(bucket, 0);
  return count;
}
