// Which steps one version of a timeline has lost and gained over another.
import { type Timeline } from '@keepsake/state';
import { isCommitOf, stepsOf } from '@keepsake/state/internal';

export interface StepEdit {
  /** A position in the new timeline. */
  readonly index: number;
  readonly removed: { readonly length: number };
  readonly inserted: readonly { readonly state: unknown }[];
}

/** Most saves follow a single commit, whose edits are known with no diff. */
export function stepEdits(before: Timeline<unknown>, after: Timeline<unknown>): StepEdit[] {
  if (after.size === 1 || !isCommitOf(before, after)) return stepsOf(before).diff(stepsOf(after));
  const past = before.index + 1;
  const dropped = past - after.index;
  const inserted = [{ state: after.present }];
  const last = { index: after.index, removed: { length: before.size - past }, inserted };
  return dropped === 0 ? [last] : [{ index: 0, removed: { length: dropped }, inserted: [] }, last];
}
