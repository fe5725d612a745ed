// Among repeated values, such as flags or the cells of a grid, a few writes can also be read as
// insertions here and removals there. That would shift what lies between, and mislead a merge.
import { isObject, type SequenceEdit } from '@keepsake/core/internal';

type Edit = SequenceEdit<unknown>;
type Reader = (index: number) => unknown;

/** Rewrites runs of edits that keep the length as writes in place, where that is the likelier story. */
export function preferInPlace(edits: Edit[], oldAt: Reader, newAt: Reader): Edit[] {
  if (edits.length < 2) return edits;
  const runs: Edit[][] = [];
  let start = 0;
  let growth = 0;
  edits.forEach(({ removed, inserted }, i) => {
    growth += inserted.length - removed.length;
    if (growth === 0) runs.push(edits.slice(start, (start = i + 1)));
  });
  if (runs.every((run) => run.length === 1)) return edits;

  // A shift explains a few writes among repeated values by chance, so those may be twice as many.
  const all = growth === 0 ? writesFor(runs, 2 * sizeOf(edits), oldAt, newAt) : undefined;
  if (all && new Set(all.map(({ removed }) => removed[0])).size < all.length) return all;
  return runs
    .flatMap((run) => writesFor([run], sizeOf(run), oldAt, newAt) ?? run)
    .concat(edits.slice(start));
}

/** The items that edits remove and insert. */
export function sizeOf(edits: readonly Edit[]): number {
  return edits.reduce((size, edit) => size + edit.removed.length + edit.inserted.length, 0);
}

/** Gives up past `most` writes, and on objects, which tell by their identity that they have moved. */
function writesFor(
  runs: readonly Edit[][],
  most: number,
  oldAt: Reader,
  newAt: Reader,
): Edit[] | undefined {
  const writes: Edit[] = [];
  for (const run of runs) {
    const last = run.at(-1)!;
    if (run.length === 1) {
      writes.push(last);
      continue;
    }
    if (run.some(({ removed }) => removed.some(isObject))) return undefined;
    for (let index = run[0].index; index < last.index + last.inserted.length; index++) {
      const [old, item] = [oldAt(index), newAt(index)];
      if (Object.is(old, item)) continue;
      if (writes.push({ index, removed: [old], inserted: [item] }) > most) return undefined;
    }
  }
  return writes;
}
