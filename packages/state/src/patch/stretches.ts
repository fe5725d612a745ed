// What became of each changed stretch of a sequence. Patches and merging both start from this.
import { isObject, type SequenceEdit } from '@keepsake/core/internal';
import { isFixed } from '../containers/layout';
import { fingerprintOf, idOf, likeness, MIN_LIKENESS } from './likeness';
import { editsBetween, sequenceEdits } from './sequence-edits';

export interface Stretch extends SequenceEdit<unknown> {
  /** Whether each item inserted is a copy or a version of the one removed at its place. */
  readonly isPaired: boolean;
}

/** Where at most one item in so many has moved, the others may still be copies. */
const FEW_MOVED = 4;

export function stretchesBetween(before: unknown, after: unknown): Stretch[] {
  const edits = sequenceEdits(before, after);
  const isMoved = movedIn(edits);
  const stretches: Stretch[] = [];
  for (const edit of edits) {
    const { index, removed, inserted } = edit;
    if (isFixed(before)) stretches.push({ index, removed, inserted, isPaired: true });
    // Items that took each other's places are unrelated, and a splice keeps them shared.
    else if (inserted.filter(isMoved).length * FEW_MOVED > inserted.length)
      stretches.push({ index, removed, inserted, isPaired: false });
    else if (removed.length * inserted.length > 1 && removed.some(isObject))
      pairCopies(edit, stretches);
    else stretches.push({ index, removed, inserted, isPaired: removed.length === inserted.length });
  }
  return stretches;
}

/** Tells which objects the edits take out of a sequence. */
function movedIn(edits: readonly SequenceEdit<unknown>[]): (item: unknown) => boolean {
  const objects = new Set<unknown>();
  for (const { removed } of edits)
    for (const item of removed) if (isObject(item)) objects.add(item);
  return (item) => objects.has(item);
}

/** Lines up items that look alike, as those of a page that was fetched again do. */
function pairCopies(
  { index, removed, inserted }: SequenceEdit<unknown>,
  stretches: Stretch[],
): void {
  let x = 0;
  let y = 0;
  const take = (removals: number, insertions: number): void => {
    if (removals + insertions === 0) return;
    stretches.push({
      index: index + y,
      removed: removed.slice(x, (x += removals)),
      inserted: inserted.slice(y, (y += insertions)),
      isPaired: removals === insertions,
    });
  };
  const [mine, theirs] = labelsOf(removed, inserted);
  for (const gap of editsBetween(mine, theirs)) {
    take(gap.index - y, gap.index - y);
    const [removals, insertions] = [gap.removed.length, gap.inserted.length];
    // Where the counts differ, the items at either end may still be versions of each other.
    let front = 0;
    let back = 0;
    while (removals !== insertions && front + back < Math.min(removals, insertions)) {
      const first = likeness(removed[x + front], inserted[y + front]);
      const last = likeness(removed[x + removals - back - 1], inserted[y + insertions - back - 1]);
      if (Math.max(first, last) < MIN_LIKENESS) break;
      if (first >= last) front++;
      else back++;
    }
    take(front, front);
    take(removals - front - back, insertions - front - back);
    take(back, back);
  }
  take(removed.length - x, inserted.length - y);
}

/** What to line items up by: their ids if those tell them apart and some recur, and else their contents. */
function labelsOf(removed: readonly unknown[], inserted: readonly unknown[]): unknown[][] {
  const [oldIds, newIds] = [removed.map(idOf), inserted.map(idOf)];
  const known = new Set(oldIds);
  const areUsable =
    known.size === removed.length && !known.has(undefined) && newIds.some((id) => known.has(id));
  return areUsable ? [oldIds, newIds] : [removed.map(fingerprintOf), inserted.map(fingerprintOf)];
}
