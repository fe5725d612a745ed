import { ABSENT, traitsOf, unsharedBetween, writesOf } from '@keepsake/core/internal';
import type { UnsharedEntry } from '@keepsake/core/internal';
import { addNote, noteOn } from './notes';
import { type Fn, type Table } from './tables';

/** One entry that differs between two maps. `before` or `after` is `ABSENT` if that map lacks the key. */
export interface Change {
  readonly key: unknown;
  readonly before: unknown;
  readonly after: unknown;
}

/** Two versions of one map nearly always share one of their first few entries. */
const GLANCED = 8;
/** If two maps share none of this many evenly spread entries, they share hardly any. */
const SAMPLED = 256;

/**
 * The changes between two maps with one key rule, or `undefined` if the maps are unrelated. The
 * answer is kept while both maps live, so that all the views of one map share one diff.
 */
export function changesIfRelated(before: Table, after: Table): readonly Change[] | undefined {
  let changes = noteOn(before, after) as readonly Change[] | null | undefined;
  if (changes === undefined) {
    changes = areRelated(before, after) ? changesBetween(before, after) : null;
    addNote(before, after, changes);
  }
  return changes ?? undefined;
}

/** Saves the next view a diff, where the operator that made `after` from `before` knows the changes. */
export function passOn(before: Table, after: Table, changes: readonly Change[]): Table {
  if (before !== after) addNote(before, after, changes);
  return after;
}

/** Whether two maps with one key rule share so much that a diff is less work than starting again. */
function areRelated(before: Table, after: Table): boolean {
  if (after.size <= GLANCED) return before.size <= SAMPLED;
  // A hashed map's order is random enough for its first quarter to be a fair sample.
  const span = isInHashOrder(after) ? Math.max(after.size >> 2, SAMPLED) : after.size;
  const stride = Math.ceil(span / SAMPLED);
  let seen = 0;
  const isStopped = after.some((value, key) => {
    if (++seen > GLANCED && seen % stride !== 0) return seen > span;
    return Object.is(before.get(key, ABSENT), value) || seen > span;
  });
  return isStopped && seen <= span;
}

/** A frozen map's order is no part of its value either, but it is the order that it was given. */
function isInHashOrder(table: Table): boolean {
  return !traitsOf(table)!.ordered && writesOf(table) === 'key';
}

/**
 * How two maps with one key rule differ, with the removals first. Users' functions see keys, so a key
 * that is respelled, as from `'a'` to `'A'` when case is ignored, counts as removed and added.
 */
export function changesBetween(before: Table, after: Table): Change[] {
  const [oldEntries, newEntries] = unsharedBetween(before, after);
  // The usual case: only values differ, so the two sides list the same keys in the same order.
  if (oldEntries.length === newEntries.length) {
    const changes: Change[] = [];
    let at = 0;
    for (; at < oldEntries.length && Object.is(oldEntries[at].key, newEntries[at].key); at++) {
      const { key, value } = newEntries[at];
      if (!Object.is(oldEntries[at].value, value))
        changes.push({ key, before: oldEntries[at].value, after: value });
    }
    if (at === oldEntries.length) return changes;
  }

  if (oldEntries.length === 0)
    return newEntries.map(({ key, value }) => ({ key, before: ABSENT, after: value }));
  if (newEntries.length === 0) return oldEntries.map(removalOf);

  const unmatched = new Map<unknown, UnsharedEntry>();
  for (const entry of oldEntries) unmatched.set(entry.key, entry);
  const arrivals: Change[] = [];
  for (const { key, value } of newEntries) {
    const old = unmatched.get(key);
    const isSameKey = old !== undefined && Object.is(old.key, key) && unmatched.delete(key);
    if (!isSameKey || !Object.is(old.value, value))
      arrivals.push({ key, before: isSameKey ? old.value : ABSENT, after: value });
  }
  if (unmatched.size === 0) return arrivals;
  return Array.from(unmatched.values(), removalOf).concat(arrivals);
}

function removalOf({ key, value }: UnsharedEntry): Change {
  return { key, before: value, after: ABSENT };
}

/** The changes as they look to someone who sees only the entries that `accepts` passes. */
export function filterChanges(
  changes: readonly Change[],
  accepts: Fn,
  didAccept = accepts,
): Change[] {
  const seen: Change[] = [];
  for (const change of changes) {
    const { key } = change;
    const before =
      change.before !== ABSENT && didAccept(change.before, key) ? change.before : ABSENT;
    const after = change.after !== ABSENT && accepts(change.after, key) ? change.after : ABSENT;
    if (before !== ABSENT || after !== ABSENT) seen.push({ key, before, after });
  }
  return seen;
}
