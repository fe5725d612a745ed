// Pairs up the entries of two objects, maps or sets. A key that has moved, or has given way to one
// that is equal but not the same (`'a'` to `'A'` when case is ignored), is removed and added again.
import {
  isObject,
  unsharedBetween,
  type Unshared,
  type UnsharedEntry,
} from '@keepsake/core/internal';
import { fieldNames } from '../containers/children';
import { keepsInsertionOrder, layoutOf, type Collection, type Fields } from '../containers/layout';
import { longestRise } from './longest-rise';

export interface Matching {
  /** In reverse order. Each `index` counts after the removals before it, and is left out for the last place. */
  readonly removed: UnsharedEntry[];
  readonly kept: [key: unknown, before: unknown, after: unknown][];
  /** In their new order, each with an `index` as above. */
  readonly added: UnsharedEntry[];
}

type KeyTest = (a: unknown, b: unknown) => boolean;

const NO_TWIN = -1;

/** @param canStandFor Judges two keys that are objects, and equal as keys, but not identical. */
export function matchEntries(
  oldContainer: unknown,
  newContainer: unknown,
  canStandFor: KeyTest,
): Matching {
  const layout = layoutOf(oldContainer);
  const [before, after] = unshared(oldContainer, newContainer);
  if (layout === 'map' && haveSameKeys(before, after)) {
    const kept: Matching['kept'] = before.map(({ key, value }, i) => [key, value, after[i].value]);
    return { removed: [], kept, added: [] };
  }

  const twins = findTwins(before, after, newContainer as Collection, canStandFor);
  const isOrdered = keepsInsertionOrder(oldContainer);
  if (isOrdered) dropMoved(before, after, twins);

  const matched = new Set(twins);
  const removed = before.filter((_, i) => twins[i] === NO_TWIN).reverse();
  const added = after.filter((_, j) => !matched.has(j));
  const kept: Matching['kept'] = [];
  if (layout !== 'set') {
    before.forEach(({ key, value }, i) => {
      if (twins[i] !== NO_TWIN) kept.push([key, value, after[twins[i]].value]);
    });
  }
  const size = layout === 'fields' ? before.length : (oldContainer as Collection).size;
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

/** The entries that two containers do not share. For objects, that is every field. */
export function unshared(before: unknown, after: unknown): Unshared {
  return layoutOf(before) === 'fields'
    ? [fieldsOf(before as Fields), fieldsOf(after as Fields)]
    : unsharedBetween(before as object, after as object);
}

/** Whether the two have the same keys in the same places, so that only values have changed. */
function haveSameKeys(before: UnsharedEntry[], after: UnsharedEntry[]): boolean {
  return (
    before.length === after.length &&
    before.every(({ key, index }, i) => index === after[i].index && Object.is(key, after[i].key))
  );
}

function fieldsOf(object: Fields): UnsharedEntry[] {
  return fieldNames(object).map((key, index) => ({ key, value: object[key], index }));
}

/** For each old entry, the position in `after` of the entry with its key, or `NO_TWIN`. */
function findTwins(
  before: UnsharedEntry[],
  after: UnsharedEntry[],
  container: Collection,
  canStandFor: KeyTest,
): number[] {
  const positions = new Map(after.map(({ key }, j) => [key, j]));
  return before.map(({ key }) => {
    // Only the key that the new container holds in its place can be a copy of an object.
    const stored = isObject(key) && !positions.has(key) ? container.getKey(key) : key;
    if (isObject(key) && !isObject(stored)) return NO_TWIN;
    const j = positions.get(stored);
    if (j === undefined) return NO_TWIN;
    const isTwin = Object.is(key, after[j].key) || (isObject(key) && canStandFor(key, stored));
    return isTwin ? j : NO_TWIN;
  });
}

/** Unpairs as few twins as it takes for the others, and the shared entries, to be in the same order. */
function dropMoved(before: UnsharedEntry[], after: UnsharedEntry[], twins: number[]): void {
  // `index - i` counts the shared entries before this one, which a twin that stays must not pass.
  const candidates = [...twins.keys()].filter(
    (i) => twins[i] !== NO_TWIN && before[i].index! - i === after[twins[i]].index! - twins[i],
  );
  const staying = new Set(longestRise(candidates.map((i) => twins[i])));
  twins.forEach((j, i) => {
    if (!staying.has(j)) twins[i] = NO_TWIN;
  });
}
