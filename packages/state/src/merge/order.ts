// Merges the order of an ordered map or set, as a sequence of rows whose ids are its keys.
import { areInterchangeable, REBUILD } from '@keepsake/core/internal';
import { type Collection, type Layout } from '../containers/layout';
import { matchEntries, type Matching } from '../patch/match-entries';
import { type MergeChoice, type MergeConflict } from './api';
import { withEntries, type Entry } from './entries';
import { Conflicts, type Sides } from './merger';
import { mergeSequence } from './sequence';

/** Stands for a key in every version. It differs from the base's only to contest a removal. */
interface Row {
  readonly id: number;
  readonly isRestored?: boolean;
}

/** Whether they did more than append and remove, or one side removed a key that the other may have moved. */
export function needsOrderMerged({ base, mine }: Sides<Collection>, changes: Matching): boolean {
  const { added, removed } = changes;
  if (added.some(({ key, index }) => base.has(key) || index !== undefined)) return true;
  // A key that I removed comes back at its old place, if their change to it wins.
  if (changes.kept.some(([key]) => !mine.has(key))) return true;
  return (
    removed.some(({ key }) => mine.has(key)) &&
    matchEntries(base, mine, areInterchangeable).added.some(({ key }) => base.has(key))
  );
}

/**
 * `merged`, whose entries are right, in the merged order. O(n).
 *
 * @param dispute Chooses a side for a key's place, and may change the key's entry.
 */
export function mergeOrder(
  sides: Sides<Collection>,
  merged: Collection,
  layout: Layout,
  dispute: (key: unknown) => [side: 'mine' | 'theirs', entry: Entry | undefined],
): Collection {
  const versions = [sides.base, sides.mine, sides.theirs];
  const keys: unknown[] = [];
  const rows = new Map<unknown, Row>();
  const rowOf = (key: unknown): Row => {
    const stored = versions.find((version) => version.has(key))!.getKey(key);
    if (!rows.has(stored)) rows.set(stored, { id: keys.push(stored) - 1 });
    return rows.get(stored)!;
  };
  const rowsOf = (side: Collection, other: Collection): Row[] =>
    Array.from(side.keys(), (key) =>
      !other.has(key) && sides.base.has(key) && merged.has(key)
        ? { ...rowOf(key), isRestored: true }
        : rowOf(key),
    );
  const entries: Entry[] = [];
  const resolve = ({ mine, theirs }: MergeConflict): MergeChoice => {
    const [{ id }] = [mine, theirs].flat() as Row[];
    // A key that both sides added had no place to lose.
    if (!sides.base.has(keys[id])) return 'mine';
    const [side, entry] = dispute(keys[id]);
    if (entry) entries.push(entry);
    return side;
  };
  const order = mergeSequence(
    {
      base: Array.from(sides.base.keys(), rowOf),
      mine: rowsOf(sides.mine, sides.theirs),
      theirs: rowsOf(sides.theirs, sides.mine),
    },
    {
      conflicts: new Conflicts(resolve),
      idOf: (row) => (row as Row).id,
      child: (_, row) => row.mine,
    },
  ) as Row[];

  const settled = withEntries(merged, layout, entries);
  const present = [...settled.keys()];
  const placed = order
    .filter(({ id }) => settled.has(keys[id]))
    .map(({ id }) => settled.getKey(keys[id]));
  // A member that `resolve` made up has no place yet, and goes last.
  const ordered = [...new Set([...placed, ...present])];
  if (ordered.every((key, i) => Object.is(key, present[i]))) return settled;
  return settled[REBUILD](
    layout === 'set' ? ordered : ordered.map((key) => [key, settled.get(key)]),
  );
}
