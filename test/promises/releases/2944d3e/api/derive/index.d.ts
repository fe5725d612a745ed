import { Comparator } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableSortedMap } from '@keepsake/sorted';

/** Any Keepsake map: hashed, ordered, sorted or frozen. */
interface AnyMap extends Iterable<[unknown, unknown]> {
    getOrThrow(key: never): unknown;
    equals(other: unknown): boolean;
}
type KeyOf<M> = M extends Iterable<[infer K, unknown]> ? K : never;
type ValueOf<M> = M extends Iterable<[unknown, infer V]> ? V : never;
/** A map of `V`s with the notion of key that `M` has. */
type Like<M, V> = M extends {
    readonly [Symbol.toStringTag]: 'ImmutableSortedMap';
} ? ImmutableSortedMap<KeyOf<M>, V> : ImmutableMap<KeyOf<M>, V>;
type Fn<M, Result> = (value: ValueOf<M>, key: KeyOf<M>) => Result;
/**
 * A selector that gives the map `M`, and whose methods make further selectors. The same input always
 * gives the same object. For a new input, your functions are called only for the `d` entries that changed,
 * so they must be pure.
 */
interface View<State, M> {
    (state: State): M;
    /**
     * The entries that `predicate` accepts. O(d log n).
     *
     * @example
     * const selectOpen = issues.filter((issue) => issue.open);
     */
    filter<Kept extends ValueOf<M>>(predicate: (value: ValueOf<M>, key: KeyOf<M>) => value is Kept): View<State, Like<M, Kept>>;
    filter(predicate: Fn<M, unknown>): View<State, Like<M, ValueOf<M>>>;
    /** The same keys with other values. A tuple or other value object with unchanged contents keeps its identity. O(d log n). */
    mapValues<Mapped>(fn: Fn<M, Mapped>): View<State, Like<M, Mapped>>;
    /** A map from each group to a map of its entries. No group is empty. O(d log n). */
    groupBy<Group>(keyOf: Fn<M, Group>): GroupedView<State, Group, Like<M, ValueOf<M>>>;
    /**
     * Like `groupBy`, for entries that are in any number of groups. O(log n) for each group of a change.
     *
     * @example
     * const selectCounts = issues.groupByEach((issue) => issue.labels).mapValues((group) => group.size);
     */
    groupByEach<Group>(keysOf: Fn<M, Iterable<Group> & object>): GroupedView<State, Group, Like<M, ValueOf<M>>>;
    /**
     * A map from each group to the number of its entries, which is never zero. It builds no groups. O(d log n).
     *
     * @example
     * const selectCounts = issues.countBy((issue) => issue.status);
     */
    countBy<Group>(keyOf: Fn<M, Group>): View<State, ImmutableMap<Group, number>>;
    /**
     * Combines each value with the one that `keyOf` finds for it in another map, if any. O(log n) for
     * each entry that a change on either side touches.
     *
     * @example
     * issues.join(selectUsers, (issue) => issue.ownerId, (issue, owner) => ({ ...issue, owner }))
     */
    join<Other extends AnyMap, Joined>(selectOther: (state: State) => Other, keyOf: Fn<M, KeyOf<NoInfer<Other>> | null | undefined>, combine: (value: ValueOf<M>, other: ValueOf<Other> | undefined, key: KeyOf<M>) => Joined): View<State, Like<M, Joined>>;
    /**
     * A list of the values, by default in their natural order. Ties go by key, and a value for which
     * `compare` gives `NaN` goes last. O(d log n) comparisons.
     *
     * @throws TypeError, from the selector, if two values tie and their keys have no order.
     */
    sort(compare?: Comparator<ValueOf<M>>): SortedView<State, KeyOf<M>, ValueOf<M>>;
    /** The exact sum, rounded once. O(d). */
    sum(fn: Fn<M, number>): (state: State) => number;
    /**
     * Whatever `add` and its inverse `remove` keep. Neither may alter `total`, and the order of the
     * entries must not matter. O(d).
     */
    fold<Total>(steps: {
        readonly initial: Total;
        readonly add: (total: Total, value: ValueOf<M>, key: KeyOf<M>) => Total;
        readonly remove: (total: Total, value: ValueOf<M>, key: KeyOf<M>) => Total;
    }): (state: State) => Total;
    /**
     * A selector that takes arguments after the state. `build` makes the selector for one set of
     * arguments, which are compared by `equals`. Each set that is in use stays incremental.
     *
     * @example
     * const selectOwn = issues.withArguments((all, id: string) => all.filter((issue) => issue.ownerId === id));
     */
    withArguments<Args extends unknown[], Result>(build: (view: this, ...args: Args) => (state: State) => Result): (state: State, ...args: Args) => Result;
}
/** A view of a map from each group to the map `Members` of its entries. */
interface GroupedView<State, Group, Members> extends View<State, ImmutableMap<Group, Members>> {
    /**
     * A map from each group to the result of a selector, which `build` makes from a view of that
     * group's entries. An edit costs what changed inside its group.
     *
     * @example
     * issues.groupBy((issue) => issue.ownerId).mapGroups((group) => group.sort(byPriority))
     */
    mapGroups<Result>(build: (group: View<State, Members>, name: Group) => (state: State) => Result): View<State, ImmutableMap<Group, Result>>;
}
/** A selector that gives a list of the values `V` of a map with keys `K`, in order. */
interface SortedView<State, K, V> {
    (state: State): ImmutableList<V>;
    /**
     * The rows that `predicate` accepts. The first call is one scan, with no sorting, and an edit takes
     * O(log n) comparisons. After `slice`, it scans the window whenever that changes.
     */
    filter<Kept extends V>(predicate: (value: V, key: K) => value is Kept): SortedView<State, K, Kept>;
    filter(predicate: (value: V, key: K) => unknown): SortedView<State, K, V>;
    /** The keys of the rows. It gives the same list until the order changes. */
    keys(): SortedView<State, K, K>;
    /**
     * The rows from `start` up to `end`, which count as in an array's `slice`. It gives the same list
     * while the window holds the same rows.
     */
    slice(start?: number, end?: number): SortedView<State, K, V>;
    /**
     * A selector that takes arguments after the state, as {@link View.withArguments} makes.
     *
     * @example
     * sorted.withArguments((all, text: string) => all.filter((row) => row.title.includes(text)).slice(0, 50))
     */
    withArguments<Args extends unknown[], Result>(build: (view: this, ...args: Args) => (state: State) => Result): (state: State, ...args: Args) => Result;
}

/**
 * Makes a view of the map that `select` finds in a state: a selector whose methods make selectors
 * that cost only what changed. Make each once, outside any component.
 *
 * @throws TypeError, from the view, if `select` gives anything but a Keepsake map.
 * @example
 * const open = derive((root: Root) => root.issues.byId).filter((issue) => issue.open);
 * const selectQueue = open.sort(compareBy((issue) => issue.priority));
 */
declare function derive<State, M extends AnyMap>(select: (state: State) => M): View<State, M>;

export { derive };
export type { GroupedView, SortedView, View };
