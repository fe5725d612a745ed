import { checkFunction, isObject, isPlainObject } from '@keepsake/core/internal';
import { Timeline } from '@keepsake/state';
import { refuseFlattened } from '../undo/flattened';
import { gather, isSpreadTimeline, spread } from './spread-timeline';

type Slices = Record<string, unknown>;

/**
 * Wraps one of redux-persist's reconcilers. State that was stored before its reducer was wrapped in
 * `undoable` becomes the first step. And where `autoMergeLevel2` would spread a collection, a record,
 * a timeline or any other instance into a plain object, it comes back whole.
 *
 * @example
 * persistReducer({ ...config, stateReconciler: persistReconciler(autoMergeLevel1) }, reducer);
 */
export function persistReconciler<State, Config>(
  reconcile: (inbound: never, original: State, reduced: State, config: Config) => State,
): (inbound: unknown, original: State, reduced: State, config: Config) => State {
  checkFunction('', 'persistReconciler', reconcile, 'reconcile');
  return (inbound, original, reduced, config) => {
    const before = withoutNewUndo(reduced, inbound);
    // Reconcilers skip a slice that is not the same object in both.
    const first = mapSlices(withoutNewUndo(original, inbound), original, (slice, key) =>
      !isSpreadTimeline(original) && (original as Slices)[key] === (reduced as Slices)[key]
        ? (before as Slices)[key]
        : slice,
    );
    const merged = reconcile(inbound as never, first as State, before as State, config);
    return withNewUndo(keepInstances(merged, inbound, before), reduced, inbound) as State;
  };
}

function keepInstances(merged: unknown, inbound: unknown, reduced: unknown): unknown {
  if (!isObject(inbound)) return merged;
  const [after, before] = [merged, reduced] as Slices[];
  // A slice that the reconciler left alone is one that its reducer has rehydrated by itself.
  const whole = Object.entries(inbound).filter(
    ([key, slice]) => after[key] !== before[key] && (isInstance(slice) || isInstance(before[key])),
  );
  return { ...after, ...Object.fromEntries(whole) };
}

function isInstance(value: unknown): boolean {
  return isObject(value) && !isPlainObject(value);
}

/** The timeline that `state` is, if what was stored in its place is none. */
function newUndo(state: unknown, stored: unknown): Timeline<unknown> | undefined {
  if (Timeline.is(state)) {
    refuseFlattened('persistReconciler', stored, () => state.present);
    return Timeline.is(stored) ? undefined : state;
  }
  if (!isSpreadTimeline(state) || !isPlainObject(stored)) return undefined;
  // A whitelist may have kept only the present.
  const isHistory = isSpreadTimeline(stored) || ('present' in stored && !hasPresent(state.present));
  return isHistory ? undefined : gather(state);
}

function hasPresent(state: unknown): boolean {
  return isObject(state) && 'present' in state;
}

/** `state` as it would be without each `undoable` that is newer than what was stored. */
function withoutNewUndo(state: unknown, stored: unknown): unknown {
  const timeline = newUndo(state, stored);
  if (timeline) return timeline.present;
  return mapSlices(state, stored, (slice, key) => withoutNewUndo(slice, (stored as Slices)[key]));
}

/** The inverse of {@link withoutNewUndo}: `merged` inside each such timeline of `state`. */
function withNewUndo(merged: unknown, state: unknown, stored: unknown): unknown {
  const timeline = newUndo(state, stored);
  if (timeline && Timeline.is(state)) return timeline.amend(merged).clear();
  if (timeline) {
    const present = { ...(merged as Slices) };
    delete present._persist;
    return spread(timeline.amend(present).clear());
  }
  if (!isPlainObject(state)) return merged;
  return mapSlices(merged, stored, (slice, key) =>
    withNewUndo(slice, state[key], (stored as Slices)[key]),
  );
}

/** `state` with `fn` applied to each slice that `stored` has too, or itself if none changes. */
function mapSlices(
  state: unknown,
  stored: unknown,
  fn: (slice: unknown, key: string) => unknown,
): unknown {
  if (!isPlainObject(state) || !isPlainObject(stored)) return state;
  const changed = Object.keys(state)
    .filter((key) => Object.hasOwn(stored, key))
    .map((key): [string, unknown] => [key, fn(state[key], key)])
    .filter(([key, slice]) => !Object.is(slice, state[key]));
  return changed.length > 0 ? { ...state, ...Object.fromEntries(changed) } : state;
}
