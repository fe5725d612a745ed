// A state that is read whole shares nothing with the one in the store, so every view would start
// again and every row would render. This rebuilds it from the old one's parts.
import { applyPatch, diff, Timeline } from '@keepsake/state';
import { stepsOf, timelineOf, type Step } from '@keepsake/state/internal';

type History = Timeline<unknown>;

/** A copy of `next` that shares with `old` whatever is the same in both. */
export function reuseParts(old: unknown, next: unknown): unknown {
  const patch = diff(old, next).map((change) =>
    change.op === 'replace' && Timeline.is(change.before) && Timeline.is(change.after)
      ? { ...change, after: reuseSteps(change.before, change.after) }
      : change,
  );
  return applyPatch(old, patch);
}

/** Rebuilds the present from the old present, and each other step from its neighbour. */
function reuseSteps(old: History, next: History): History {
  const steps: Step<unknown>[] = stepsOf(next).toArray();
  const { index } = next;
  steps[index] = { ...steps[index], state: reuseParts(old.present, next.present) };
  for (const direction of [-1, 1]) {
    for (let i = index + direction; i >= 0 && i < steps.length; i += direction) {
      const change = diff(next.at(i - direction), next.at(i));
      steps[i] = { ...steps[i], state: applyPatch(steps[i - direction].state, change) };
    }
  }
  return timelineOf(steps, index, next.limit);
}
