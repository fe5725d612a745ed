import { identityComparer } from '@keepsake/core';
import { ABSENT, sameComparer, traitsOf, UNSHARED, type Unshared } from '@keepsake/core/internal';
import { type Table } from './tables';

/** A side is `ABSENT` where the key is. */
export interface Change {
  readonly key: unknown;
  readonly before: unknown;
  readonly after: unknown;
}

/** Two versions nearly always agree on one of their first few entries. */
const GLANCED = 8;
/** If none of this many, spread evenly, is shared, then hardly any is. */
const SAMPLED = 256;

/** Whether the two have one notion of key. */
export function areAlike(a: Table, b: Table): boolean {
  return sameComparer(a.comparer ?? a.compare!, b.comparer ?? b.compare!);
}

/** Whether reading the difference is less work than starting again. */
export function areRelated(before: Table, after: Table): boolean {
  if (!areAlike(before, after)) return false;
  if (after.size <= GLANCED) return before.size <= SAMPLED;
  // A hashed map's order is random enough for its first quarter to stand for it.
  const span =
    traitsOf(after)!.kind === 'ImmutableMap' ? Math.max(after.size >> 2, SAMPLED) : after.size;
  const stride = Math.ceil(span / SAMPLED);
  let seen = 0;
  const isStopped = after.some((value, key) => {
    if (++seen > GLANCED && seen % stride !== 0) return seen > span;
    return Object.is(before.get(key, ABSENT), value) || seen > span;
  });
  return isStopped && seen <= span;
}

/**
 * How two alike maps differ, with the removals first. Users' functions see keys, so one that gives way
 * to an equal key, as `'a'` to `'A'` when case is ignored, is removed and added.
 */
export function changesBetween(before: Table, after: Table): Change[] {
  const [mine, theirs] = unshared(before, after);
  if (mine.length === 1 && theirs.length === 1 && Object.is(mine[0].key, theirs[0].key))
    return [{ key: mine[0].key, before: mine[0].value, after: theirs[0].value }];

  const olds = new Map(mine.map((entry) => [entry.key, entry]));
  const arrivals: Change[] = [];
  for (const { key, value } of theirs) {
    const old = olds.get(key);
    const isSameKey = old !== undefined && Object.is(old.key, key) && olds.delete(key);
    if (!isSameKey || !Object.is(old.value, value))
      arrivals.push({ key, before: isSameKey ? old.value : ABSENT, after: value });
  }
  const removals = Array.from(olds.values(), ({ key, value }) => ({
    key,
    before: value,
    after: ABSENT,
  }));
  return [...removals, ...arrivals];
}

/** A frozen map, or two of different kinds, can only list every entry. */
function unshared(before: Table, after: Table): Unshared {
  const ask = (before as { [UNSHARED]?(other: unknown): Unshared | undefined })[UNSHARED];
  const listed = (table: Table): Unshared[0] =>
    Array.from(table, ([key, value]) => ({ key, value }));
  return ask?.call(before, after) ?? [listed(before), listed(after)];
}

/** `old` if it has the very entries that `fresh` has, so that React can skip it. */
export function keepIfSame(old: Table | undefined, fresh: Table): Table {
  if (old === fresh || !old?.equals(fresh, identityComparer)) return fresh;
  return changesBetween(old, fresh).length === 0 ? old : fresh;
}
