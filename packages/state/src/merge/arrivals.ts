// Merges what the two sides insert, so that a row which both bring appears once.
import { haveSameData } from '@keepsake/core/internal';
import { fingerprintOf } from '../patch/likeness';
import { type IdOf } from '../patch/row-ids';
import { editsBetween } from '../patch/sequence-edits';
import { haveSameItems } from './merger';
import { type Hunk } from './side-changes';

/** An item that one side inserts, or moves to another place. */
export interface Arrival {
  readonly isMine: boolean;
  /** The index of the base's item before which it goes. */
  readonly gap: number;
  readonly item: unknown;
  /** Its index in the base, if it was moved. */
  readonly source: number | undefined;
  /** What the result gets here: the item, its merged version, nothing, or what `resolve` gave. */
  result: readonly unknown[];
  /** The other side's arrival of the same row. */
  twin?: Arrival;
  /** Whether its twin arrives at the same place. */
  isAgreed?: boolean;
}

export function arrivalsOf({ isMine, start, inserted, sources }: Hunk): Arrival[] {
  return inserted.map((item, y) => ({
    isMine,
    gap: start,
    item,
    source: sources?.[y],
    result: [item],
  }));
}

/** Links the two arrivals of each row that both sides move, and of each id that both add. */
export function linkTwins(arrivals: readonly Arrival[], idOf: IdOf): void {
  const [movedByMe, addedByMe] = [new Map<unknown, Arrival>(), new Map<unknown, Arrival>()];
  for (const isMine of [true, false]) {
    for (const arrival of arrivals) {
      if (arrival.isMine !== isMine) continue;
      const mine = arrival.source === undefined ? addedByMe : movedByMe;
      const label = arrival.source ?? idOf(arrival.item);
      const twin = mine.get(label);
      if (isMine && label !== undefined && !twin) mine.set(label, arrival);
      else if (!isMine && twin && !twin.twin) [arrival.twin, twin.twin] = [twin, arrival];
    }
  }
}

/**
 * Puts the arrivals at one place in order. Each side's order holds, and mine go first. Of two equal
 * items without ids, only mine is kept. Twins are both kept, and marked if they fall together.
 */
export function weave(arrivals: readonly Arrival[]): readonly Arrival[] {
  const mine = arrivals.filter(({ isMine }) => isMine);
  const theirs = arrivals.filter(({ isMine }) => !isMine);
  if (mine.length === 0 || theirs.length === 0) return arrivals;

  const isCopy = haveSameItems(mine.map(itemOf), theirs.map(itemOf));
  const labelOf = (arrival: Arrival, i: number): unknown => {
    if (arrival.twin) return arrival.isMine ? arrival : arrival.twin;
    if (arrival.source !== undefined) return arrival;
    return isCopy ? i : fingerprintOf(arrival.item);
  };
  const woven: Arrival[] = [];
  let x = 0;
  let y = 0;
  const takeMatches = (end: number): void => {
    while (y < end) {
      const [ours, other] = [mine[x++], theirs[y++]];
      woven.push(ours);
      if (ours.twin) ours.isAgreed = other.isAgreed = true;
      if (ours.twin || !haveSameData(ours.item, other.item)) woven.push(other);
    }
  };
  for (const { index, removed, inserted } of editsBetween(mine.map(labelOf), theirs.map(labelOf))) {
    takeMatches(index);
    const rest = [
      ...mine.slice(x, (x += removed.length)),
      ...theirs.slice(y, (y += inserted.length)),
    ];
    for (const arrival of rest.sort((a, b) => a.gap - b.gap)) woven.push(arrival);
  }
  takeMatches(theirs.length);
  return woven;
}

function itemOf({ item }: Arrival): unknown {
  return item;
}
