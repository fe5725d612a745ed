import { ABSENT, keysEqual, skipsShared, type EqualityComparer } from '@keepsake/core/internal';
import { bucketGet } from './collision';
import {
  BITS,
  childMapOf,
  entriesEnd,
  entryMapOf,
  HASH_BITS,
  HEADER,
  rootOf,
  type Node,
  type Trie,
} from './node';
import { walkNode } from './walk';

/**
 * Compares two tries of one size and comparer. Equal keys give equal shapes, so the first bitmap that
 * differs settles it. It keeps its own stack, because a comparer may recurse into nested collections
 * a thousand levels deep.
 */
export function triesEqual(mine: Trie, theirs: Trie, values: EqualityComparer<unknown>): boolean {
  const { comparer, width } = mine;
  const skipShared = width === 1 || skipsShared(values);
  const pending: (Node | number)[] = [rootOf(mine), rootOf(theirs), 0];
  while (pending.length > 0) {
    const shift = pending.pop() as number;
    const b = pending.pop() as Node;
    const a = pending.pop() as Node;
    if (shift >= HASH_BITS) {
      if (!bucketHas(theirs, b, a, values)) return false;
      continue;
    }
    if (entryMapOf(a) !== entryMapOf(b) || childMapOf(a) !== childMapOf(b)) return false;
    const end = entriesEnd(a);
    for (let at = HEADER; at < end; at += width) {
      if (!keysEqual(comparer, a[at], b[at])) return false;
      if (width === 2 && !values.equals(a[at + 1], b[at + 1])) return false;
    }
    for (let at = end; at < a.length; at++) {
      if (a[at] !== b[at] || !skipShared) pending.push(a[at] as Node, b[at] as Node, shift + BITS);
    }
  }
  return true;
}

/** Whether `bucket` has every entry of `other`. The tries' sizes rule out any more. */
function bucketHas(
  trie: Trie,
  bucket: Node,
  other: Node,
  values: EqualityComparer<unknown>,
): boolean {
  return !walkNode(other, trie.width, (value, key) => {
    const found = bucketGet(trie, bucket, key, ABSENT);
    return found === ABSENT || (trie.width === 2 && !values.equals(value, found));
  });
}
