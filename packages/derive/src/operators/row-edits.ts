// Every two neighbours in the list have been compared, and found in order. An edit keeps that true,
// or gives up. So even if a bad row confuses the comparator, the list is right once that row is mended.
import { ABSENT } from '@keepsake/core/internal';
import { type Change } from '../changes';
import { reuseIfIdenticalInside } from '../reuse';
import { Rows, type Lists } from '../rows';
import { type EntryOrder } from './entry-order';
import { mergeChanges } from './merge-changes';

/** One edit takes about as long as a merge takes for this many rows. */
const ROWS_PER_EDIT = 64;
/** Up to this many changes are always edits, which share most of the old lists. */
const FEW_CHANGES = 8;

/** The rows after `changes`, or `undefined` if they have to be put in order afresh. */
export function withChanges(
  rows: Rows,
  changes: readonly Change[],
  order: EntryOrder,
): Rows | undefined {
  if (changes.length === 0) return rows;
  if (changes.length > FEW_CHANGES && changes.length * ROWS_PER_EDIT > rows.size) {
    const merged = mergeChanges(rows.arrays, changes, order);
    if (!merged || order.isDoubtful) return undefined;
    rows.dropArrays();
    return Rows.ofArrays(merged).reusing(rows);
  }
  const old = rows.lists;
  rows.dropArrays();
  let lists: Lists | undefined = old;
  for (const change of changes) {
    lists = withChange(lists, change, order);
    if (!lists || order.isDoubtful) return undefined;
  }
  if (changes.length === 1) return Rows.ofLists(lists);
  // Two entries may have traded their values, or each may have moved and kept its place.
  return Rows.ofLists({
    values: reuseIfIdenticalInside(old.values, lists.values),
    keys: reuseIfIdenticalInside(old.keys, lists.keys),
  });
}

/** The rows after one change, or `undefined` if the comparator contradicts their order. */
function withChange(
  rows: Lists,
  { key, before, after }: Change,
  order: EntryOrder,
): Lists | undefined {
  const { values, keys } = rows;
  let from = -1;
  if (before !== ABSENT) {
    from = search(rows, key, before, order);
    if (from < 0) return undefined;
    if (after !== ABSENT && order.ofValues(before, after) === 0) {
      const replaced = { values: values.set(from, after), keys };
      if (followsInOrder(replaced, from, order) && followsInOrder(replaced, from + 1, order))
        return replaced;
    }
    rows = { values: values.removeAt(from), keys: keys.removeAt(from) };
    if (!followsInOrder(rows, from, order)) return undefined;
  }
  if (after === ABSENT) return rows;
  const to = ~search(rows, key, after, order);
  if (to < 0) return undefined;
  if (to === from) return { values: values.set(to, after), keys };
  return { values: rows.values.insert(to, after), keys: rows.keys.insert(to, key) };
}

/** Whether the row at `index` belongs after the row before it. True if either is missing. */
function followsInOrder({ values, keys }: Lists, index: number, order: EntryOrder): boolean {
  if (index === 0 || index === values.size) return true;
  const byValue = order.ofValues(values.get(index - 1), values.get(index));
  return (byValue || order.ofKeys(keys.get(index - 1), keys.get(index))) < 0;
}

/** The index of an entry, or `~index` for the place where it belongs. */
function search({ values, keys }: Lists, key: unknown, value: unknown, order: EntryOrder): number {
  let low = 0;
  let high = values.size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const side = order.ofValues(values.get(middle), value) || order.ofKeys(keys.get(middle), key);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle;
  }
  return ~low;
}
