// redux-persist's `persistReducer` copies its reducer's state with `{ ...state }`, on the way in and
// on the way out. Of a timeline, that leaves a plain object with the fields and no methods.
import { isPlainObject, traitsOf } from '@keepsake/core/internal';
import type { Timeline } from '@keepsake/state';
import { timelineOf, type Step } from '@keepsake/state/internal';

export interface SpreadTimeline<State> {
  readonly steps: Iterable<Step<State>> & { readonly size: number };
  readonly index: number;
  readonly limit: number;
  readonly present: State;
}

export function isSpreadTimeline<State>(value: unknown): value is SpreadTimeline<State> {
  if (!isPlainObject(value)) return false;
  const { steps, index, limit } = value as Partial<SpreadTimeline<State>>;
  if (typeof index !== 'number' || typeof limit !== 'number' || !('present' in value)) return false;
  if (traitsOf(steps)?.kind !== 'ImmutableList') return false;
  const [first] = steps!;
  return isPlainObject(first) && 'state' in first && 'label' in first;
}

/** The copy to hand to `persistReducer`, with the properties that spreading would lose. */
export function spread<State>(timeline: Timeline<State>): Timeline<State> {
  const { size, canUndo, canRedo } = timeline;
  return { ...timeline, size, canUndo, canRedo };
}

const FIELDS = ['steps', 'index', 'limit', 'present', 'size', 'canUndo', 'canRedo', '_persist'];

/** What was stored before the reducer had undo, which redux-persist merges in beside the steps. */
export function strayFields(fields: SpreadTimeline<unknown>): object | undefined {
  if (!isPlainObject(fields.present)) return undefined;
  const stray = Object.entries(fields).filter(([name]) => !FIELDS.includes(name));
  return stray.length > 0 ? Object.fromEntries(stray) : undefined;
}

export function gather<State>(fields: SpreadTimeline<State>): Timeline<State> {
  const { steps, index, limit } = fields;
  const stray = strayFields(fields);
  const present = stray ? { ...fields.present, ...stray } : fields.present;
  // Each field is stored apart, so after a failure to encode, the steps can be older than the index.
  return timelineOf(steps, Math.min(index, steps.size - 1), limit).amend(present);
}
