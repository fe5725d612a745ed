import { checkFunction, isIndex, isPlainObject, wrongType } from '@keepsake/core/internal';
import { Timeline } from '@keepsake/state';
import { readLimit, stepsOf, timelineOf } from '@keepsake/state/internal';
import type { clearHistory, TimelineAction } from './actions';
import { filledIn, isFillingIn } from './filling-in';
import { refuseFlattened } from './flattened';
import { reportingPersistReducers } from '../persist/nesting';
import { gather, isSpreadTimeline, spread, strayFields } from '../persist/spread-timeline';

export interface UndoableOptions<State, Action> {
  /**
   * The most states to keep, the present included. It replaces the limit of a preloaded or stored
   * timeline at the next step. By default there is none.
   */
  readonly limit?: number | undefined;
  /** Whether an action that changed the state is a step. If not, it amends the present. */
  readonly filter?: ((action: Action, next: State, previous: State) => boolean) | undefined;
  /**
   * Consecutive steps with the same key become one, unless it is `null` or `undefined`. The key is
   * kept, and compared, as the step's label: a string.
   */
  readonly groupBy?:
    | ((action: Action, next: State, previous: State) => string | number | null | undefined)
    | undefined;
}

/** What Redux, its DevTools and redux-persist dispatch for themselves. No user did these. */
const SET_UP = /^(@@redux\/|@@INIT$|persist\/(PERSIST|REHYDRATE|FLUSH|PAUSE|PURGE|REGISTER)$)/;

const UNKNOWN_ACTION = { type: '@@keepsake/INIT' };

type HistoryAction = TimelineAction | ReturnType<typeof clearHistory>;

/**
 * Makes a reducer whose state is a `Timeline` of the states of `reducer`, and which answers `undo()`,
 * `redo()`, `jump(index)` and `clearHistory()`. A preloaded state that is no timeline becomes the first step.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * The reducer throws one for a timeline that went through JSON, and not through `encode` and `decode`.
 * @throws RangeError unless `limit` is a positive integer or `Infinity`.
 * @example
 * const store = configureStore({ reducer: { todos: undoable(todos.reducer, { limit: 100 }) } });
 * store.dispatch(undo());
 * store.getState().todos.present;
 */
export function undoable<State, Action extends { type: string }>(
  reducer: (state: State | undefined, action: Action) => State,
  options: UndoableOptions<NoInfer<State>, NoInfer<Action>> = {},
  // Inferred from the result, `State` would take the `any` in the type of a store's reducers.
): NoInfer<
  (state: Timeline<State> | State | undefined, action: Action | HistoryAction) => Timeline<State>
> {
  checkFunction('', 'undoable', reducer, 'reducer');
  checkOptions(options);
  const { limit, filter, groupBy } = options;
  const fill = (state?: State): State => reducer(state, UNKNOWN_ACTION as Action);

  function record(timeline: Timeline<State>, action: Action): Timeline<State> {
    const previous = timeline.present;
    const next = reducer(previous, reportingPersistReducers(action));
    if (Object.is(next, previous)) return timeline;
    const isStep =
      !SET_UP.test(action.type) &&
      !isFillingIn(previous, next, fill) &&
      (!filter || filter(action, next, previous));
    if (!isStep) return timeline.amend(next);
    const label = labelOf(groupBy?.(action, next, previous));
    if (isOpenGroup(timeline, label)) return timeline.amend(next);
    return withLimit(timeline.commit(next, label), limit);
  }

  function reduce(timeline: Timeline<State>, action: Action | HistoryAction): Timeline<State> {
    const move = action as HistoryAction;
    const arrive = (moved: Timeline<State>): Timeline<State> =>
      moved === timeline ? timeline : moved.amend(filledIn(moved.present, fill));
    switch (move.type) {
      case 'keepsake/undo':
        return arrive(timeline.undo());
      case 'keepsake/redo':
        return arrive(timeline.redo());
      case 'keepsake/jump':
        return isIndex(move.payload, timeline.size)
          ? arrive(timeline.jump(move.payload))
          : timeline;
      case 'keepsake/clearHistory':
        return timeline.clear();
      default:
        return record(timeline, action as Action);
    }
  }

  return (state, action) => {
    if (Timeline.is(state)) return reduce(state as Timeline<State>, action);
    if (isSpreadTimeline<State>(state)) {
      const timeline = gather(state);
      const next = reduce(timeline, action);
      return next === timeline && 'canUndo' in state && !strayFields(state)
        ? (state as unknown as typeof next)
        : spread(next);
    }
    refuseFlattened('undoable', state, fill);
    const first = state === undefined ? fill() : state;
    return reduce(Timeline.of(first as State, { limit }), action);
  };
}

function checkOptions(options: unknown): void {
  const names = ['limit', 'filter', 'groupBy'];
  if (!isPlainObject(options) || Object.keys(options).some((name) => !names.includes(name)))
    throw wrongType('', 'undoable', 'options', `{ ${names.join(', ')} }`, options);
  const { limit, filter, groupBy } = options as UndoableOptions<unknown, unknown>;
  if (filter !== undefined) checkFunction('', 'undoable', filter, 'filter');
  if (groupBy !== undefined) checkFunction('', 'undoable', groupBy, 'groupBy');
  readLimit('', 'undoable', limit);
}

function labelOf(key: unknown): string | undefined {
  if (key == null) return undefined;
  if (typeof key === 'string' || typeof key === 'number') return String(key);
  throw wrongType('', 'undoable', 'the result of groupBy', 'a string, a number or null', key);
}

/** Only the newest step takes more actions: any other was reached by going back. */
function isOpenGroup(timeline: Timeline<unknown>, label: string | undefined): boolean {
  return label !== undefined && !timeline.canRedo && timeline.labelAt(timeline.index) === label;
}

/** Puts a timeline that has nothing to redo under `limit`. */
function withLimit<State>(timeline: Timeline<State>, limit = timeline.limit): Timeline<State> {
  if (limit === timeline.limit) return timeline;
  const steps = Array.from(stepsOf(timeline)).slice(-limit);
  return timelineOf(steps, steps.length - 1, limit);
}
