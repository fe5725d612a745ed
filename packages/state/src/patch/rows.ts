// Which row is which, between two versions of a sequence. Patches and merges both go by this rule.
// Of the items that an edit removes and inserts, two are the same row if, in this order:
//   1. They have one id, or are copies of each other. `lineUp` finds those that stayed in order,
//      and `findMoves` the others.
//   2. They lie in one gap between those, agree in at least half of their fields, and are more
//      like each other than like any other row there (`pairUp`).
//   3. They are at one place in what is left of a gap that kept its length (`pairUp` too).
// Rows with different ids are never the same row.
import { combine, isObject, type SequenceEdit } from '@keepsake/core/internal';
import { fingerprintOf, likeness } from './likeness';
import { longestRise } from './longest-rise';
import { haveDifferentIds, type IdOf } from './row-ids';
import { editsBetween } from './sequence-edits';

export interface Stretch extends SequenceEdit<unknown> {
  /** Whether each item inserted is a version of the one removed at its place. If not, it is a gap. */
  readonly isPaired: boolean;
}

const MIN_LIKENESS = 1 / 2;

/** In a gap with more possible pairs, only rows equally far from one of its ends are compared. */
const MAX_PAIRS = 256;

/** Cuts an edit into the runs whose ids or contents match, and the gaps between them. */
export function lineUp(edit: SequenceEdit<unknown>, idOf: IdOf): Stretch[] {
  const { removed, inserted } = edit;
  const cutter = new Cutter(edit);
  if (removed.length === 1 && inserted.length === 1) {
    const id = idOf(removed[0]);
    return cutter.finish(id !== undefined && Object.is(id, idOf(inserted[0])));
  }
  if (inserted.length === 0 || !removed.some((item) => isObject(item) || idOf(item) !== undefined))
    return cutter.finish(false);
  const [before, after] = labelsOf(removed, inserted, idOf);
  for (const gap of editsBetween(before, after)) {
    cutter.cut(gap.index - cutter.y, gap.index - cutter.y, true);
    cutter.cut(gap.removed.length, gap.inserted.length, false);
  }
  return cutter.finish(true);
}

/** A number for each row: from its id where no other row has that, and else from its contents. */
function labelsOf(
  removed: readonly unknown[],
  inserted: readonly unknown[],
  idOf: IdOf,
): number[][] {
  const numbers = new Map<unknown, number>();
  const repeated = new Set<number>();
  const idNumbers = [removed, inserted].map((rows) => {
    const seen = new Set<number>();
    return rows.map((row) => {
      const id = idOf(row);
      if (id === undefined) return 0;
      let number = numbers.get(id);
      if (number === undefined) numbers.set(id, (number = numbers.size + 1));
      (seen.has(number) ? repeated : seen).add(number);
      return number;
    });
  });
  // Fingerprints are integers, so the half keeps ids apart from them.
  return [removed, inserted].map((rows, side) =>
    idNumbers[side].map((number, i) =>
      number > 0 && !repeated.has(number) ? number + 0.5 : combine(number, fingerprintOf(rows[i])),
    ),
  );
}

/** An item, with its index in its version. */
export interface Placed {
  readonly index: number;
  readonly item: unknown;
}

/** Pairs each item that left a gap with the one that entered a gap, where only they have their label. */
export function findMoves(
  left: readonly Placed[],
  entered: readonly Placed[],
  labelOf: (item: unknown) => unknown,
): [from: Placed, to: Placed][] {
  if (left.length === 0 || entered.length === 0) return [];
  const [sources, targets] = [left, entered].map((places) => {
    const byLabel = new Map<unknown, Placed | undefined>();
    for (const place of places) {
      const label = labelOf(place.item);
      if (label !== undefined) byLabel.set(label, byLabel.has(label) ? undefined : place);
    }
    return byLabel;
  });
  const moves: [Placed, Placed][] = [];
  for (const [label, from] of sources) {
    const to = targets.get(label);
    if (from && to) moves.push([from, to]);
  }
  return moves;
}

/** The offsets of the items that a gap removes, and of those that it inserts. */
export type Offsets = readonly [removed: readonly number[], inserted: readonly number[]];

/** Cuts a gap into the rows that were edited and the rest. Only those in `free` can be paired. */
export function pairUp(gap: Stretch, idOf: IdOf, free?: Offsets): Stretch[] {
  const { removed, inserted } = gap;
  if (removed.length === 0 || inserted.length === 0) return [gap];
  const [xs, ys] = free ?? [[...removed.keys()], [...inserted.keys()]];
  const [olds, news] = [xs.map((x) => removed[x]), ys.map((y) => inserted[y])];
  const cutter = new Cutter(gap);
  const pair = (i: number, j: number): void => {
    cutter.cut(xs[i] - cutter.x, ys[j] - cutter.y, false);
    cutter.cut(1, 1, true);
  };
  let i = 0;
  let j = 0;
  for (const [nextI, nextJ] of [...alikePairs(olds, news, idOf), [olds.length, news.length]]) {
    if (nextI - i === nextJ - j) {
      for (; i < nextI; i++, j++) {
        if (idOf(olds[i]) === undefined && idOf(news[j]) === undefined) pair(i, j);
      }
    }
    if (nextI < olds.length) pair(nextI, nextJ);
    [i, j] = [nextI + 1, nextJ + 1];
  }
  return cutter.finish(false);
}

/** The indices of the rows that look more like each other than like any other, in order. */
function alikePairs(olds: unknown[], news: unknown[], idOf: IdOf): [number, number][] {
  const growth = news.length - olds.length;
  const everyRow = olds.length * news.length <= MAX_PAIRS ? [...news.keys()] : undefined;
  const [bestOfOld, bestOfNew] = [new Map<number, Best>(), new Map<number, Best>()];
  olds.forEach((old, i) => {
    if (!isObject(old)) return;
    for (const j of everyRow ?? (growth === 0 ? [i] : [i, i + growth])) {
      const score = haveDifferentIds(old, news[j], idOf) ? 0 : likeness(old, news[j]);
      if (score < MIN_LIKENESS) continue;
      offer(bestOfOld, i, j, score);
      offer(bestOfNew, j, i, score);
    }
  });
  const targets = [...bestOfOld].flatMap(([i, { match }]) =>
    match !== undefined && bestOfNew.get(match)!.match === i ? match : [],
  );
  return longestRise(targets)
    .reverse()
    .map((j) => [bestOfNew.get(j)!.match!, j]);
}

/** A row's closest likeness, and the row that has it. In a tie there is none. */
interface Best {
  readonly score: number;
  readonly match: number | undefined;
}

function offer(bests: Map<number, Best>, row: number, match: number, score: number): void {
  const best = bests.get(row)?.score ?? 0;
  if (score >= best) bests.set(row, { score, match: score > best ? match : undefined });
}

/** Cuts an edit into stretches, from its front. */
class Cutter {
  /** How many removed items are cut off. */
  x = 0;
  /** How many inserted items are cut off. */
  y = 0;
  private readonly stretches: Stretch[] = [];

  constructor(private readonly edit: SequenceEdit<unknown>) {}

  cut(removals: number, insertions: number, isPaired: boolean): void {
    if (removals + insertions === 0) return;
    const { index, removed, inserted } = this.edit;
    this.stretches.push({
      index: index + this.y,
      removed: removed.slice(this.x, (this.x += removals)),
      inserted: inserted.slice(this.y, (this.y += insertions)),
      isPaired,
    });
  }

  finish(isPaired: boolean): Stretch[] {
    this.cut(this.edit.removed.length - this.x, this.edit.inserted.length - this.y, isPaired);
    return this.stretches;
  }
}
