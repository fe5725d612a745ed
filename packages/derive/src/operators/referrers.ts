// The index of a join: for each key of the other map, the keys of the entries that refer to it.
// It is persistent, so every store, and every step of undo, can continue from its own version.
import { ABSENT } from '@keepsake/core/internal';
import { emptyResult, put, type Table } from '../tables';

/** The keys that refer to one target: an array, and the additions and removals since it was made. */
interface Keys {
  readonly settled: unknown[];
  readonly lastEdit: Edit | undefined;
  readonly editCount: number;
  readonly size: number;
}

interface Edit {
  readonly key: unknown;
  readonly isAdded: boolean;
  readonly previous: Edit | undefined;
}

/** A map from target to {@link Keys}, under the other map's key rule. */
export type Referrers = Table;

/** A target that no entry has referred to yet. */
const NO_KEYS: Keys = { settled: [], lastEdit: undefined, editCount: 0, size: 0 };

/** Collects the first version of an index. */
export class ReferrersBuilder {
  private readonly lists: ReturnType<Table['toBuilder']>;

  constructor(other: Table) {
    this.lists = emptyResult(other).toBuilder();
  }

  add(target: unknown, key: unknown): void {
    const keys = this.lists.get(target) as unknown[] | undefined;
    if (keys) keys.push(key);
    else this.lists.set(target, [key]);
  }

  seal(): Referrers {
    return this.lists.seal();
  }
}

export function keysReferringTo(referrers: Referrers, target: unknown): readonly unknown[] {
  return settle(keysOf(referrers, target));
}

/** The index with `key` added to the referrers of `target`, or removed from them. */
export function withReferrer(
  referrers: Referrers,
  target: unknown,
  key: unknown,
  isAdded: boolean,
): Referrers {
  const old = keysOf(referrers, target);
  const size = old.size + (isAdded ? 1 : -1);
  if (size <= 0) return put(referrers, target, ABSENT);
  const lastEdit = { key, isAdded, previous: old.lastEdit };
  const keys = { settled: old.settled, lastEdit, editCount: old.editCount + 1, size };
  // A copy of the array is paid for by as many edits as it has keys, so an edit is O(1) on average.
  return referrers.set(target, keys.editCount > size + 16 ? settle(keys) : keys);
}

/** Keys with no edits are stored as a bare array, which is what the builder makes. */
function keysOf(referrers: Referrers, target: unknown): Keys {
  const stored = referrers.get(target, NO_KEYS) as Keys | unknown[];
  if (!Array.isArray(stored)) return stored;
  return { settled: stored, lastEdit: undefined, editCount: 0, size: stored.length };
}

function settle({ settled, lastEdit }: Keys): unknown[] {
  if (!lastEdit) return settled;
  const edited = new Set<unknown>();
  const keys: unknown[] = [];
  // Only the last edit of each key counts.
  for (let edit: Edit | undefined = lastEdit; edit; edit = edit.previous) {
    if (edit.isAdded && !edited.has(edit.key)) keys.push(edit.key);
    edited.add(edit.key);
  }
  for (const key of settled) if (!edited.has(key)) keys.push(key);
  return keys;
}
