// Both sides' changes to a sequence, put so that the same change looks the same from both, in groups
// of those that overlap. A row that has an id or has moved is *followed*: it gets hunks of its own.
import { haveSameData, isObject } from '@keepsake/core/internal';
import { fingerprintOf } from '../patch/likeness';
import { type IdOf } from '../patch/row-ids';
import { readerOf } from '../patch/sequence-edits';
import { haveSameItems, type Sides } from './merger';
import { changesOf, type Group, type Hunk } from './side-changes';
import { MAX_JUMP } from './undone-moves';

export function groupsOf(versions: Sides, idOf: IdOf): Group[] {
  const groups = groupChanges(versions, idOf, false);
  return mayHideMove(groups, idOf) ? groupChanges(versions, idOf, true) : groups;
}

function groupChanges(
  { base, mine, theirs }: Sides,
  idOf: IdOf,
  followsContents: boolean,
): Group[] {
  const sides = [
    changesOf(base, mine, true, idOf, followsContents),
    changesOf(base, theirs, false, idOf, followsContents),
  ];
  const baseAt = readerOf(base);
  const [ours, others] = isolateFollowed(sides, idOf, baseAt);
  return overlapping([...splitAtInsertions(ours, others), ...splitAtInsertions(others, ours)]);
}

/** Hunks that merely touch stay apart, but for two insertions at one place. */
function overlapping(hunks: Hunk[]): Group[] {
  const isInsertion = (hunk: Hunk): boolean => hunk.removed.length === 0;
  hunks.sort((a, b) => a.start - b.start || Number(isInsertion(b)) - Number(isInsertion(a)));
  const groups: Hunk[][] = [];
  let end = -1;
  for (const hunk of hunks) {
    const group = groups.at(-1);
    if (hunk.start < end || (isInsertion(hunk) && group?.[0].start === hunk.start))
      group!.push(hunk);
    else groups.push([hunk]);
    end = Math.max(end, hunk.start + hunk.removed.length);
  }
  return groups;
}

/**
 * Whether the sides meet at an item without an id that one of them both removes and inserts, or both
 * have such items close together. Only then does it matter whether those are moves.
 */
function mayHideMove(groups: readonly Group[], idOf: IdOf): boolean {
  const hunks = groups.flat();
  if (!haveNeighbours(hunks)) return false;
  const labelsOf = (items: readonly unknown[]): number[] =>
    items.filter((item) => idOf(item) === undefined).map(fingerprintOf);
  const [theirs, mine] = [false, true].map((isMine) => {
    const own = hunks.filter((hunk) => hunk.isMine === isMine);
    const removed = new Set(own.flatMap((hunk) => labelsOf(hunk.removed)));
    return new Set(own.flatMap((hunk) => labelsOf(hunk.inserted)).filter((n) => removed.has(n)));
  });
  const holdsMoved = ({ isMine, removed, inserted }: Hunk): boolean =>
    labelsOf([...removed, ...inserted]).some((label) => (isMine ? mine : theirs).has(label));
  // Two writes to one cell, as in a list of scores, stay that if either is of a new value.
  const writesNewValue = (hunk: Hunk): boolean => !isObject(hunk.inserted[0]) && !holdsMoved(hunk);
  const isCell = (group: Group): boolean =>
    group.every((hunk) => hunk.isInPlace) && group.some(writesNewValue);
  return (
    groups.some((group) => group.length > 1 && group.some(holdsMoved) && !isCell(group)) ||
    haveNeighbours(hunks.filter(holdsMoved))
  );
}

/** Whether one of my hunks and one of theirs overlap or are a short jump apart. They come in order. */
function haveNeighbours(hunks: readonly Hunk[]): boolean {
  const ends = { mine: -Infinity, theirs: -Infinity };
  return hunks.some(({ isMine, start, removed }) => {
    ends[isMine ? 'mine' : 'theirs'] = start + removed.length;
    return start - ends[isMine ? 'theirs' : 'mine'] <= MAX_JUMP;
  });
}

/**
 * Breaks each hunk that touches a followed row into single removals and one insertion, so that no
 * conflict over a stretch can drop or repeat such a row.
 */
function isolateFollowed(
  sides: readonly Hunk[][],
  idOf: IdOf,
  baseAt: (index: number) => unknown,
): Hunk[][] {
  const bringsFollowed = ({ isInPlace, inserted, sources }: Hunk): boolean =>
    !isInPlace && inserted.some((item, y) => sources![y] !== undefined || idOf(item) !== undefined);
  const bringing = new Set(sides.flat().filter(bringsFollowed));
  const moved = new Set([...bringing].flatMap((hunk) => hunk.sources!));
  const landings = new Set([...bringing].map(({ start, removed }) => start + removed.length));
  const touchesFollowed = (hunk: Hunk): boolean =>
    bringing.has(hunk) ||
    hunk.removed.some(
      (item, x) =>
        moved.has(hunk.start + x) ||
        (x > 0 && landings.has(hunk.start + x)) ||
        idOf(item) !== undefined,
    );
  return sides.map((side) => {
    const hunks: Hunk[] = [];
    for (const hunk of side) {
      const { isMine, start, removed, inserted, isInPlace, sources } = hunk;
      // A primitive has no later versions: a write over one that moved is its removal.
      if (isInPlace && (isObject(removed[0]) || !moved.has(start))) {
        hunks.push(hunk);
      } else if (!touchesFollowed(hunk)) {
        hunks.push(earliest(hunk, hunks.at(-1), baseAt, moved, landings));
      } else {
        removed.forEach((item, x) =>
          hunks.push({ isMine, start: start + x, removed: [item], inserted: [], isInPlace: false }),
        );
        const end = start + removed.length;
        if (inserted.length > 0)
          hunks.push({ isMine, start: end, removed: [], inserted, isInPlace: false, sources });
      }
    }
    return hunks;
  });
}

/**
 * Beside equal items, a removal or an insertion could be at several places. This takes the first,
 * but passes no row that has moved, and no place where a followed row lands.
 */
function earliest(
  hunk: Hunk,
  previous: Hunk | undefined,
  baseAt: (index: number) => unknown,
  moved: ReadonlySet<unknown>,
  landings: ReadonlySet<number>,
): Hunk {
  const { start, removed, inserted } = hunk;
  if (removed.length > 0 && inserted.length > 0) return hunk;
  const items = removed.length > 0 ? removed : inserted;
  // It stays clear of an insertion by the same side, which would then share its place.
  const floor = previous ? previous.start + Math.max(previous.removed.length, 1) : 0;
  let shift = 0;
  for (let at = start; at > floor && !moved.has(at - 1) && !landings.has(at); at--, shift++) {
    // Each step back turns the items round by one.
    const last = items[items.length - 1 - (shift % items.length)];
    if (!haveSameData(baseAt(at - 1), last)) break;
  }
  const slid = items.map((_, i) => (i < shift ? baseAt(start - shift + i) : items[i - shift]));
  return { ...hunk, start: start - shift, [removed.length > 0 ? 'removed' : 'inserted']: slid };
}

/** Where a replacement begins or ends with just what the other side inserted there, that is a hunk too. */
function splitAtInsertions(hunks: readonly Hunk[], others: readonly Hunk[]): Hunk[] {
  const insertions = new Map(
    others.filter(({ removed }) => removed.length === 0).map((hunk) => [hunk.start, hunk.inserted]),
  );
  return hunks.flatMap((hunk): Hunk | Hunk[] => {
    const { isMine, start, removed, inserted } = hunk;
    if (removed.length === 0) return hunk;
    for (const at of [start, start + removed.length]) {
      const { length } = insertions.get(at) ?? inserted;
      if (length >= inserted.length) continue;
      const rest = inserted.slice();
      const shared = rest.splice(at === start ? 0 : -length, length);
      if (!haveSameItems(shared, insertions.get(at)!)) continue;
      const isInPlace = removed.length === 1 && rest.length === 1;
      return [
        { isMine, start: at, removed: [], inserted: shared, isInPlace: false },
        { isMine, start, removed, inserted: rest, isInPlace },
      ];
    }
    return hunk;
  });
}
