import { Layout, Fields } from './shared.js';
import { PatchOperation } from './index.js';
export { Collection, Walk, isEditable, isFixed, isFrozenKind, isLiteral, keepsInsertionOrder, kindOf, layoutOf, lengthOf } from './shared.js';
import { TRAITS, Traits, INSPECT, Inspection } from '@keepsake/core/internal';
export { writesOf } from '@keepsake/core/internal';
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

/** Answers a symbol that another library reads from a draft, or gives `undefined`. */
type Host = (node: DraftNode, key: symbol) => unknown;
/** One call of `produce`. */
interface Scope {
    readonly isDone: boolean;
    readonly host: Host | undefined;
    /** Whether any of its nodes has had a `removal`. */
    hasRemoval: boolean;
    /** Has `task` run once the result is made. Tasks run last first, and one that throws fails the recipe. */
    atEnd(task: (settler: Settler) => void): void;
    /** The node of an object in a container. A leaf has none, unless it is new. */
    nodeFor(value: object, isNew: boolean): DraftNode | undefined;
    /** `value` as it is now, with no draft in it. Each call of one such function agrees with the others. */
    snapshots(): (value: unknown) => unknown;
}
/** One pass that turns drafts into values. */
interface Settler {
    /** The scope that is ending, whose nodes may give away their copies. */
    readonly ending: Scope | undefined;
    settle(node: DraftNode): unknown;
    /** `value` with each draft inside it settled: itself, or a copy. */
    search(value: unknown): unknown;
}
declare abstract class DraftNode<Base = unknown> {
    readonly base: Base;
    readonly scope: Scope;
    /** Whether the recipe brought `base` in, so that there may be drafts inside it. */
    readonly isNew: boolean;
    /** The old value that `base` replaced. It holds no draft, so parts shared with it need no search. */
    replaced: unknown;
    /** The last pass that met this node, and what it made of it. */
    settler: Settler | undefined;
    settled: unknown;
    /** The last call on a collection's draft that gave something else than the collection. */
    removal?: {
        readonly method: string;
        readonly result: unknown;
    } | undefined;
    private made;
    constructor(base: Base, scope: Scope, 
    /** Whether the recipe brought `base` in, so that there may be drafts inside it. */
    isNew: boolean);
    get draft(): unknown;
    protected abstract makeDraft(): unknown;
    /** `base` with every change made, or itself if there is none. */
    abstract assemble(settler: Settler): unknown;
    checkLive(): this;
    /**
     * Call it before `value` takes this draft's place. `state.list = state.list.pop()` is right for a
     * sealed list, but a draft's `pop` gives the item, which would be stored over the list.
     */
    checkReplacement(value: unknown): void;
    /** What the draft gives for a symbol that is no part of its contents, or `undefined`. */
    answer(key: symbol): unknown;
    /** Whether `value`, found in this container, is still the one that `child` was made for. */
    protected isDraftOf(child: DraftNode, value: unknown): boolean;
    /** The node for a value that is read from `base`. */
    protected nodeOfRead(value: unknown): DraftNode | undefined;
    /** The node for a value that the recipe stores in the place of `replaced`. */
    protected nodeOfWritten(value: unknown, replaced?: unknown): DraftNode | undefined;
    /** Calls a method of the current value, with the current values of any drafts in `args`. */
    callOnCurrent(name: PropertyKey, args: unknown[]): unknown;
    /** `value` with each draft replaced by its current value. Keys and set members go through this. */
    currentOf(value: unknown): unknown;
}
declare function nodeOf(value: unknown): DraftNode | undefined;

/** Whether `map[key]` was surely meant as `map.get(key)`. */
declare function isMeantAsId(key: PropertyKey): key is string;
/** `entities[id]` is `undefined`, so the usual `if (row) row.count++` would silently do nothing. */
declare function readProperty(target: object, key: PropertyKey, map: Set<unknown>): unknown;

type Recipe = (draft: unknown, ...args: unknown[]) => unknown;
/** `produce(state, recipe)`. A nested recipe has the `host` of the recipe around it. */
declare function runRecipe(state: unknown, recipe: Recipe, host?: Host): unknown;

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
    #private;
    readonly steps: ImmutableList<Step<State>>;
    readonly index: number;
    readonly limit: number;
    readonly present: State;
    constructor(steps: ImmutableList<Step<State>>, index: number, limit: number, parentNumber?: number);
    static isCommitOf(before: object, after: object): boolean;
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
/** Whether `after` is known to be what one `commit` made of `before`. */
declare function isCommitOf(before: object, after: object): boolean;

export { Application, ContainerWriter, DraftNode, Fields, Layout, childOf, define, isCommitOf, isFlat, isMeantAsId, isPlainArray, nodeOf, readLimit, readProperty, runRecipe, stepsOf, timelineOf };
export type { Change, Step };
