// Replays a delta of format 1: a list of changes, which the codec stored as it would any value.
import { Replay, type Ownership } from '@keepsake/codec/internal';
import { type Timeline } from '@keepsake/state';
import { stepsOf, timelineOf, type Change } from '@keepsake/state/internal';

const REPLACE = '=';
const ADD = '+';
const REMOVE = '-';
const SPLICE = '~';
const STEPS = 'T';

/** One of the tags above, the length of a path, its keys, and then what the tag needs. */
type Entry = unknown[];
export type Delta = Entry[];

/** Stands in the place of an old step's index, for the step just before the new one. */
const PREVIOUS = -1;

/** A new step of a timeline: its label, the step that it starts from, and the changes from there. */
type NewStep = [label: string | null, base: number, ...changes: Delta];

/** At `index`, `count` steps give way to new ones. */
type StepEdit = [index: number, count: number, ...steps: NewStep[]];

/** The state that `delta` makes of `state`. Format 1 set no limit on the work, so none is metered. */
export function applyDelta(state: unknown, delta: Delta, ownership?: Ownership): unknown {
  return new DeltaReplay(delta.map(changeOf), () => {}, ownership).run(state);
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

class DeltaReplay extends Replay {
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
