import { checkFunction } from '@keepsake/core/internal';
import { runRecipe, type Recipe } from './run-recipe';
import type { Draft, Undrafted } from './types';

/** A recipe changes its draft, or returns the next state. */
type Outcome<State> = State | Draft<State> | void | undefined;

/**
 * Calls `recipe` with a draft of `state`, and gives the state that its changes make. Whatever it
 * leaves alone is shared, and if it changes nothing, the result is `state`. A collection is drafted
 * as its builder. It costs what the recipe reads, writes and adds, plus a copy of each plain object
 * and array on the way to a change.
 *
 * @throws TypeError if `recipe` is async, or both changes the draft and returns something else.
 * @throws RangeError if the result is cyclic, or nested more than 1,000 levels deep.
 * @example
 * const next = produce(state, (draft) => {
 *   draft.byId.getOrThrow(7).open = false;
 * });
 */
export function produce<State>(
  state: State,
  recipe: (draft: NoInfer<Draft<State>>) => Outcome<NoInfer<State>>,
): State;
/**
 * Makes a function that applies `recipe` to a state, for React's `setState` or Zustand's `set`.
 *
 * @example
 * setTodos(produce((todos) => void todos.push({ text: 'Tea' })));
 */
export function produce<State, Args extends unknown[] = []>(
  recipe: (draft: NoInfer<Draft<State>>, ...args: Args) => Outcome<NoInfer<State>>,
): (state: State, ...args: Args) => State;
/** The same, for a recipe whose draft is annotated, as in `(draft: Draft<State>, id: number) => …`. */
export function produce<Drafted, Args extends unknown[]>(
  recipe: (draft: Drafted, ...args: Args) => NoInfer<Drafted | Undrafted<Drafted>> | void,
): <State extends Undrafted<Drafted, 'readonly'>>(state: State, ...args: Args) => State;
/**
 * The same, and the function starts from `initialState` when it is given `undefined`, as a Redux
 * reducer does.
 *
 * @example
 * const counter = produce((draft, by: number) => void (draft.count += by), { count: 0 });
 * counter(undefined, 2); // { count: 2 }
 */
export function produce<State, Args extends unknown[] = []>(
  recipe: (draft: NoInfer<Draft<State>>, ...args: Args) => Outcome<NoInfer<State>>,
  initialState: State,
): (state?: State, ...args: Args) => State;
export function produce(...given: unknown[]): unknown {
  const [first, second, third] = given;
  if (typeof third === 'function')
    throw new TypeError('produce: it takes no patch listener. Use diff(state, next)');
  const isCurried =
    given.length === 1 || (typeof first === 'function' && typeof second !== 'function');
  if (!isCurried) return runRecipe(first, second as Recipe);
  checkFunction('', 'produce', first, 'recipe');
  return (state = second, ...args: unknown[]) =>
    runRecipe(state, (draft) => (first as Recipe)(draft, ...args));
}
