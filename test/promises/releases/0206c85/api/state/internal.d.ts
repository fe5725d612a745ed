import { Timeline } from './index.js';
export { Change, Meter, Walk, isEditable, meteredChild, replay } from './shared.js';

interface Step<State> {
    readonly state: State;
    readonly label: string | undefined;
}
/** A timeline of at least one and at most `limit` steps, given a valid `index`. */
declare function timelineOf<State>(steps: Iterable<Step<State>>, index: number, limit: number): Timeline<State>;
/** Checks a `limit` option. */
declare function readLimit(receiver: string, method: string, limit?: number): number;

export { readLimit, timelineOf };
export type { Step };
