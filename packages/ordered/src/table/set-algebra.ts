// Merge and set algebra, for two tables under the same comparer. The tries say which entries differ,
// without opening what they share; the tickets then put those few in order.
import { ABSENT, BOTH, MINE, newOwner, THEIRS } from '@keepsake/core/internal';
import { rootOf, combineTries, walkNode, type Trie } from '@keepsake/hamt';
import { buildTable } from './build';
import { diffTables, mismatches } from './diff';
import { TableWriter } from './writer';
import { byTicket, type Entry, type Table } from './table';
import { isWorthRebuilding } from './transform';

type SetTable<T> = Table<T, undefined>;

/** Adds the entries of `theirs`, whose values win. Also visits the keys that only `mine` has. */
export function mergeTables<K, V>(mine: Table<K, V>, theirs: Table<K, V>): Table<K, V> {
  const writer = new TableWriter(mine, newOwner());
  diffTables(mine, theirs, (key, _, value) => {
    if (value !== ABSENT) writer.write(key, value);
  });
  return writer;
}

/** Keeps the given regions, in the order of the native `Set` methods. */
export function combineSets<T>(
  mine: SetTable<T>,
  theirs: SetTable<T>,
  regions: number,
): SetTable<T> {
  if (regions === BOTH) {
    if (mine.size <= theirs.size) return keepCommon(mine, theirs);
    return withKeysOf(keepCommon(theirs, mine), common(mine, theirs));
  }
  const kept =
    regions & BOTH ? mine : keepOnly(mine, exclusive(mine, theirs), () => common(mine, theirs));
  if (!(regions & THEIRS)) return kept;
  const writer = new TableWriter(kept, newOwner());
  for (const key of keysInOrder(exclusive(theirs, mine))) writer.write(key, undefined);
  return writer;
}

/** The entries of `table` whose keys `other` lacks. */
export function exclusive<T>(table: Trie<T>, other: Trie<T>): Trie<T> {
  return combineTries(table, other, MINE);
}

/** The entries of `table` whose keys `other` has. Of two values, the second trie's wins. */
export function common<T>(table: Trie<T>, other: Trie<T>): Trie<T> {
  return combineTries(other, table, BOTH);
}

function keysInOrder<T>(trie: Trie<T>): T[] {
  const entries: Entry<T, undefined>[] = [];
  walkNode<T, Entry<T, undefined>>(rootOf(trie), 2, (entry) => void entries.push(entry));
  return entries.sort(byTicket).map(({ key }) => key);
}

function keepCommon<T>(table: SetTable<T>, other: SetTable<T>): SetTable<T> {
  return keepOnly(table, common(table, other), () => exclusive(table, other));
}

/** Narrows `table` to the entries in `kept`, by building those or by deleting the rest. */
function keepOnly<T>(table: SetTable<T>, kept: Trie<T>, rest: () => Trie<T>): SetTable<T> {
  if (kept.size === table.size) return table;
  if (isWorthRebuilding(table.size - kept.size, kept.size)) {
    return buildTable(table.comparer, keysInOrder(kept), null);
  }
  const writer = new TableWriter(table, newOwner());
  walkNode<T, unknown>(rootOf(rest()), 2, (_, key) => writer.write(key, ABSENT));
  return writer;
}

/** `table` with the keys of the entries in `source`, which has exactly the same members. */
function withKeysOf<T>(table: SetTable<T>, source: Trie<T>): SetTable<T> {
  const writer = new TableWriter(table, newOwner());
  for (const [stored, wanted] of mismatches<T, undefined>(table, source)) {
    if (stored !== ABSENT && wanted !== ABSENT && !Object.is(stored.key, wanted.key)) {
      writer.rekey(stored, wanted.key);
    }
  }
  return writer;
}
