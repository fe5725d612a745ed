import { factory, readOption } from '@keepsake/core/internal';
import { readLimit, timelineOf, traits } from './timeline';

/**
 * An immutable undo history: a row of states, one of which is the present. Every member but `map` takes
 * O(log n) or less, and a move that goes nowhere returns the receiver.
 */
export interface Timeline<out State> {
  readonly [Symbol.toStringTag]: 'Timeline';
  readonly present: State;
  /** Where the present is. The oldest state is at 0. */
  readonly index: number;
  /** The states kept: past, present and undone. */
  readonly size: number;
  /** The most states that it keeps, or `Infinity`. */
  readonly limit: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The state at `index`, which is read as an array's `at` reads it. */
  at(index: number): State | undefined;
  /** The label with which the state at `index` was committed. */
  labelAt(index: number): string | undefined;
  /**
   * Makes `next` the present, and drops whatever was undone. At the limit, also drops the oldest
   * state. Returns the receiver if `next` is the present.
   */
  commit(next: State, label?: string): Timeline<State>;
  /** Puts `next` in the place of the present, without a new step. Keeps its label, and what was undone. */
  amend(next: State): Timeline<State>;
  undo(): Timeline<State>;
  redo(): Timeline<State>;
  /** @throws RangeError unless `index` is an integer in `0..size-1`. */
  jump(index: number): Timeline<State>;
  /**
   * Changes every state, and keeps the labels, the index and the limit. O(n) calls of `fn`. Returns
   * the receiver if `fn` returns each state.
   *
   * @example
   * history.map((state) => ({ ...state, version: 2 })) // a migration that undo cannot take back
   */
  map<Next>(fn: (state: State, index: number) => Next): Timeline<Next>;
  /** Keeps only the present, with its label, and the limit. O(log n). */
  clear(): Timeline<State>;
  /** Every state in full. To store a timeline, use `@keepsake/codec`. */
  toJSON(): { index: number; states: State[] };
  toString(): string;
}

export interface TimelineOptions {
  /** The most states to keep, the present included. By default there is no limit. */
  readonly limit?: number | undefined;
}

export interface TimelineFactory {
  /** @throws RangeError unless `limit` is a positive integer or `Infinity`. */
  of<State>(state: State, options?: TimelineOptions): Timeline<State>;
  /** Also true of a timeline from another installed copy, as `instanceof` is. */
  is(value: unknown): value is Timeline<unknown>;
  [Symbol.hasInstance](value: unknown): value is Timeline<unknown>;
}

export const Timeline = factory<TimelineFactory>(traits, {
  of: (state, options) =>
    timelineOf(
      [{ state, label: undefined }],
      0,
      readLimit(traits.kind, 'of', readOption(traits.kind, 'of', options, 'limit')),
    ),
});
