import { type Timeline } from '@keepsake/state';
import { Application, stepsOf, timelineOf } from '@keepsake/state/internal';
import type { Change } from '@keepsake/state/internal';
import { ADD, PREVIOUS, REMOVE, REPLACE, SPLICE, STEPS } from './format';
import type { Delta, Entry, StepEdit } from './format';

/** The state that `delta` makes of `state`. */
export function applyDelta(state: unknown, delta: Delta): unknown {
  return new Replay(delta.map(changeOf)).run(state);
}

/** A `replace` whose new value is made from the old timeline. */
interface StepsChange extends Change {
  readonly steps: [limit: number | null, index: number, ...edits: StepEdit[]];
}

function changeOf(entry: Entry): Change {
  const end = 2 + (entry[1] as number);
  const path = entry.slice(2, end);
  switch (entry[0]) {
    case REPLACE:
      return { op: 'replace', path, after: entry[end] };
    case ADD:
      return { op: 'add', path, after: entry[end], index: (entry[end + 1] as number) ?? undefined };
    case REMOVE:
      return { op: 'remove', path };
    case SPLICE:
      return { op: 'splice', path, count: entry[end] as number, after: entry.slice(end + 1) };
    case STEPS:
      return {
        op: 'replace',
        path,
        steps: entry.slice(end) as StepsChange['steps'],
      } as StepsChange;
    default:
      throw new Error('a change has an unknown tag');
  }
}

/** A delta holds no old values to check: its checksum vouches for it. */
class Replay extends Application {
  protected override replacement(change: Change, old: unknown): unknown {
    if (!('steps' in change)) return change.after;
    const before = old as Timeline<unknown>;
    const [limit, index, ...edits] = (change as StepsChange).steps;
    let steps = stepsOf(before);
    for (const [at, count, ...added] of edits) {
      let state = at > 0 ? steps.get(at - 1)!.state : undefined;
      const inserted = added.map(([label, base, ...delta]) => {
        state = applyDelta(base === PREVIOUS ? state : before.at(base), delta);
        return { state, label: label ?? undefined };
      });
      // The usual two edits take O(1) this way.
      if (at === steps.size && inserted.length === 1) steps = steps.push(inserted[0]);
      else if (at === 0 && count === 1 && inserted.length === 0) steps = steps.shift();
      else steps = steps.replaceRange(at, at + count, inserted);
    }
    return timelineOf(steps, index, limit ?? Infinity);
  }
}
