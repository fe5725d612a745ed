import { Layout, Fields } from './shared.js';
import { PatchOperation } from './index.js';
export { Collection, Walk, isEditable, isFixed, isFrozenKind, isLiteral, keepsInsertionOrder, kindOf, layoutOf, lengthOf } from './shared.js';
import { TRAITS, Traits, INSPECT, Inspection } from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';

/** Whether `array` is of no subclass. In every realm, `Array.prototype` is itself an array. */
declare function isPlainArray(array: readonly unknown[]): boolean;

/** The child at `key`, or `ABSENT`. Inherited properties are never children. */
declare function childOf(container: unknown, layout: Layout | undefined, key: unknown): unknown;
/** Whether a write copies all of `container`, rather than a path through it. */
declare function isFlat(container: unknown, layout: Layout): boolean;
/** Adds an own property. Assigning it could run an inherited setter, such as `__proto__`. */
declare function define(object: Fields, key: PropertyKey, value: unknown): void;

/**
 * Makes any number of writes to one container, and never alters it. A flat container is copied once,
 * by the first write. Callers have checked that each write suits the container and its contents.
 */
declare class ContainerWriter {
    readonly original: unknown;
    readonly layout: Layout;
    private current;
    protected isThawed: boolean;
    /** Keys that were appended but belong further up, by rising position. They move in one pass. */
    private misplaced;
    constructor(original: unknown, layout: Layout);
    /** The contents so far, to read: the container, a later version or a thawed copy. */
    get contents(): unknown;
    /** The child at `key`, or `ABSENT`. */
    get(key: unknown): unknown;
    replace(key: unknown, value: unknown): void;
    /** Adds a key: at `position` where insertion order counts, and by default last. */
    add(key: unknown, value: unknown, position?: number): void;
    remove(key: unknown): void;
    /** Puts `items` in the place of `count` items from `start` on, and returns those. */
    splice(start: number, count: number, items: readonly unknown[]): unknown[];
    /** The container with every write made. */
    finish(): unknown;
    /** A list takes any splice without a copy, and a queue those that dequeue and enqueue can make. */
    protected splicesInTree(start: number, count: number, added: number): boolean;
    protected child(key: unknown): unknown;
    protected spliceThawed(start: number, end: number, items: readonly unknown[]): unknown[];
    protected thawed(): Fields;
    protected keysToReorder(): unknown[];
    /** Moves the misplaced keys to their positions. O(n). */
    private settle;
}

/** An operation that may leave out its old values. A splice then gives their `count`. */
interface Change {
    readonly op: PatchOperation['op'];
    readonly path: readonly unknown[];
    readonly before?: unknown;
    readonly after?: unknown;
    readonly index?: number | undefined;
    readonly count?: number;
}
/** Makes a run of well-formed changes in order. A subclass says what each must agree with. */
declare abstract class Application {
    private readonly changes;
    /** The change being applied. */
    private position;
    constructor(changes: readonly Change[]);
    protected writerFor(container: unknown, layout: Layout): ContainerWriter;
    /** The key under which `writer` holds what `key` names. */
    protected storedKey(_writer: ContainerWriter, key: unknown, _change: Change | undefined): unknown;
    /** Is shown what `change` replaces or removes, and may refuse it. */
    protected expectOld?(change: Change, found: unknown): void;
    /** Is shown the member that `change` adds to a set, and may refuse it. */
    protected expectMember?(change: Change, member: unknown): void;
    /** What a `replace` stores in the place of `old`. */
    protected replacement(change: Change, _old: unknown): unknown;
    run(state: unknown): unknown;
    /**
     * Applies the next change, whose first `depth` keys lead to `container`, and those that follow it
     * into the same container. So a run of changes copies an array or an object only once.
     */
    private editWithin;
    private editHere;
    private splice;
    mismatch(problem: string, cause?: Error): Error;
}

interface Step<State> {
    readonly state: State;
    readonly label: string | undefined;
}
/** The class behind `Timeline`. */
declare class StepTimeline<State> {
    readonly steps: ImmutableList<Step<State>>;
    readonly index: number;
    readonly limit: number;
    readonly present: State;
    constructor(steps: ImmutableList<Step<State>>, index: number, limit: number);
    get [TRAITS](): Traits;
    get [Symbol.toStringTag](): 'Timeline';
    get size(): number;
    get canUndo(): boolean;
    get canRedo(): boolean;
    at(index: number): State | undefined;
    labelAt(index: number): string | undefined;
    commit(next: State, label?: string): StepTimeline<State>;
    amend(next: State): StepTimeline<State>;
    undo(): StepTimeline<State>;
    redo(): StepTimeline<State>;
    jump(index: number): StepTimeline<State>;
    map<Next>(fn: (state: State, index: number) => Next): StepTimeline<Next>;
    clear(): StepTimeline<State>;
    toJSON(): {
        index: number;
        states: State[];
    };
    toString(): string;
    [INSPECT](...inspection: Inspection): string;
}
/** A timeline of at least one and at most `limit` steps, given a valid `index`. */
declare function timelineOf<State>(steps: Iterable<Step<State>>, index: number, limit: number): StepTimeline<State>;
/** Checks a `limit` option. */
declare function readLimit(receiver: string, method: string, limit?: number): number;
declare function stepsOf<State>(timeline: {
    readonly present: State;
}): ImmutableList<Step<State>>;

export { Application, ContainerWriter, Fields, Layout, childOf, define, isFlat, isPlainArray, readLimit, stepsOf, timelineOf };
export type { Change, Step };
