// Pairs up the entries of two objects, maps or sets. A key that has moved, or has given way to one
// that is equal but not the same (`'a'` to `'A'` when case is ignored), is removed and added again.
import { structuralComparer } from '@keepsake/core';
import { isObject, UNSHARED, type Unshared, type UnsharedEntry } from '@keepsake/core/internal';
import { fieldNames } from '../containers/children';
import { keepsInsertionOrder, layoutOf, type Collection, type Fields } from '../containers/layout';
import { longestRise } from './longest-rise';

export interface Matching {
  /** Last first. Each `index` counts after the removals before it, and is left out for the last place. */
  readonly removed: UnsharedEntry[];
  readonly kept: [key: unknown, before: unknown, after: unknown][];
  /** First first, with an `index` as above. */
  readonly added: UnsharedEntry[];
}

type IsSame = (a: unknown, b: unknown) => boolean;

const NO_TWIN = -1;

export function matchEntries(before: unknown, after: unknown, isSame: IsSame): Matching {
  const layout = layoutOf(before);
  const [mine, theirs] = unshared(before, after);
  const isOneValue =
    layout === 'map' &&
    mine.length === 1 &&
    theirs.length === 1 &&
    mine[0].index === theirs[0].index;
  if (isOneValue && Object.is(mine[0].key, theirs[0].key))
    return { removed: [], kept: [[mine[0].key, mine[0].value, theirs[0].value]], added: [] };

  const twins = findTwins(mine, theirs, (a, b) => (after as Collection).has(a) && isSame(a, b));
  const isOrdered = keepsInsertionOrder(before);
  if (isOrdered) dropMoved(mine, theirs, twins);

  const matched = new Set(twins);
  const removed = mine.filter((_, i) => twins[i] === NO_TWIN).reverse();
  const added = theirs.filter((_, j) => !matched.has(j));
  const kept: Matching['kept'] = [];
  if (layout !== 'set') {
    mine.forEach(({ key, value }, i) => {
      if (twins[i] !== NO_TWIN) kept.push([key, value, theirs[twins[i]].value]);
    });
  }
  const size = layout === 'fields' ? mine.length : (before as Collection).size;
  const place = (entry: UnsharedEntry, last: number): UnsharedEntry => ({
    key: entry.key,
    value: layout === 'set' ? entry.key : entry.value,
    index: isOrdered && entry.index !== last ? entry.index : undefined,
  });
  return {
    removed: removed.map((entry, i) => place(entry, size - 1 - i)),
    kept,
    added: added.map((entry, i) => place(entry, size - removed.length + i)),
  };
}

/** What the collection itself can tell, or else every entry. */
export function unshared(before: unknown, after: unknown): Unshared {
  const ask = (before as { [UNSHARED]?(other: unknown): Unshared | undefined })[UNSHARED];
  return ask?.call(before, after) ?? [entriesOf(before), entriesOf(after)];
}

function entriesOf(container: unknown): UnsharedEntry[] {
  const layout = layoutOf(container);
  if (layout === 'fields') {
    return fieldNames(container as Fields).map((key, index) => ({
      key,
      value: (container as Fields)[key],
      index,
    }));
  }
  return Array.from(container as Iterable<unknown[]>, (item, index) =>
    layout === 'set' ? { key: item, value: item, index } : { key: item[0], value: item[1], index },
  );
}

/** For each of `mine`, where its key is in `theirs`. `isCopy` judges objects that are not identical. */
function findTwins(mine: UnsharedEntry[], theirs: UnsharedEntry[], isCopy: IsSame): number[] {
  const unmatched = new Map(theirs.map(({ key }, j) => [key, j]));
  const twins = mine.map(({ key }) => {
    const j = unmatched.get(key);
    if (j === undefined || !Object.is(key, theirs[j].key)) return NO_TWIN;
    unmatched.delete(key);
    return j;
  });
  if (!mine.some(({ key }, i) => twins[i] === NO_TWIN && isObject(key))) return twins;

  const byHash = new Map<number, Set<number>>();
  for (const [key, j] of unmatched) {
    if (!isObject(key)) continue;
    const code = structuralComparer.hash(key);
    byHash.set(code, (byHash.get(code) ?? new Set<number>()).add(j));
  }
  mine.forEach(({ key }, i) => {
    if (twins[i] !== NO_TWIN || !isObject(key)) return;
    const candidates = byHash.get(structuralComparer.hash(key));
    for (const j of candidates ?? []) {
      if (!isCopy(key, theirs[j].key)) continue;
      twins[i] = j;
      candidates!.delete(j);
      break;
    }
  });
  return twins;
}

/** Unpairs as few twins as it takes for the others, and the shared entries, to be in the same order. */
function dropMoved(mine: UnsharedEntry[], theirs: UnsharedEntry[], twins: number[]): void {
  // `index - i` counts the shared entries before this one, which a twin that stays must not pass.
  const candidates = [...twins.keys()].filter(
    (i) => twins[i] !== NO_TWIN && mine[i].index! - i === theirs[twins[i]].index! - twins[i],
  );
  const staying = new Set(longestRise(candidates.map((i) => twins[i])));
  twins.forEach((j, i) => {
    if (!staying.has(j)) twins[i] = NO_TWIN;
  });
}
