import { REBUILD } from '@keepsake/core/internal';

/** How a container is addressed: by property name, by position, by key or by member. */
type Layout = 'fields' | 'sequence' | 'map' | 'set';
type Fields = Record<PropertyKey, unknown>;
/** The members of collections that this package calls. Each kind has only some of them. */
interface Collection extends Iterable<unknown> {
    readonly size: number;
    readonly comparer?: object;
    readonly compare?: object;
    [REBUILD](contents: Iterable<unknown>): Collection;
    has(key: unknown): boolean;
    getKey(key: unknown): unknown;
    keys(): Iterable<unknown>;
    reduce<Total>(fn: (total: Total, value: unknown, key: unknown) => Total, initial: Total): Total;
    get(key: unknown, fallback?: unknown): unknown;
    set(key: unknown, value: unknown): Collection;
    add(member: unknown): Collection;
    delete(key: unknown): Collection;
    peek(): unknown;
    pop(): Collection;
    pushAll(items: Iterable<unknown>): Collection;
    dequeue(): Collection;
    enqueueAll(items: Iterable<unknown>): Collection;
    replaceRange(start: number, end: number, items: Iterable<unknown>): Collection;
}
/** The commonest container, told without the slow look for traits that it lacks. */
declare function isLiteral(value: unknown): value is Fields;
/** `undefined` for a leaf: a primitive, a date, a native map, an instance of a class and so on. */
declare function layoutOf(value: unknown): Layout | undefined;
/** The public name of a Keepsake value, such as `'ImmutableList'`. */
declare function kindOf(value: unknown): string | undefined;
/** Records and tuples keep the fields and the length that their types state. */
declare function isFixed(container: unknown): boolean;
declare function isFrozenKind(container: unknown): boolean;
/** Whether a keyed container's order comes from its history, and so must be put in a patch. */
declare function keepsInsertionOrder(container: unknown): boolean;
declare function lengthOf(sequence: unknown): number;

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
    private readonly canStandFor;
    private readonly namesOf;
    readonly operations: PatchOperation[];
    protected readonly path: unknown[];
    /**
     * @param canStandFor Whether a key or an item may stand for another, with no operation to say so.
     * @param namesOf Lists an object's fields. Looking for symbols takes most of the time on a small one.
     */
    constructor(canStandFor: (before: unknown, after: unknown) => boolean, namesOf?: (object: Fields) => PropertyKey[]);
    visit(before: unknown, after: unknown): void;
    /** Says whether the two have the same fields in the same order, as a record's versions count. */
    private visitSameFields;
    private visitKeyed;
    private visitSequence;
    /** Leaves out the items at either end that are merely copies. */
    private splice;
}
/** Whether writes to the children of `before` can turn it into `after`. */
declare function isEditable(before: unknown, after: unknown): boolean;

export { Walk, diff, invertPatch, isEditable, isFixed, isFrozenKind, isLiteral, keepsInsertionOrder, kindOf, layoutOf, lengthOf };
export type { Collection, Fields, Layout, Patch, PatchOperation };
