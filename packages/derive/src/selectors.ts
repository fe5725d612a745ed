// What the views need to know of a selector that a user's `build` function has returned.
import { checkFunction, CURRENT, isObject, wrongType } from '@keepsake/core/internal';
import { type Source } from './follow';

export type Selector<Result = unknown> = (state: unknown) => Result;

/** Gives the one map on which a selector's result depends, or `undefined` if it reads more of the state. */
export type Origin = () => Source | undefined;

export const NO_ORIGIN: Origin = () => undefined;

const ORIGIN = Symbol('origin');
const IMMER_DRAFT = Symbol.for('immer-state');

type Marked = Selector & { [ORIGIN]?: Origin };

/** Marks a selector as one of this package's, which gives the same object for the same input. */
export function marked<Made extends Selector>(selector: Made, origin: Origin): Made {
  (selector as Marked)[ORIGIN] = origin;
  return selector;
}

export function originOf(selector: Marked): Source | undefined {
  return selector[ORIGIN]?.();
}

export function checked<Given>(method: string, name: string, fn: Given): Given {
  checkFunction('', method, fn, name);
  return fn;
}

/** What `build` has returned to `method`, as a selector that gives the same object for the same state. */
export function toSelector(method: string, built: unknown): Selector {
  if (typeof built !== 'function')
    throw wrongType('', method, 'the result of build', 'a view or another selector', built);
  if (ORIGIN in built) return built as unknown as Selector;
  const results = new WeakMap<object, unknown>();
  return (state) => {
    if (!canRemember(state)) return built(state);
    if (!results.has(state)) results.set(state, built(state));
    return results.get(state);
  };
}

/** Whether a result can be remembered under `state`. A draft stays one object while it changes. */
export function canRemember(state: unknown): state is object {
  if (!isObject(state)) return false;
  const fields = state as Record<symbol, unknown>;
  return !fields[CURRENT] && !fields[IMMER_DRAFT];
}
