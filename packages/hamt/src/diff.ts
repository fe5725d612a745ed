import {
  ABSENT,
  keysEqual,
  type Absent,
  type ChangeFactory,
  type Unshared,
} from '@keepsake/core/internal';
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
  rootOf,
  valueAt,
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
  const changes: Change[] = [];
  const report: Report = (key, old, value) =>
    changes.push(change(key as K, old as V | Absent, value as V | Absent));
  new TrieDiff(before, false, report).nodes(rootOf(before), rootOf(after), 0);
  return changes;
}

/** The entries of two tries under the same comparer that are not identical in key and value. */
export function unsharedEntries(mine: Trie, theirs: Trie): Unshared {
  const unshared: Unshared = [[], []];
  const report: Report = (key, before, after) => {
    if (before !== ABSENT) unshared[0].push({ key, value: before });
    if (after !== ABSENT) unshared[1].push({ key, value: after });
  };
  new TrieDiff(mine, true, report).nodes(rootOf(mine), rootOf(theirs), 0);
  return unshared;
}

type Report = (key: unknown, old: unknown, value: unknown) => void;

class TrieDiff {
  private readonly width: Width;

  constructor(
    private readonly trie: Trie,
    /** Whether keys that are equal, but not identical, count as two. */
    private readonly isExact: boolean,
    private readonly report: Report,
  ) {
    this.width = trie.width;
  }

  nodes(a: Node, b: Node, shift: number): void {
    if (a === b) return;
    const { trie, width } = this;
    if (shift >= HASH_BITS || a.length === HEADER || b.length === HEADER)
      return this.#buckets(a, b);
    if (this.#hasSameKeys(a, b)) {
      const end = entriesEnd(a);
      for (let at = HEADER + 1; width === 2 && at < end; at += 2)
        this.values(a[at - 1], a[at], b[at]);
      for (let at = a.length - 1; at >= end; at--)
        if (a[at] !== b[at]) this.nodes(a[at] as Node, b[at] as Node, shift + BITS);
      return;
    }
    for (let bits = slotsOf(a) | slotsOf(b); bits !== 0; bits &= bits - 1) {
      const bit = lowestBit(bits);
      if ((entryMapOf(a) & entryMapOf(b) & bit) === 0) {
        this.nodes(subtreeAt(trie, a, bit, shift), subtreeAt(trie, b, bit, shift), shift + BITS);
        continue;
      }
      const i = entryIndex(a, bit, width);
      const j = entryIndex(b, bit, width);
      if (this.isExact ? Object.is(a[i], b[j]) : keysEqual(trie.comparer, a[i], b[j])) {
        this.values(a[i], valueAt(a, i, width), valueAt(b, j, width));
      } else {
        this.report(a[i], valueAt(a, i, width), ABSENT);
        this.report(b[j], ABSENT, valueAt(b, j, width));
      }
    }
  }

  /** Whether the two are laid out alike, as after a change of values. A plain scan then compares them. */
  #hasSameKeys(a: Node, b: Node): boolean {
    if (entryMapOf(a) !== entryMapOf(b) || childMapOf(a) !== childMapOf(b)) return false;
    for (let at = entriesEnd(a) - this.width; at >= HEADER; at -= this.width)
      if (!Object.is(a[at], b[at])) return false;
    return true;
  }

  /** A set's "values" are its keys, which may be equal without being identical. */
  private values(key: unknown, old: unknown, value: unknown): void {
    if (this.width === 2 ? !Object.is(old, value) : value === ABSENT) this.report(key, old, value);
  }

  /** Also serves any two nodes of which one is empty. */
  #buckets(a: Node, b: Node): void {
    const { trie, width } = this;
    const find = (node: Node, key: unknown): unknown =>
      node.length === HEADER ||
      (this.isExact && !Object.is(bucketGet(trie, node, key, ABSENT, 0), key))
        ? ABSENT
        : bucketGet(trie, node, key, ABSENT);
    walkNode(a, width, (old, key) => void this.values(key, old, find(b, key)));
    walkNode(b, width, (value, key) => {
      if (find(a, key) === ABSENT) this.report(key, ABSENT, value);
    });
  }
}
