import { checkFunction, isObject, tagOf } from '@keepsake/core/internal';
import { lendTo } from './nested';
import { nodeOf, type Host } from './node';
import { RecipeScope } from './scope';
import { Settlement } from './settlement';

export type Recipe = (draft: unknown, ...args: unknown[]) => unknown;

/** `produce(state, recipe)`. A nested recipe has the `host` of the recipe around it. */
export function runRecipe(state: unknown, recipe: Recipe, host?: Host): unknown {
  checkFunction('', 'produce', recipe, 'recipe');
  const outerNode = nodeOf(state);
  const scope = new RecipeScope(host ?? outerNode?.scope.host);
  const root = isObject(state) ? scope.nodeFor(state, false) : undefined;
  const draft = root ? root.draft : state;
  // Drafts stay alive until the result is made, since the search for them has to look at each one.
  try {
    const returned = recipe(draft);
    const settlement = new Settlement(scope);
    const isReplaced = returned !== undefined && returned !== draft;
    if (isReplaced && tagOf(returned) === 'Promise') {
      (returned as Promise<unknown>).catch(() => {}); // It may go on to fail on its dead draft.
      throw new TypeError('produce: a recipe cannot be async. Await first, and then call produce');
    }
    const changed = root && settlement.settle(root);
    const isChanged = changed !== root?.base;
    if (isReplaced && isChanged)
      throw new TypeError(
        'produce: the recipe both changed its draft and returned a value. Do only one',
      );
    if (isReplaced) root?.checkReplacement(returned);
    const next = isReplaced ? settlement.search(returned, root?.base) : changed;
    scope.tasks?.reverse().forEach((task) => task(settlement));
    if (!isReplaced && !isChanged) return state;
    return scope.outer && next !== returned ? lendTo(scope.outer, next, !outerNode) : next;
  } finally {
    scope.isDone = true;
  }
}
