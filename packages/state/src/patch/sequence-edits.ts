import { diffItems, type SequenceEdit } from '@keepsake/core/internal';
import { kindOf, type Collection } from '../containers/layout';

interface Diffable {
  diff(other: unknown): SequenceEdit<unknown>[];
}

/** The edits between two sequences of one kind, whose items are compared by identity. */
export function sequenceEdits(before: unknown, after: unknown): SequenceEdit<unknown>[] {
  const kind = kindOf(before);
  if (kind === 'ImmutableList' || kind === 'ImmutableArray')
    return (before as Diffable).diff(after);
  if (kind === 'ImmutableStack') return stackEdits(before as Collection, after as Collection);
  const removed = Array.from(before as unknown[]);
  const inserted = Array.from(after as unknown[]);
  return kind === 'Tuple' ? [{ index: 0, removed, inserted }] : editsBetween(removed, inserted);
}

function editsBetween(before: unknown[], after: unknown[]): SequenceEdit<unknown>[] {
  const edits: SequenceEdit<unknown>[] = [];
  diffItems(before, after, 0, edits);
  return edits;
}

/** Looks only at the items above the cell from which two stacks share the rest. */
function stackEdits(before: Collection, after: Collection): SequenceEdit<unknown>[] {
  const removed: unknown[] = [];
  const inserted: unknown[] = [];
  while (before !== after && before.size + after.size > 0) {
    if (before.size >= after.size) {
      removed.push(before.peek());
      before = before.pop();
    } else {
      inserted.push(after.peek());
      after = after.pop();
    }
  }
  return editsBetween(removed, inserted);
}
