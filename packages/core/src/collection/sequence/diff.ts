import { type SequenceEdit } from './api';

/** The search below costs the square of the edits that it finds, so it looks for this many at a time. */
const MAX_DISTANCE = 256;

/** A search goes on while it passes this many items for each edit. Unrelated random bits give five. */
const MIN_PACE = 8;

/** So many matches in a row are no accident. */
const SURE_RUN = 16;

/**
 * Appends to `edits` the edits that turn `before` into `after`, where `after` starts at index
 * `offset` of the whole target. Follows Myers, "An O(ND) Difference Algorithm" (1986).
 */
export function diffItems<T>(
  before: readonly T[],
  after: readonly T[],
  offset: number,
  edits: SequenceEdit<T>[],
): void {
  let beforeEnd = before.length;
  let afterEnd = after.length;
  while (beforeEnd > 0 && afterEnd > 0 && Object.is(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--;
    afterEnd--;
  }

  // The stretch before[x0..x1) gives way to after[y0..y1). Stretches arrive last first.
  const found: SequenceEdit<T>[] = [];
  const emit = (x0: number, x1: number, y0: number, y1: number): void => {
    if (x0 === x1 && y0 === y1) return;
    found.push({
      index: offset + y0,
      removed: before.slice(x0, x1),
      inserted: after.slice(y0, y1),
    });
  };
  const slide = (x: number, y: number): number => {
    while (x < beforeEnd && y < afterEnd && Object.is(before[x], after[y++])) x++;
    return x;
  };

  const start = slide(0, 0);
  const isOneItem = beforeEnd === start + 1 && afterEnd === start + 1;
  const isOneStretch = isOneItem || start === beforeEnd || start === afterEnd;
  let path: Step | undefined = isOneStretch
    ? undefined
    : shortestPath(start, beforeEnd, afterEnd, slide);
  if (!path && !isOneStretch && beforeEnd === afterEnd) path = pathInPlace(start, beforeEnd, slide);

  let x = beforeEnd;
  let y = afterEnd;
  for (; path; path = path.previous) {
    if (path.from === path.to) continue;
    emit(path.to, x, path.to - path.diagonal, y);
    x = path.from;
    y = x - path.diagonal;
  }
  emit(start, x, start, y);
  while (found.length > 0) edits.push(found.pop()!);
}

/** An edit, then the matching run `before[from..to)`, which lies `diagonal` places earlier in `after`. */
interface Step {
  readonly from: number;
  readonly to: number;
  readonly diagonal: number;
  readonly previous: Step | undefined;
}

/** The end in `before` of the matching run that starts at `before[x]` and `after[y]`. */
type Slide = (x: number, y: number) => number;

function shortestPath(
  start: number,
  width: number,
  height: number,
  slide: Slide,
): Step | undefined {
  let origin: Step = { from: start, to: start, diagonal: 0, previous: undefined };
  for (;;) {
    const best = furthestFrom(origin, width, height, slide);
    if (best.to === width && best.to - best.diagonal === height) return best;
    if (reachOf(best) - reachOf(origin) < MIN_PACE * MAX_DISTANCE) return undefined;
    // The last edits may be guesses at a stretch that is too long for one search.
    let sure = best;
    while (sure !== origin && sure.to - sure.from < SURE_RUN) sure = sure.previous!;
    origin = sure === origin ? best : sure;
  }
}

/** The items of both sequences that a path has passed. */
function reachOf(step: Step): number {
  return 2 * step.to - step.diagonal;
}

/** A path to the end, or else the one that gets furthest. */
function furthestFrom(origin: Step, width: number, height: number, slide: Slide): Step {
  let best = origin;
  // The path that gets furthest with `distance` edits, on every other diagonal from `-distance` up.
  let furthest = [origin];
  for (let distance = 1; distance <= MAX_DISTANCE; distance++) {
    const next: Step[] = [];
    for (let i = 0; i <= distance; i++) {
      const inserts = i === 0 || (i < distance && furthest[i - 1].to < furthest[i].to);
      const previous = furthest[inserts ? i : i - 1];
      const from = inserts ? previous.to : previous.to + 1;
      const diagonal = origin.diagonal + 2 * i - distance;
      const step = { from, to: slide(from, from - diagonal), diagonal, previous };
      if (step.to <= width && step.to - diagonal <= height && reachOf(step) > reachOf(best))
        best = step;
      if (reachOf(best) === width + height) return best;
      next.push(step);
    }
    furthest = next;
  }
  return best;
}

/** For many overwrites: matches only items that stayed at their index. */
function pathInPlace(start: number, end: number, slide: Slide): Step | undefined {
  let path: Step | undefined;
  for (let from = start; from < end; from++) {
    const to = slide(from, from);
    if (to > from) path = { from, to, diagonal: 0, previous: path };
    from = to;
  }
  return path;
}
