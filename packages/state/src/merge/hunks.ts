// Each side's changes to a sequence, put so that the same change looks the same from both.
import { childOf, isFlat } from '../containers/children';
import { isUnchanged } from '../patch/diff';
import { idOf, likeness, MIN_LIKENESS } from '../patch/likeness';
import { stretchesBetween } from '../patch/stretches';
import { areSame, isSame, type Sides } from './merger';

/** The items of the base from `start` on give way to `inserted`. */
export interface Hunk {
  readonly isMine: boolean;
  readonly start: number;
  readonly removed: readonly unknown[];
  readonly inserted: readonly unknown[];
  /** Whether it is one item, changed in place. */
  readonly isInPlace: boolean;
}

/** Mine, then theirs. */
export function hunksOf({ base, mine, theirs }: Sides): Hunk[] {
  const items = isFlat(base, 'sequence') ? Array.from(base as unknown[]) : base;
  const baseAt = (index: number): unknown => childOf(items, 'sequence', index);
  const ours = changesOf(base, mine, true, baseAt);
  const others = changesOf(base, theirs, false, baseAt);
  return [...splitAtInsertions(ours, others), ...splitAtInsertions(others, ours)];
}

function hunkOf(
  isMine: boolean,
  start: number,
  removed: readonly unknown[],
  inserted: readonly unknown[],
  isPaired: boolean,
): Hunk {
  const isInPlace = isPaired && !isAnother(removed[0], inserted[0]);
  return { isMine, start, removed, inserted, isInPlace };
}

function isAnother(old: unknown, item: unknown): boolean {
  return !Object.is(idOf(old), idOf(item)) && likeness(old, item) < MIN_LIKENESS;
}

function changesOf(
  base: unknown,
  side: unknown,
  isMine: boolean,
  baseAt: (index: number) => unknown,
): Hunk[] {
  const hunks: Hunk[] = [];
  let growth = 0;
  for (const { index, removed, inserted, isPaired } of stretchesBetween(base, side)) {
    const start = index - growth;
    growth += inserted.length - removed.length;
    if (!isPaired) {
      hunks.push(earliest(hunkOf(isMine, start, removed, inserted, false), hunks.at(-1), baseAt));
      continue;
    }
    for (let i = 0; i < removed.length; i++) {
      if (!isUnchanged(removed[i], inserted[i]))
        hunks.push(hunkOf(isMine, start + i, [removed[i]], [inserted[i]], true));
    }
  }
  return hunks;
}

/** Beside equal items, a removal or an insertion could be at several places. This takes the first. */
function earliest(
  hunk: Hunk,
  previous: Hunk | undefined,
  baseAt: (index: number) => unknown,
): Hunk {
  const { start, removed, inserted } = hunk;
  if (removed.length > 0 && inserted.length > 0) return hunk;
  const items = removed.length > 0 ? removed : inserted;
  // It stays clear of an insertion by the same side, which would then share its place.
  const floor = previous ? previous.start + Math.max(previous.removed.length, 1) : 0;
  let shift = 0;
  while (
    start - shift > floor &&
    isSame(baseAt(start - shift - 1), items.at(~(shift % items.length)))
  )
    shift++;
  const slid = items.map((_, i) => (i < shift ? baseAt(start - shift + i) : items[i - shift]));
  return { ...hunk, start: start - shift, [removed.length > 0 ? 'removed' : 'inserted']: slid };
}

/** Where a replacement begins or ends with just what the other side inserted there, that is a hunk too. */
function splitAtInsertions(hunks: readonly Hunk[], others: readonly Hunk[]): Hunk[] {
  const insertions = new Map(
    others.filter(({ removed }) => removed.length === 0).map((hunk) => [hunk.start, hunk.inserted]),
  );
  return hunks.flatMap((hunk) => {
    const { isMine, start, removed, inserted } = hunk;
    if (removed.length === 0) return hunk;
    for (const at of [start, start + removed.length]) {
      const { length } = insertions.get(at) ?? inserted;
      if (length >= inserted.length) continue;
      const rest = inserted.slice();
      const shared = rest.splice(at === start ? 0 : -length, length);
      if (!areSame(shared, insertions.get(at)!)) continue;
      const isPaired = removed.length === 1 && rest.length === 1;
      return [
        hunkOf(isMine, at, [], shared, false),
        hunkOf(isMine, start, removed, rest, isPaired),
      ];
    }
    return hunk;
  });
}
