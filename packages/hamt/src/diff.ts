import { ABSENT, keysEqual, type Absent, type ChangeFactory } from '@keepsake/core/internal';
import { bucketGet } from './collision';
import {
  BITS,
  childMapOf,
  entriesEnd,
  entryIndex,
  entryMapOf,
  HASH_BITS,
  HEADER,
  lowestBit,
  valueAt,
  rootOf,
  type Node,
  type Trie,
  type Width,
} from './node';
import { slotsOf, subtreeAt } from './subtree';
import { walkNode } from './walk';

/** The differences between two tries under the same comparer. Shared subtrees are not opened. */
export function diffTries<K, V, Change>(
  before: Trie<K>,
  after: Trie<K>,
  change: ChangeFactory<K, V, Change>,
): Change[] {
  const { comparer, width } = before;
  const changes: Change[] = [];

  function report(key: unknown, old: unknown, value: unknown): void {
    // A set's "values" are its keys, which may be equal without being identical.
    const differs = width === 2 ? !Object.is(old, value) : old === ABSENT || value === ABSENT;
    if (differs) changes.push(change(key as K, old as V | Absent, value as V | Absent));
  }

  function diffBuckets(a: Node, b: Node): void {
    walkNode(a, width, (old, key) => report(key, old, bucketGet(before, b, key, ABSENT)));
    walkNode(b, width, (value, key) => {
      if (bucketGet(before, a, key, ABSENT) === ABSENT) report(key, ABSENT, value);
    });
  }

  function diffNodes(a: Node, b: Node, shift: number): void {
    if (a === b) return;
    if (a.length === HEADER)
      return void walkNode(b, width, (value, key) => report(key, ABSENT, value));
    if (b.length === HEADER) return void walkNode(a, width, (old, key) => report(key, old, ABSENT));
    if (shift >= HASH_BITS) return diffBuckets(a, b);
    if (hasSameKeys(a, b, width)) {
      const end = entriesEnd(a);
      for (let at = HEADER + 1; width === 2 && at < end; at += 2) report(a[at - 1], a[at], b[at]);
      for (let at = a.length - 1; at >= end; at--)
        if (a[at] !== b[at]) diffNodes(a[at] as Node, b[at] as Node, shift + BITS);
      return;
    }
    for (let bits = slotsOf(a) | slotsOf(b); bits !== 0; bits ^= lowestBit(bits)) {
      const bit = lowestBit(bits);
      if ((entryMapOf(a) & entryMapOf(b) & bit) !== 0) {
        const i = entryIndex(a, bit, width);
        const j = entryIndex(b, bit, width);
        if (keysEqual(comparer, a[i] as K, b[j] as K)) {
          report(a[i], valueAt(a, i, width), valueAt(b, j, width));
          continue;
        }
      }
      diffNodes(subtreeAt(before, a, bit, shift), subtreeAt(before, b, bit, shift), shift + BITS);
    }
  }

  diffNodes(rootOf(before), rootOf(after), 0);
  return changes;
}

/** Whether the two are laid out alike, as after a change of values. A plain scan then compares them. */
function hasSameKeys(a: Node, b: Node, width: Width): boolean {
  if (entryMapOf(a) !== entryMapOf(b) || childMapOf(a) !== childMapOf(b)) return false;
  for (let at = entriesEnd(a) - width; at >= HEADER; at -= width)
    if (!Object.is(a[at], b[at])) return false;
  return true;
}
