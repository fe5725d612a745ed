// Redux Toolkit has no hook for another draft library, so a case reducer is given Immer's draft.
// This reads the plain value out of it, runs the recipe, and writes the changed fields back. It
// imports neither library, so Redux Toolkit stays an optional peer.
import { checkFunction } from '@keepsake/core/internal';
import { isDraft, type Draft } from '@keepsake/state';
import { runRecipe } from '@keepsake/state/internal';
import { plainValueOf, writeBack } from './immer-draft';
import { answerImmer } from './immer-state';

type Outcome<State> = NoInfer<State | Draft<State>> | void;

/**
 * Makes a recipe of `produce` a case reducer of `createSlice`, or a plain reducer. Redux Toolkit's
 * entity adapter, reducers, `current`, `original` and `isDraft` accept its drafts. Given a draft,
 * the reducer changes it in place, so one case reducer can call another.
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
  recipe: (state: NoInfer<Draft<State>>, ...args: Args) => Outcome<State>,
): (state: State, ...args: Args) => State {
  checkFunction('', 'drafted', recipe, 'recipe');
  return (state, ...args) => {
    if (isDraft(state)) {
      const returned = recipe(state as Draft<State>, ...args);
      return returned === undefined ? state : (returned as State);
    }
    const before = plainValueOf(state);
    let isReplaced = false;
    const run = (draft: unknown): unknown => {
      const returned = recipe(draft as Draft<State>, ...args);
      isReplaced = returned !== undefined && returned !== draft;
      return returned;
    };
    const after = runRecipe(before, run, answerImmer) as State;
    if (after === before) return state;
    return !isReplaced && before !== state && writeBack(state, before, after) ? state : after;
  };
}
