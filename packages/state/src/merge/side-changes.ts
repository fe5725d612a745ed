// Reads what one side did to a sequence, by the rule in `patch/rows.ts`.
import { haveSameData, isObject, type SequenceEdit } from '@keepsake/core/internal';
import { fingerprintOf } from '../patch/likeness';
import { type IdOf } from '../patch/row-ids';
import { findMoves, lineUp, pairUp, type Placed, type Stretch } from '../patch/rows';
import { clustersOf, joined, MIN_GAP, readerOf, sequenceEdits } from '../patch/sequence-edits';

/** The items of the base from `start` on give way to `inserted`. */
export interface Hunk {
  readonly isMine: boolean;
  readonly start: number;
  readonly removed: readonly unknown[];
  readonly inserted: readonly unknown[];
  /** Whether it is one item, changed in place. */
  readonly isInPlace: boolean;
  /** For each inserted item that was moved here, its index in the base. */
  readonly sources?: readonly (number | undefined)[] | undefined;
}

/** Hunks of both sides that overlap, or a hunk that overlaps none. */
export type Group = readonly Hunk[];

type Edit = SequenceEdit<unknown>;

/**
 * One side's hunks, in order.
 *
 * @param followsContents Whether to look for the moves of items without ids too, which is O(n).
 */
export function changesOf(
  base: unknown,
  side: unknown,
  isMine: boolean,
  idOf: IdOf,
  followsContents: boolean,
): Hunk[] {
  const identify = followsContents ? withOwnIds(base, side, idOf) : idOf;
  const edits = joinAroundMoves(sequenceEdits(base, side), side, identify);
  const stretches = edits.flatMap((edit) => lineUp(edit, identify));
  const [left, entered] = placesIn(stretches.map(withoutPairs));
  const moves = findMoves(left, entered, identify);
  const sourceOf = new Map(moves.map(([from, to]) => [to.index, from.index]));
  const moved = new Set(sourceOf.values());

  const hunks: Hunk[] = [];
  let growth = 0;
  for (const stretch of stretches) {
    const parts = stretch.isPaired
      ? [stretch]
      : pairUp(stretch, idOf, [
          [...stretch.removed.keys()].filter((x) => !moved.has(stretch.index - growth + x)),
          [...stretch.inserted.keys()].filter((y) => !sourceOf.has(stretch.index + y)),
        ]);
    for (const { index, removed, inserted, isPaired } of parts) {
      const start = index - growth;
      growth += inserted.length - removed.length;
      if (!isPaired) {
        const sources = inserted.map((_, y) => sourceOf.get(index + y));
        hunks.push({ isMine, start, removed, inserted, isInPlace: false, sources });
        continue;
      }
      removed.forEach((old, i) => {
        if (haveSameData(old, inserted[i])) return;
        hunks.push({
          isMine,
          start: start + i,
          removed: [old],
          inserted: [inserted[i]],
          isInPlace: true,
        });
      });
    }
  }
  return hunks;
}

function withoutPairs(stretch: Stretch): Edit {
  return stretch.isPaired ? { index: stretch.index, removed: [], inserted: [] } : stretch;
}

/** The items that `edits` remove, with their old indices, and those that they insert, with their new. */
function placesIn(edits: readonly Edit[]): [left: Placed[], entered: Placed[]] {
  const left: Placed[] = [];
  const entered: Placed[] = [];
  for (const { index, removed, inserted } of edits) {
    const start = index - (entered.length - left.length);
    removed.forEach((item, x) => left.push({ index: start + x, item }));
    inserted.forEach((item, y) => entered.push({ index: index + y, item }));
  }
  return [left, entered];
}

/**
 * Edits are found by identity, so a row that jumped over some edited rows looks as if it had stayed,
 * and they had moved. Joining such edits lets `lineUp` choose again, by id.
 */
function joinAroundMoves(edits: Edit[], side: unknown, idOf: IdOf): Edit[] {
  if (edits.length < 2) return edits;
  const crossing = edits.map((edit) => {
    const [olds, news] = [edit.removed, edit.inserted].map((items) => new Set(items.map(idOf)));
    return {
      index: edit.index,
      removed: edit.removed.filter((item) => !news.has(idOf(item))),
      inserted: edit.inserted.filter((item) => !olds.has(idOf(item))),
    };
  });
  const { length } = findMoves(...placesIn(crossing), idOf);
  if (length === 0) return edits;
  const itemAt = readerOf(side);
  return clustersOf(edits, Math.min(length + 1, MIN_GAP)).map((cluster) => joined(cluster, itemAt));
}

/**
 * Extends `idOf` to items without an id that are in both versions, and only once in each. Such an
 * item can be followed as it moves, which a repeated one, such as a flag, cannot. O(n).
 */
function withOwnIds(base: unknown, side: unknown, idOf: IdOf): IdOf {
  const ownIds = new Map<unknown, object>();
  const [olds, news] = [base, side].map((version) =>
    Array.from(version as unknown[], (item, index) => ({ index, item })).filter(
      ({ item }) => idOf(item) === undefined,
    ),
  );
  const byIdentity = (item: unknown): unknown => item;
  const byContents = (item: unknown): unknown => (isObject(item) ? fingerprintOf(item) : undefined);
  for (const labelOf of [byIdentity, byContents]) {
    for (const [from, to] of findMoves(olds, news, labelOf)) {
      if (haveSameData(from.item, to.item)) ownIds.set(from.item, from).set(to.item, from);
    }
  }
  return (item) => ownIds.get(item) ?? idOf(item);
}
