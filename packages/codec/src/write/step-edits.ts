// Which steps one version of a timeline has lost and gained over another.
import { type SequenceEdit } from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
import { stepsOf } from '@keepsake/state/internal';

/** Scanning so many steps is quicker than setting up a diff of their lists. */
const MAX_SCANNED = 256;

type StepEdit = SequenceEdit<{ readonly state: unknown }>;

/** Each edit's `index` is a position in `after`. */
export function stepEdits(before: Timeline<unknown>, after: Timeline<unknown>): StepEdit[] {
  const isShort = before.size <= MAX_SCANNED && after.size <= MAX_SCANNED;
  return (isShort && editsOfCommit(before, after)) || stepsOf(before).diff(stepsOf(after));
}

/** The edits if `after` is a run of the old steps and one new step, as it is after a commit. */
function editsOfCommit(
  before: Timeline<unknown>,
  after: Timeline<unknown>,
): StepEdit[] | undefined {
  const old = stepsOf(before).toArray();
  const steps = stepsOf(after).toArray();
  const kept = steps.length - 1;
  const start = old.indexOf(steps[0]);
  if (kept === 0 || start < 0 || old.includes(steps[kept])) return undefined;
  for (let i = 1; i < kept; i++) if (steps[i] !== old[start + i]) return undefined;
  const last = { index: kept, removed: old.slice(start + kept), inserted: [steps[kept]] };
  return start === 0 ? [last] : [{ index: 0, removed: old.slice(0, start), inserted: [] }, last];
}
