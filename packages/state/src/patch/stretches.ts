// Chooses how a patch spells each changed stretch of a sequence: as a splice, or item by item.
import { isObject, type SequenceEdit } from '@keepsake/core/internal';
import { isFixed } from '../containers/layout';
import { idReader } from './row-ids';
import { lineUp, pairUp, type Stretch } from './rows';
import { sequenceEdits } from './sequence-edits';

/** Where at most one item in so many has moved, the others may still be copies. */
const FEW_MOVED = 4;

/**
 * The paired stretches are to be written item by item. They include gaps that keep their length,
 * even between different rows: writing the fields that differ is shorter than a splice of both rows.
 */
export function stretchesBetween(before: unknown, after: unknown): Stretch[] {
  const edits = sequenceEdits(before, after);
  if (isFixed(before)) return edits.map((edit) => stretchOf(edit, true));
  const isMoved = movedIn(edits);
  const idOf = idReader();
  const stretches: Stretch[] = [];
  for (const edit of edits) {
    const { removed, inserted } = edit;
    if (inserted.filter(isMoved).length * FEW_MOVED > inserted.length) {
      // A splice keeps the items that moved shared with the old version.
      stretches.push(stretchOf(edit, false));
    } else if (removed.length * inserted.length <= 1 || !removed.some(isObject)) {
      stretches.push(stretchOf(edit, removed.length === inserted.length));
    } else {
      for (const part of lineUp(edit, idOf)) {
        if (part.removed.length === part.inserted.length) stretches.push(stretchOf(part, true));
        else for (const piece of pairUp(part, idOf)) stretches.push(piece);
      }
    }
  }
  return stretches;
}

function stretchOf(
  { index, removed, inserted }: SequenceEdit<unknown>,
  isPaired: boolean,
): Stretch {
  return { index, removed, inserted, isPaired };
}

/** Tells which objects the edits take out of a sequence. */
function movedIn(edits: readonly SequenceEdit<unknown>[]): (item: unknown) => boolean {
  const objects = new Set<unknown>();
  for (const { removed } of edits)
    for (const item of removed) if (isObject(item)) objects.add(item);
  return (item) => objects.has(item);
}
