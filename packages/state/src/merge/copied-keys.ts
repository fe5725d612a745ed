// A plain object, as a member or a key, goes by its identity, which is lost when a version is stored
// and read back. Before a merge, copies of one key are replaced by one object: mine, if I have one.
import { structuralComparer } from '@keepsake/core';
import { haveSameData, isObject, REBUILD, unsharedBetween } from '@keepsake/core/internal';
import { type Collection, type Layout } from '../containers/layout';
import { type Sides } from './merger';

type Replacements = ReadonlyMap<unknown, unknown>;

/** The versions with their copied keys replaced, or `sides` itself if there are none. */
export function withSharedKeys(sides: Sides<Collection>, layout: Layout): Sides<Collection> {
  const { base, mine, theirs } = sides;
  const [notMine, onlyMine] = differingKeys(base, mine);
  const [notTheirs, onlyTheirs] = differingKeys(base, theirs);
  const baseToMine = pairCopies(notMine, onlyMine);
  const theirsToBase = pairCopies(onlyTheirs, notTheirs);
  const taken = new Set(baseToMine.values());
  const bothAdded = pairCopies(
    onlyTheirs.filter((key) => !theirsToBase.has(key) && !mine.has(key)),
    onlyMine.filter((key) => !taken.has(key) && !theirs.has(key)),
  );
  if (baseToMine.size + theirsToBase.size + bothAdded.size === 0) return sides;
  const rekeyed = (version: Collection, ...steps: Replacements[]): Collection => {
    if (steps.every(({ size }) => size === 0)) return version;
    const replace = (key: unknown): unknown => steps.reduce((at, step) => step.get(at) ?? at, key);
    return version[REBUILD](
      Array.from(version as Iterable<unknown[]>, (item) =>
        layout === 'set' ? replace(item) : [replace(item[0]), item[1]],
      ),
    );
  };
  return {
    base: rekeyed(base, baseToMine),
    mine,
    theirs: rekeyed(theirs, theirsToBase, baseToMine, bothAdded),
  };
}

/** The object keys that only `before` has, and those that only `after` has. */
function differingKeys(before: Collection, after: Collection): unknown[][] {
  return unsharedBetween(before, after).map((entries, side) =>
    entries
      .map(({ key }) => key)
      .filter((key) => isObject(key) && !(side === 0 ? after : before).has(key)),
  );
}

/** For each of `keys` that has a copy among `others`, that copy. Look-alikes pair up in order. */
function pairCopies(keys: readonly unknown[], others: readonly unknown[]): Replacements {
  const copies = new Map<unknown, unknown>();
  if (keys.length === 0 || others.length === 0) return copies;
  const byHash = new Map<number, unknown[]>();
  for (const other of others.toReversed()) {
    const code = structuralComparer.hash(other);
    if (!byHash.get(code)?.push(other)) byHash.set(code, [other]);
  }
  for (const key of keys) {
    const candidates = byHash.get(structuralComparer.hash(key)) ?? [];
    const at = candidates.findLastIndex((other) => haveSameData(key, other));
    if (at >= 0) copies.set(key, candidates.splice(at, 1)[0]);
  }
  return copies;
}
