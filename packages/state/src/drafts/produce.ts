import { checkFunction, isObject, tagOf } from '@keepsake/core/internal';
import { RecipeScope } from './scope';
import { Settlement } from './settlement';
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
  recipe: (draft: Draft<NoInfer<State>>) => Outcome<NoInfer<State>>,
): State;
/**
 * Makes a function that applies `recipe` to a state, for React's `setState` or Zustand's `set`.
 *
 * @example
 * setTodos(produce((todos) => void todos.push({ text: 'Tea' })));
 */
export function produce<State, Args extends unknown[] = []>(
  recipe: (draft: Draft<NoInfer<State>>, ...args: Args) => Outcome<NoInfer<State>>,
): (state: State, ...args: Args) => State;
/** The same, for a recipe whose draft is annotated, as in `(draft: Draft<State>, id: number) => …`. */
export function produce<Drafted, Args extends unknown[]>(
  recipe: (draft: Drafted, ...args: Args) => NoInfer<Drafted | Undrafted<Drafted>> | void,
): <State extends Undrafted<Drafted, 'readonly'>>(state: State, ...args: Args) => State;
export function produce(...given: unknown[]): unknown {
  if (given.length !== 1) return run(given[0], given[1] as Recipe);
  const recipe = given[0] as Recipe;
  checkFunction('', 'produce', recipe, 'recipe');
  return (state: unknown, ...args: unknown[]) => run(state, (draft) => recipe(draft, ...args));
}

type Recipe = (draft: unknown, ...args: unknown[]) => unknown;

function run(state: unknown, recipe: Recipe): unknown {
  checkFunction('', 'produce', recipe, 'recipe');
  const scope = new RecipeScope();
  const root = isObject(state) ? scope.nodeFor(state, false) : undefined;
  const draft = root ? root.draft : state;
  let returned: unknown;
  try {
    returned = recipe(draft);
  } finally {
    scope.isDone = true;
  }
  const settlement = new Settlement(scope);
  if (returned === undefined || returned === draft) {
    const next = root && settlement.settle(root);
    return next === root?.base ? state : next;
  }
  const next = settlement.search(returned, root?.base);
  if (tagOf(next) === 'Promise') {
    (next as Promise<unknown>).catch(() => {}); // It may fail on its dead draft, which is no news.
    throw new TypeError('produce: a recipe cannot be async. Await first, and then call produce');
  }
  if (!root || settlement.settle(root) === root.base) return next;
  throw new TypeError(
    'produce: the recipe both changed its draft and returned a value. Do only one',
  );
}
