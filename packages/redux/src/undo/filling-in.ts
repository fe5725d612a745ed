// A combined reducer that has gained a slice fills in its initial state at the next action, whatever
// that is. The older states of a history lack the slice too, and get it when undo reaches them.
import { areInterchangeable, isPlainObject } from '@keepsake/core/internal';

/** Runs the reducer on `state` with an action that it does not know. */
type Fill<State> = (state: State) => State;

/** Reducers are combined a few levels deep at most. Anything below is data. */
const MAX_DEPTH = 8;

/** Whether `next` is what any action would have made of `previous`. */
export function isFillingIn<State>(previous: State, next: State, fill: Fill<State>): boolean {
  return onlyAddsKeys(previous, next, 0) && areInterchangeable(fill(previous), next);
}

/** `state` with the slices that it lacks, or `state` itself. */
export function filledIn<State>(state: State, fill: Fill<State>): State {
  if (!isPlainObject(state)) return state;
  const filled = fill(state);
  return filled !== state && onlyAddsKeys(state, filled, 0) ? filled : state;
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
