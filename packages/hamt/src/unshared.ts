import { ABSENT, hashWith, type EqualityComparer, type Unshared } from '@keepsake/core/internal';
import { diffTries } from './diff';
import { type Trie } from './node';

/** The entries of two tries under the same comparer that are not identical in key and value. */
export function unsharedEntries(mine: Trie, theirs: Trie): Unshared {
  const { comparer } = mine;
  // Finds keys where `comparer` has put them, but matches only identical ones.
  const exact: EqualityComparer<unknown> = {
    equals: Object.is,
    hash: (key) => hashWith(comparer, key),
    compare: comparer.compare?.bind(comparer),
  };
  const unshared: Unshared = [[], []];
  const { root, size, width } = mine;
  diffTries({ root, size, comparer: exact, width }, theirs, (key, before, after) => {
    if (before !== ABSENT) unshared[0].push({ key, value: before });
    if (after !== ABSENT) unshared[1].push({ key, value: after });
  });
  return unshared;
}
