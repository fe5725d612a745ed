import { buildTree } from '@keepsake/avl';
import { defaultComparer, type EqualityComparer } from '@keepsake/core';
import { keepSpecimens, storedKey } from '@keepsake/core/internal';
import { buildTrie, idleBuilders, KEYS, lookup, type Trie } from '@keepsake/hamt';
import { TableIterator } from './iterator';
import { emptyTable, Entry, type Table } from './table';
import { TableWriter } from './writer';

/**
 * A table of `keys` and, for a map, `values`. Of equal keys it keeps the first and its place, with
 * the last one's value. O(n).
 */
export function buildTable<K, V>(
  comparer: EqualityComparer<K>,
  keys: readonly K[],
  values: readonly V[] | null,
): Table<K, V> {
  const entries = entriesOf(comparer, keys, values);
  const trie = buildTrie(comparer, 2, keys, entries);
  const { root, size } = trie;
  const tree = buildTree(size === entries.length ? entries : settleRepeats(trie, entries));
  keepSpecimens(idleHelpers);
  return { root, size, comparer, width: 2, tree, tail: null, nextTicket: entries.length };
}

function entriesOf<K, V>(
  comparer: EqualityComparer<K>,
  keys: readonly K[],
  values: readonly V[] | null,
): Entry<K, V>[] {
  const entries: Entry<K, V>[] = [];
  for (let i = 0; i < keys.length; i++) {
    entries.push(new Entry(storedKey(comparer, keys[i]), values?.[i] as V, i));
  }
  return entries;
}

function idleHelpers(): unknown {
  const table = emptyTable<unknown, unknown>(defaultComparer);
  return [new TableIterator(table, KEYS), new TableWriter(table, null), idleBuilders()];
}

/** The trie kept the last entry of each key. Gives it the first one's key and place. */
function settleRepeats<K, V>(trie: Trie<K>, entries: readonly Entry<K, V>[]): Entry<K, V>[] {
  const distinct: Entry<K, V>[] = [];
  entries.forEach(({ key }, place) => {
    const kept = lookup(trie.root, trie.comparer, 2, key, undefined) as Entry<K, V>;
    if (kept.ticket < place) return;
    kept.key = key;
    kept.ticket = place;
    distinct.push(kept);
  });
  return distinct;
}
