// A combined reducer that has gained a slice fills in its initial state at the next action, whatever
// that is, and again in every older state that undo reaches.
import { isPlainObject } from '@keepsake/core/internal';
import { diff } from '@keepsake/state';

/** Reducers are combined a few levels deep at most. Anything below is data. */
const MAX_DEPTH = 8;

/** Whether `next` is what any action would have made of `previous`. `fill` runs an unknown one. */
export function isFillingIn<State>(previous: State, next: State, fill: () => State): boolean {
  return onlyAddsKeys(previous, next, 0) && diff(fill(), next).length === 0;
}

function onlyAddsKeys(previous: unknown, next: unknown, depth: number): boolean {
  if (depth === MAX_DEPTH || !isPlainObject(previous) || !isPlainObject(next)) return false;
  let adds = false;
  for (const key in next) {
    if (Object.hasOwn(previous, key)) {
      if (Object.is(previous[key], next[key])) continue;
      if (!onlyAddsKeys(previous[key], next[key], depth + 1)) return false;
    }
    adds = true;
  }
  return adds;
}
