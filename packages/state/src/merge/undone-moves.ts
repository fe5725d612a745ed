import { type Arrival } from './arrivals';
import { type Group } from './side-changes';

/** A longer jump is hardly ever undone, and looking at each would be quadratic in a reversal. */
export const MAX_JUMP = 16;

/**
 * One side's move comes to nothing if the other side moves on every row that it jumped over: `a`
 * goes after `b`, and `b` goes to the end. The sides then disagree about where `b` belongs. This
 * gives the index in the base of each such `b`.
 */
export function overtakingRows(groups: readonly Group[], moves: readonly Arrival[]): Set<number> {
  const overtaking = new Set<number>();
  if (moves.length < 2) return overtaking;
  const [theirs, mine] = [false, true].map((isMine) => ({
    gaps: new Map(moves.filter((move) => move.isMine === isMine).map((m) => [m.source, m.gap])),
    vacated: new Set(
      groups
        .flat()
        .filter((hunk) => hunk.isMine === isMine && !hunk.isInPlace)
        .flatMap(({ start, removed }) => removed.map((_, x) => start + x)),
    ),
  }));
  for (const { isMine, source = 0, gap } of moves) {
    const [own, other] = isMine ? [mine, theirs] : [theirs, mine];
    const isForward = gap > source;
    const [first, end] = isForward ? [source + 1, gap] : [gap, source];
    if (other.vacated.has(source) || end - first > MAX_JUMP) continue;
    const jumped = Array.from({ length: end - first }, (_, i) => first + i).filter(
      (row) => !own.vacated.has(row) && (other.gaps.has(row) || !other.vacated.has(row)),
    );
    const overtakes = (row: number): boolean =>
      isForward ? other.gaps.get(row)! >= gap : other.gaps.get(row)! <= gap;
    if (jumped.every(overtakes)) for (const row of jumped) overtaking.add(row);
  }
  return overtaking;
}
