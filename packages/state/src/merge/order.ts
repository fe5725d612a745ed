// Merges the order of an ordered map or set, where the other side has done more than append and remove.
import { ABSENT, REBUILD } from '@keepsake/core/internal';
import { type Collection, type Layout } from '../containers/layout';
import { type Sides } from './merger';

/** Those of `keys` that go where they put them. `takesTheirs` decides for one that we put elsewhere. */
export function keysToPlace(
  { base, mine, theirs }: Sides<Collection>,
  keys: readonly unknown[],
  placedByMe: ReadonlySet<unknown>,
  takesTheirs: (key: unknown) => boolean,
): unknown[] {
  const [myNext, theirNext] = [successors(mine, theirs), successors(theirs, mine)];
  return keys.filter((key) => {
    const myKey = mine.getKey(key);
    if (!mine.has(key) || !placedByMe.has(myKey)) return true;
    const [ours, others] = [myNext.get(myKey), theirNext.get(key)];
    const agrees = others === ABSENT ? ours === ABSENT : Object.is(ours, mine.getKey(others));
    return !agrees && base.has(key) && takesTheirs(key);
  });
}

/** For each key that `other` has too, the next such key, or `ABSENT`. */
function successors(collection: Collection, other: Collection): Map<unknown, unknown> {
  const keys = [...collection.keys()].filter((key) => other.has(key));
  return new Map(keys.map((key, i) => [key, i + 1 < keys.length ? keys[i + 1] : ABSENT]));
}

/** `merged`, with each of `keys` just before the next key of `theirs` that neither side placed. O(n). */
export function reordered(
  merged: Collection,
  layout: Layout,
  theirs: Collection,
  keys: readonly unknown[],
  placedByMe: ReadonlySet<unknown>,
): Collection {
  const placed = new Set(keys);
  const leaving = new Set<unknown>();
  const runBefore = new Map<unknown, unknown[]>();
  let run: unknown[] = [];
  for (const key of theirs.keys()) {
    if (!merged.has(key)) continue;
    if (placed.has(key)) {
      run.push(key);
      leaving.add(merged.getKey(key));
    } else if (run.length > 0 && !placedByMe.has(merged.getKey(key))) {
      runBefore.set(merged.getKey(key), run);
      run = [];
    }
  }
  const order = [...merged.keys()]
    .flatMap((key) => (leaving.has(key) ? [] : [...(runBefore.get(key) ?? []), key]))
    .concat(run);
  return merged[REBUILD](layout === 'set' ? order : order.map((key) => [key, merged.get(key)]));
}
