// Among repeated values, such as flags or the cells of a grid, a few writes can also be read as
// insertions here and removals there. That would shift what lies between, and mislead a merge.
import { isObject, type SequenceEdit } from '@keepsake/core/internal';

type Edit = SequenceEdit<unknown>;
type Reader = (index: number) => unknown;

/** Rewrites each run of edits that keeps the length as writes in place, if that takes no more of them. */
export function preferInPlace(edits: Edit[], oldAt: Reader, newAt: Reader): Edit[] {
  if (edits.length < 2) return edits;
  const runs: Edit[][] = [];
  let start = 0;
  let growth = 0;
  edits.forEach(({ removed, inserted }, i) => {
    growth += inserted.length - removed.length;
    if (growth !== 0) return;
    const run = edits.slice(start, (start = i + 1));
    runs.push((run.length > 1 && writesFor(run, oldAt, newAt)) || run);
  });
  return [...runs, edits.slice(start)].flat();
}

function writesFor(run: readonly Edit[], oldAt: Reader, newAt: Reader): Edit[] | undefined {
  if (run.some(({ removed }) => removed.some(isObject))) return undefined;
  const most = run.reduce((count, edit) => count + edit.removed.length + edit.inserted.length, 0);
  const last = run.at(-1)!;
  const writes: Edit[] = [];
  for (let index = run[0].index; index < last.index + last.inserted.length; index++) {
    const [old, item] = [oldAt(index), newAt(index)];
    if (Object.is(old, item)) continue;
    if (writes.push({ index, removed: [old], inserted: [item] }) > most) return undefined;
  }
  return writes;
}
