// Two tables under the same comparer. Entries and subtrees that they share are not opened.
import { type Judge } from '@keepsake/avl';
import { type EqualityComparer } from '@keepsake/core';
import { ABSENT, type Absent, type ChangeFactory, type Unshared } from '@keepsake/core/internal';
import { diffTries, type Trie } from '@keepsake/hamt';
import { revisions } from './aligned';
import { byTicket, indexInTree, wholeTree, type Entry, type Table } from './table';

/** One key's entries in two tries. */
export type Mismatch<K, V> = [mine: Entry<K, V> | Absent, theirs: Entry<K, V> | Absent];

/** The keys whose entries are not one object, in no particular order. Their values may be the same. */
export function mismatches<K, V>(mine: Trie<K>, theirs: Trie<K>): Mismatch<K, V>[] {
  return diffTries<K, Entry<K, V>, Mismatch<K, V>>(mine, theirs, (_, a, b) => [a, b]);
}

/** Removals and changes in the order of `before`, then additions in the order of `after`. */
export function diffTables<K, V, Change>(
  before: Table<K, V>,
  after: Table<K, V>,
  change: ChangeFactory<K, V, Change>,
): Change[] {
  const revised = revisions(before, after);
  if (revised)
    return revised.map(({ before: old, after: { value } }) => change(old.key, old.value, value));
  const altered: [old: Entry<K, V>, value: V | Absent][] = [];
  const added: Entry<K, V>[] = [];
  for (const [old, entry] of mismatches<K, V>(before, after)) {
    const value = entry === ABSENT ? ABSENT : entry.value;
    if (old === ABSENT) added.push(entry as Entry<K, V>);
    else if (!Object.is(old.value, value)) altered.push([old, value]);
  }
  return altered
    .sort((a, b) => byTicket(a[0], b[0]))
    .map(([old, value]) => change(old.key, old.value, value))
    .concat(added.sort(byTicket).map(({ key, value }) => change(key, ABSENT, value)));
}

/** The entries that two tables do not share, with their positions. */
export function unsharedEntries<K, V>(mine: Table<K, V>, theirs: Table<K, V>): Unshared {
  const revised = revisions(mine, theirs);
  if (revised)
    return [
      revised.map(({ before: { key, value }, index }) => ({ key, value, index })),
      revised.map(({ after: { key, value }, index }) => ({ key, value, index })),
    ];
  const pairs = mismatches<K, V>(mine, theirs);
  return [mine, theirs].map((table, side) => {
    const tree = wholeTree(table);
    const entries = pairs.map((pair) => pair[side]).filter((entry) => entry !== ABSENT);
    return entries
      .sort(byTicket)
      .map((entry) => ({ key: entry.key, value: entry.value, index: indexInTree(tree, entry) }));
  }) as Unshared;
}

/** Compares entries by key and value. Tickets do not count. */
export function entryJudge<K, V>(
  keys: EqualityComparer<K>,
  values: EqualityComparer<V>,
): Judge<Entry<K, V>> {
  // Spelt out, since `keysEqual` is one stack frame too many for sets nested 1,000 deep.
  return {
    equals: (a, b) =>
      (Object.is(a.key, b.key) || keys.equals(a.key, b.key)) && values.equals(a.value, b.value),
  };
}
