// A value that a recipe assigns can be changed by two routes: directly, and through its draft.
//
//   const tags = (draft.tags = []);
//   draft.tags.push('a'); // Copies the array, since it may be someone else's.
//   tags.push('b'); // Misses the copy.
//
// Where one of the writes would be lost, the recipe fails.
import { nativeKindOf } from './natives';
import { type DraftNode } from './node';

/** Call it when `node` copies its base. The recipe fails if the base changes afterwards. */
export function watchBase({ base, scope, isNew }: DraftNode): void {
  if (!isNew) return;
  const before = contentsOf(base as unknown[]);
  scope.atEnd(() => {
    const after = contentsOf(base as unknown[]);
    if (after.length !== before.length || after.some((x, i) => !Object.is(x, before[i]))) refuse();
  });
}

/** For a child read from a new base. The recipe fails if it is changed and has lost its place. */
export function watchChild(child: DraftNode, isInPlace: () => boolean): void {
  child.scope.atEnd((settler) => isInPlace() || settler.settle(child) === child.base || refuse());
}

function contentsOf(base: unknown[] | Map<unknown, unknown> | Set<unknown>): unknown[] {
  return Array.isArray(base) || nativeKindOf(base)
    ? [...base.keys(), ...base.values()]
    : [...Object.keys(base), ...Object.values(base)];
}

function refuse(): never {
  throw new TypeError(
    'produce: a value was changed by two routes, directly and through its draft. Use only the draft',
  );
}
