// A history is stored as one patch per step, so the unedited cities take no room at all.
// These patches hold only strings and finite numbers, so JSON keeps them whole.
import { applyPatch, diff, Timeline, type Patch, type PatchOperation } from '@keepsake/state';
import type { Cities } from '../cities/city';
import { FIELDS, RULES } from '../cities/fields';

interface StoredHistory {
  readonly index: number;
  readonly patches: readonly Patch[];
}

export function historyToText(history: Timeline<Cities>): string {
  const patches = Array.from({ length: history.size - 1 }, (_, step) =>
    diff(history.at(step), history.at(step + 1)),
  );
  return JSON.stringify({ index: history.index, patches } satisfies StoredHistory);
}

/**
 * Replays the stored patches on `original`.
 *
 * @throws if `text` is damaged, or was saved for other cities: a patch checks its old values.
 */
export function historyFromText(text: string, original: Cities): Timeline<Cities> {
  const stored = JSON.parse(text) as Partial<StoredHistory> | null;
  if (typeof stored?.index !== 'number' || !Array.isArray(stored.patches)) {
    throw new TypeError('The data is not a history.');
  }
  let history = Timeline.of(original);
  for (const patch of stored.patches) {
    const next = applyPatch(history.present, patch);
    if (!patch.every(isValidEdit)) throw new TypeError(`Step ${history.size} is not a valid edit.`);
    history = history.commit(next);
  }
  return history.jump(stored.index);
}

/** Stored values are held to the same rules as typed ones. */
function isValidEdit(operation: PatchOperation): boolean {
  const field = FIELDS.find((name) => name === operation.path[1]);
  if (operation.op !== 'replace' || operation.path.length !== 2 || !field) return false;
  const value = RULES[field].parse(String(operation.after));
  return value !== undefined && value === operation.after;
}
