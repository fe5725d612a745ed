/** How a container is addressed: by property name, by position, by key or by member. */
type Layout = 'fields' | 'sequence' | 'map' | 'set';

/**
 * Is told the cost of each step beforehand, in items copied or visited, and the `keys` that the step
 * will look for in `container`. It may throw to stop the work.
 */
type Meter = (cost: number, container?: object, keys?: Iterable<unknown>) => void;
/** The child at `key`, or `ABSENT`, once the search is paid for. */
declare function meteredChild(container: unknown, key: unknown, meter: Meter | undefined, layout?: Layout | undefined): unknown;

/**
 * One change. The last key of `path` is a property name, a map's key, a set's member or an index.
 * `index` is the position of a key where insertion order counts, and is left out for the last place.
 */
type PatchOperation = {
    readonly op: 'replace';
    readonly path: readonly unknown[];
    readonly before: unknown;
    readonly after: unknown;
} | {
    readonly op: 'add';
    readonly path: readonly unknown[];
    readonly after: unknown;
    readonly index?: number;
} | {
    readonly op: 'remove';
    readonly path: readonly unknown[];
    readonly before: unknown;
    readonly index?: number;
} | {
    readonly op: 'splice';
    readonly path: readonly unknown[];
    readonly before: readonly unknown[];
    readonly after: readonly unknown[];
};
/** Operations that apply in order. */
type Patch = readonly PatchOperation[];
/** The patch that undoes `patch`. */
declare function invertPatch(patch: Patch): PatchOperation[];

/** An operation that may leave out its old values. A splice then gives their `count`. */
interface Change {
    readonly op: PatchOperation['op'];
    readonly path: readonly unknown[];
    readonly before?: unknown;
    readonly after?: unknown;
    readonly index?: number | undefined;
    readonly count?: number;
}
/**
 * `state` with every operation of `patch` applied. It shares all that the patch leaves alone.
 *
 * @throws TypeError for a malformed patch, and Error if an old value in the patch differs from the
 * state's under `structuralComparer`. Nothing is changed in either case.
 */
declare function applyPatch<State>(state: State, patch: Patch): State;
/** Applies well-formed changes that have no old values, and reports the work to `meter`. */
declare function replay(state: unknown, changes: readonly Change[], meter: Meter): unknown;

/**
 * The operations that turn `before` into `after`, order included. Whatever the two share is skipped,
 * so between two versions it costs what changed, plus the length of each changed array or object.
 *
 * @example
 * diff(state, setIn(state, ['users', 7, 'name'], 'Ada'))
 * // [{ op: 'replace', path: ['users', 7, 'name'], before: 'Eve', after: 'Ada' }]
 */
declare function diff<State>(before: State, after: State): PatchOperation[];
declare class Walk {
    private readonly isCopy;
    readonly operations: PatchOperation[];
    protected readonly path: unknown[];
    /** @param isCopy Whether a key or an item may stand for another, with no operation to say so. */
    constructor(isCopy: (before: unknown, after: unknown) => boolean);
    visit(before: unknown, after: unknown): void;
    private visitKeyed;
    private visitSequence;
    /** Leaves out the items at either end that are merely copies. */
    private splice;
}
/** Whether writes to the children of `before` can turn it into `after`. */
declare function isEditable(before: unknown, after: unknown): boolean;

interface TimelineOptions {
    /** The most states to keep, the present included. By default there is no limit. */
    readonly limit?: number | undefined;
}
interface TimelineFactory {
    /** @throws RangeError unless `limit` is a positive integer or `Infinity`. */
    of<State>(state: State, options?: TimelineOptions): Timeline<State>;
    /** Also true of a timeline from another installed copy, as `instanceof` is. */
    is(value: unknown): value is Timeline<unknown>;
    [Symbol.hasInstance](value: unknown): value is Timeline<unknown>;
}
/**
 * An immutable undo history: a row of states, one of which is the present. Every member takes
 * O(log n) or less, and a move that goes nowhere returns the receiver.
 */
interface Timeline<out State> {
    readonly [Symbol.toStringTag]: 'Timeline';
    readonly present: State;
    /** Where the present is. The oldest state is at 0. */
    readonly index: number;
    /** The states kept: past, present and undone. */
    readonly size: number;
    /** The most states that it keeps, or `Infinity`. */
    readonly limit: number;
    readonly canUndo: boolean;
    readonly canRedo: boolean;
    /** The state at `index`, which is read as an array's `at` reads it. */
    at(index: number): State | undefined;
    /** The label with which the state at `index` was committed. */
    labelAt(index: number): string | undefined;
    /**
     * Makes `next` the present, and drops whatever was undone. At the limit, also drops the oldest
     * state. Returns the receiver if `next` is the present.
     */
    commit(next: State, label?: string): Timeline<State>;
    /** Puts `next` in the place of the present, without a new step. Keeps its label, and what was undone. */
    amend(next: State): Timeline<State>;
    undo(): Timeline<State>;
    redo(): Timeline<State>;
    /** @throws RangeError unless `index` is an integer in `0..size-1`. */
    jump(index: number): Timeline<State>;
    /** Every state in full. To store a timeline, use `@keepsake/codec`. */
    toJSON(): {
        index: number;
        states: State[];
    };
    toString(): string;
}
declare const Timeline: TimelineFactory;

export { Timeline, Walk, applyPatch, diff, invertPatch, isEditable, meteredChild, replay };
export type { Change, Meter, Patch, PatchOperation, TimelineFactory, TimelineOptions };
