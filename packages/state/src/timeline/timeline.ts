import {
  checkFunction,
  checkIndex,
  describe,
  DISPLAY_ROOM,
  INSPECT,
  inspected,
  message,
  toInteger,
  TRAITS,
  wrongType,
  type Inspection,
  type Traits,
} from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';

/** As a `record`, a timeline is compared field by field under `structuralComparer`. */
export const traits: Traits = { kind: 'Timeline', shape: 'record', ordered: false, writes: 'none' };

export interface Step<State> {
  readonly state: State;
  readonly label: string | undefined;
}

let timelineCount = 0;

/** The class behind `Timeline`. */
export class StepTimeline<State> {
  readonly present: State;
  // Numbers tell which timeline a commit was made on, where a reference would keep that one alive.
  readonly #number = ++timelineCount;
  readonly #parentNumber: number;

  constructor(
    readonly steps: ImmutableList<Step<State>>,
    readonly index: number,
    readonly limit: number,
    parentNumber = 0,
  ) {
    this.#parentNumber = parentNumber;
    this.present = steps.get(index)!.state;
    Object.freeze(steps); // Redux Toolkit's check for mutations then skips the whole history.
  }

  static isCommitOf(before: object, after: object): boolean {
    return #number in before && #number in after && after.#parentNumber === before.#number;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): 'Timeline' {
    return 'Timeline';
  }

  get size(): number {
    return this.steps.size;
  }

  get canUndo(): boolean {
    return this.index > 0;
  }

  get canRedo(): boolean {
    return this.index < this.size - 1;
  }

  at(index: number): State | undefined {
    return this.steps.at(toInteger(this, 'at', 'index', index))?.state;
  }

  labelAt(index: number): string | undefined {
    return this.steps.at(toInteger(this, 'labelAt', 'index', index))?.label;
  }

  commit(next: State, label?: string): StepTimeline<State> {
    if (label !== undefined && typeof label !== 'string')
      throw wrongType(this, 'commit', 'label', 'a string', label);
    if (Object.is(next, this.present)) return this;
    const past = this.steps.slice(0, this.index + 1);
    const steps = (past.size < this.limit ? past : past.shift()).push({ state: next, label });
    const number = #number in this ? this.#number : 0; // A proxy has no private fields.
    return new StepTimeline(steps, steps.size - 1, this.limit, number);
  }

  amend(next: State): StepTimeline<State> {
    if (Object.is(next, this.present)) return this;
    const steps = this.steps.update(this.index, ({ label }) => ({ state: next, label }));
    return new StepTimeline(steps, this.index, this.limit);
  }

  undo(): StepTimeline<State> {
    return this.canUndo ? this.jump(this.index - 1) : this;
  }

  redo(): StepTimeline<State> {
    return this.canRedo ? this.jump(this.index + 1) : this;
  }

  jump(index: number): StepTimeline<State> {
    checkIndex(this, 'jump', 'index', index, this.size - 1);
    return index === this.index ? this : new StepTimeline(this.steps, Math.abs(index), this.limit);
  }

  map<Next>(fn: (state: State, index: number) => Next): StepTimeline<Next> {
    checkFunction(this, 'map', fn);
    const steps = this.steps.map((step, index): Step<unknown> => {
      const state = fn(step.state, index);
      return Object.is(state, step.state) ? step : { state, label: step.label };
    });
    const mapped = steps === this.steps ? this : new StepTimeline(steps, this.index, this.limit);
    return mapped as StepTimeline<unknown> as StepTimeline<Next>;
  }

  clear(): StepTimeline<State> {
    return this.size === 1 ? this : timelineOf([this.steps.get(this.index)!], 0, this.limit);
  }

  toJSON(): { index: number; states: State[] } {
    return { index: this.index, states: this.steps.toArray().map(({ state }) => state) };
  }

  toString(): string {
    return `Timeline(${this.size}) at ${this.index}: ${describe(this.present, DISPLAY_ROOM)}`;
  }

  [INSPECT](...inspection: Inspection): string {
    const { size, index, present } = this;
    return inspected(this, inspection, () => [`Timeline(${size})`, { index, present }]);
  }
}

/** A timeline of at least one and at most `limit` steps, given a valid `index`. */
export function timelineOf<State>(
  steps: Iterable<Step<State>>,
  index: number,
  limit: number,
): StepTimeline<State> {
  return new StepTimeline(ImmutableList.from(steps), index, limit);
}

/** Checks a `limit` option. */
export function readLimit(receiver: string, method: string, limit = Infinity): number {
  if (typeof limit !== 'number') throw wrongType(receiver, method, 'limit', 'a number', limit);
  if (limit === Infinity || (Number.isInteger(limit) && limit > 0)) return limit;
  throw new RangeError(
    message(receiver, method, `limit ${describe(limit)} is not a positive integer`),
  );
}

export function stepsOf<State>(timeline: { readonly present: State }): ImmutableList<Step<State>> {
  return (timeline as StepTimeline<State>).steps;
}

/** Whether `after` is known to be what one `commit` made of `before`. */
export function isCommitOf(before: object, after: object): boolean {
  return StepTimeline.isCommitOf(before, after);
}
