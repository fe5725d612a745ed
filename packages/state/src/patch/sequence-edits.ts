import { diffItems, type SequenceEdit } from '@keepsake/core/internal';
import { isFixed, writesOf, type Collection } from '../containers/layout';
import { diffAtAnchors } from './anchors';
import { preferInPlace, sizeOf } from './in-place';

type Edit = SequenceEdit<unknown>;

/** Edits of no more items than this are the shortest that there are. */
const MAX_EXACT = 256;

/** Fewer matches than this between two edits may be there by chance. */
export const MIN_GAP = 32;

/** In items. A chance match is not worth an edit more. */
const EDIT_COST = 3;

interface Diffable {
  diff(other: unknown): Edit[];
}

/** The edits between two sequences of one kind, whose items are compared by identity. */
export function sequenceEdits(before: unknown, after: unknown): Edit[] {
  const writes = writesOf(before);
  if (writes === 'index' || writes === 'copy') {
    const [oldAt, newAt] = [readerOf(before), readerOf(after)];
    return preferInPlace(tightened((before as Diffable).diff(after), newAt), oldAt, newAt);
  }
  const [removed, inserted] =
    writes === 'top'
      ? unsharedTops(before as Collection, after as Collection)
      : [Array.from(before as unknown[]), Array.from(after as unknown[])];
  if (isFixed(before)) return [{ index: 0, removed, inserted }];
  return preferInPlace(
    editsBetween(removed, inserted),
    (index) => removed[index],
    (index) => inserted[index],
  );
}

/** Reads a sequence by index. One that would have to be walked is copied, at the first read. */
export function readerOf(sequence: unknown): (index: number) => unknown {
  const writes = writesOf(sequence);
  if (writes === 'index' || writes === 'copy')
    return (index) => (sequence as Collection).get(index);
  let items = Array.isArray(sequence) ? sequence : undefined;
  return (index) => (items ??= Array.from(sequence as unknown[]))[index];
}

export function editsBetween(before: unknown[], after: unknown[]): Edit[] {
  const edits: Edit[] = [];
  diffItems(before, after, 0, edits);
  return tightened(edits, (index) => after[index]);
}

/** Looks again at each large cluster of edits. `itemAt` reads the sequence that they lead to. */
function tightened(edits: Edit[], itemAt: (index: number) => unknown): Edit[] {
  if (sizeOf(edits) <= MAX_EXACT) return edits;
  return clustersOf(edits, MIN_GAP).flatMap((cluster) => {
    const size = sizeOf(cluster);
    if (size <= MAX_EXACT) return cluster;
    const { index: start, removed: before, inserted: after } = joined(cluster, itemAt);
    if (before.length === 0 || after.length === 0) return cluster;
    const anchored = diffAtAnchors(before, after, start);
    const saved = size - sizeOf(anchored);
    return saved > EDIT_COST * (anchored.length - cluster.length) ? anchored : cluster;
  });
}

/** One edit for all of `cluster`, which removes and inserts again the items between its edits. */
export function joined(cluster: readonly Edit[], itemAt: (index: number) => unknown): Edit {
  const start = cluster[0].index;
  const before: unknown[] = [];
  const after: unknown[] = [];
  for (const { index, removed, inserted } of cluster) {
    while (start + after.length < index) {
      const item = itemAt(start + after.length);
      before.push(item);
      after.push(item);
    }
    for (const item of removed) before.push(item);
    for (const item of inserted) after.push(item);
  }
  return { index: start, removed: before, inserted: after };
}

/** Groups the edits that are fewer than `gap` items apart. */
export function clustersOf(edits: readonly Edit[], gap: number): Edit[][] {
  const clusters: Edit[][] = [];
  let end = -Infinity;
  for (const edit of edits) {
    if (edit.index - end < gap) clusters.at(-1)!.push(edit);
    else clusters.push([edit]);
    end = edit.index + edit.inserted.length;
  }
  return clusters;
}

/** The items above the cell from which two stacks share the rest. */
function unsharedTops(before: Collection, after: Collection): [unknown[], unknown[]] {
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
  return [removed, inserted];
}
