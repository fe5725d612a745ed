// Redux Toolkit has no hook for another draft library, so a case reducer is given Immer's draft.
// This reads the plain value out of it, runs `produce`, and writes the changed fields back. It uses
// only what any proxy offers, so Redux Toolkit stays an optional peer.
import { checkFunction, isObject, isPlainObject } from '@keepsake/core/internal';
import { produce, type Draft } from '@keepsake/state';
import { define } from '@keepsake/state/internal';

type Fields = Record<PropertyKey, unknown>;

type Outcome<State> = NoInfer<State | Draft<State>> | void;

const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

/**
 * Makes a recipe of `produce` a case reducer of `createSlice`, or a plain reducer.
 *
 * @example
 * reducers: {
 *   closed: drafted((state, { payload: id }: PayloadAction<number>) => {
 *     state.byId.getOrThrow(id).open = false;
 *   }),
 * }
 */
export function drafted<
  State,
  Args extends [action?: { type: string }] = [action: { type: string }],
>(
  // As a list, so that a recipe with no action gets an action creator with no payload.
  recipe: (state: Draft<NoInfer<State>>, ...args: Args) => Outcome<State>,
): (state: State, ...args: Args) => State {
  checkFunction('', 'drafted', recipe, 'recipe');
  return (state, ...args) => {
    const before = plainValueOf(state) as State;
    let isReplaced = false;
    const after = produce(before, (draft) => {
      const returned = recipe(draft, ...args);
      isReplaced = returned !== undefined && returned !== draft;
      return returned as State;
    });
    if (after === before) return state;
    const canWriteBack = before !== state && (Array.isArray(before) || isPlainObject(before));
    // Immer's draft cannot be given a key named `__proto__`.
    if (isReplaced || !canWriteBack || Object.hasOwn(after as Fields, '__proto__')) return after;
    writeBack(state as Fields, before as Fields, after as Fields);
    return state;
  };
}

/** Immer answers a descriptor from its latest copy, where reading the property would draft it. */
function plainValueOf(value: unknown): unknown {
  if (!isObject(value) || !(value as Fields)[IMMER_STATE]) return value;
  if (value instanceof Map) return new Map(Array.from(value, ([k, v]) => [k, plainValueOf(v)]));
  if (value instanceof Set) return new Set(Array.from(value, plainValueOf));
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return value;
  const copy: Fields = isArray ? [] : Object.getPrototypeOf(value) ? {} : Object.create(null);
  for (const key of Reflect.ownKeys(value)) {
    const child = plainValueOf(Reflect.getOwnPropertyDescriptor(value, key)!.value);
    if (isArray) copy[key] = child;
    else define(copy, key, child);
  }
  return copy;
}

/** So that a reducer that calls this one can go on with the same draft. */
function writeBack(draft: Fields, before: Fields, after: Fields): void {
  for (const key of Reflect.ownKeys(before)) if (!Object.hasOwn(after, key)) delete draft[key];
  for (const key of Reflect.ownKeys(after)) {
    if (!Object.hasOwn(before, key) || !Object.is(before[key], after[key])) draft[key] = after[key];
  }
}
