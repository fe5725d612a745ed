import { CodecOptions } from '@keepsake/codec';
import { Timeline, Draft } from '@keepsake/state';
import { ImmutableOrderedMap } from '@keepsake/ordered';

/** What {@link undo}, {@link redo} and {@link jump} make. Every `undoable` in a store answers it. */
type TimelineAction = ReturnType<typeof undo | typeof redo | typeof jump>;
/** Makes the action that goes one step back. At the oldest state, it changes nothing. */
declare function undo(): {
    type: 'keepsake/undo';
};
/** Makes the action that goes one step forward. At the newest state, it changes nothing. */
declare function redo(): {
    type: 'keepsake/redo';
};
/**
 * Makes the action that goes to the state at `index`. A timeline with no such state stays as it is.
 *
 * @throws TypeError unless `index` is a number. A slider's `value` is a string.
 */
declare function jump(index: number): {
    type: 'keepsake/jump';
    payload: number;
};
/**
 * Makes the action that keeps only the present of every `undoable`.
 *
 * @example
 * store.dispatch(documentOpened(text));
 * store.dispatch(clearHistory()); // undo cannot go back to the document before
 */
declare function clearHistory(): {
    type: 'keepsake/clearHistory';
};

/**
 * Options for `configureStore({ devTools })`. The monitor shows the contents of Keepsake values, and
 * an exported session imports with them intact.
 */
declare const devToolsOptions: {
    readonly serialize: {
        readonly options: true;
        readonly immutable: object;
        readonly replacer: (key: string, value: unknown) => unknown;
        readonly reviver: (key: string, value: unknown) => unknown;
    };
};

interface MiddlewareOptions {
    readonly immutableCheck: {
        readonly isImmutable: (value: unknown) => boolean;
    };
    readonly serializableCheck: {
        readonly isSerializable: (value: unknown) => boolean;
        readonly getEntries: (value: unknown) => [string, unknown][];
        /** The actions of redux-persist that carry a callback or an error. */
        readonly ignoredActions: string[];
    };
}
/**
 * Options for Redux Toolkit's `getDefaultMiddleware`. Its development checks then accept
 * collections, records, tuples and timelines, and still report what cannot be serialised inside
 * them. After the first, a dispatch checks only what changed in a collection.
 *
 * @example
 * configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
 */
declare const middlewareOptions: MiddlewareOptions;
/**
 * {@link middlewareOptions}, with options of their own. Like Redux Toolkit's checks, they act only in
 * development.
 *
 * - `isSerializable` accepts further values. It is asked only about those that would be reported.
 * - `freeze` freezes the plain objects and arrays that each action adds to the state, inside
 *   collections too, so that a stray write throws. It costs what changed.
 *
 * @example
 * const options = createMiddlewareOptions({ isSerializable: (value) => value instanceof Date });
 * configureStore({ reducer, middleware: (getDefault) => getDefault(options) });
 */
declare function createMiddlewareOptions(options?: {
    readonly isSerializable?: ((value: unknown) => boolean) | undefined;
    readonly freeze?: boolean | undefined;
}): MiddlewareOptions;

/**
 * Wraps one of redux-persist's reconcilers. State that was stored before its reducer was wrapped in
 * `undoable` becomes the first step. And where `autoMergeLevel2` would spread a collection, a record,
 * a timeline or any other instance into a plain object, it comes back whole.
 *
 * @example
 * persistReducer({ ...config, stateReconciler: persistReconciler(autoMergeLevel1) }, reducer);
 */
declare function persistReconciler<State, Config>(reconcile: (inbound: never, original: State, reduced: State, config: Config) => State): (inbound: unknown, original: State, reduced: State, config: Config) => State;

interface PersistOptions extends CodecOptions {
    /**
     * Is told of a slice that cannot be encoded; storage then keeps that slice as last written. Without
     * it, the error is thrown from redux-persist's timer or from `flush()`.
     */
    readonly onEncodeError?: ((error: Error, key: string) => void) | undefined;
}
/** What redux-persist takes in `transforms`. */
interface PersistTransform {
    in(slice: unknown, key: PropertyKey, state: unknown): unknown;
    out<Slice>(stored: unknown, key: PropertyKey): Slice;
}
/**
 * A redux-persist transform that stores each slice with `@keepsake/codec`. Make one for each
 * `persistReducer`. Slices stored without it are read as they are. Stored state that cannot be read reaches the application as the `err` of the
 * `REHYDRATE` action.
 *
 * @example
 * persistReducer({ key: 'app', storage, transforms: [persistTransform()] }, reducer);
 */
declare function persistTransform(options?: PersistOptions): PersistTransform;

interface UndoableOptions<State, Action> {
    /**
     * The most states to keep, the present included. It replaces the limit of a preloaded or stored
     * timeline at the next step. By default there is none.
     */
    readonly limit?: number | undefined;
    /** Whether an action that changed the state is a step. If not, it amends the present. */
    readonly filter?: ((action: Action, next: State, previous: State) => boolean) | undefined;
    /**
     * Consecutive steps with the same key become one, unless it is `null` or `undefined`. The key is
     * kept, and compared, as the step's label: a string.
     */
    readonly groupBy?: ((action: Action, next: State, previous: State) => string | number | null | undefined) | undefined;
}
type HistoryAction = TimelineAction | ReturnType<typeof clearHistory>;
/**
 * Makes a reducer whose state is a `Timeline` of the states of `reducer`, and which answers `undo()`,
 * `redo()`, `jump(index)` and `clearHistory()`. A preloaded state that is no timeline becomes the first step.
 *
 * @throws TypeError for an unknown option, or one of the wrong type.
 * The reducer throws one for a timeline that went through JSON, and not through `encode` and `decode`.
 * @throws RangeError unless `limit` is a positive integer or `Infinity`.
 * @example
 * const store = configureStore({ reducer: { todos: undoable(todos.reducer, { limit: 100 }) } });
 * store.dispatch(undo());
 * store.getState().todos.present;
 */
declare function undoable<State, Action extends {
    type: string;
}>(reducer: (state: State | undefined, action: Action) => State, options?: UndoableOptions<NoInfer<State>, NoInfer<Action>>): NoInfer<(state: Timeline<State> | State | undefined, action: Action | HistoryAction) => Timeline<State>>;

type Outcome<State> = NoInfer<State | Draft<State>> | void;
/**
 * Makes a recipe of `produce` a case reducer of `createSlice`, or a plain reducer. Redux Toolkit's
 * entity adapter, reducers, `current`, `original` and `isDraft` accept its drafts. Given a draft,
 * the reducer changes it in place, so one case reducer can call another.
 *
 * @example
 * reducers: {
 *   closed: drafted((state, { payload: id }: PayloadAction<number>) => {
 *     state.byId.getOrThrow(id).open = false;
 *   }),
 * }
 */
declare function drafted<State, Args extends [action?: {
    type: string;
}] = [action: {
    type: string;
}]>(recipe: (state: NoInfer<Draft<State>>, ...args: Args) => Outcome<State>): (state: State, ...args: Args) => State;

/** What names a row. `1` and `'1'` are one id. */
type EntityId = number | string;
/** The type of the option `sortComparer`. */
type Comparer<T> = (a: T, b: T) => number;
/** The type of the option `selectId`. */
type IdSelector<T, Id extends EntityId> = (model: T) => Id;
/** The fields to change in one row. */
type Update<T, Id extends EntityId> = {
    id: Id;
    changes: Partial<T>;
};
/** The state of an entity adapter: the rows by id, in order of insertion. */
interface EntityState<T, Id extends EntityId> {
    entities: ImmutableOrderedMap<Id, T>;
}
/** Redux Toolkit's form of the state. */
type PlainState<T, Id extends EntityId> = {
    ids: Id[];
    entities: Record<Id, T>;
};
/** An {@link EntityState}, or Immer's or Keepsake's draft of one. */
type StateOrDraft<Id> = {
    entities: {
        readonly size: number;
        has(id: Id): boolean;
    };
};
/** `createSlice` tries a case reducer on `any`, which would otherwise become the state's type. */
type Known<S, T, Id extends EntityId> = 0 extends 1 & S ? EntityState<T, Id> : S;
type ActionOf<Payload> = {
    payload: Payload;
    type: string;
};
type Rows<T, Id extends EntityId> = readonly T[] | Record<Id, T>;
/** Changes a draft in place and returns it. Given a plain state, it returns the next one. */
type Operation<T, Id extends EntityId, Payload> = {
    <S extends StateOrDraft<Id>>(state: Known<S, T, Id>, payload: Payload): S;
    <S extends StateOrDraft<Id>>(state: Known<S, T, Id>, action: ActionOf<Payload>): S;
};
type SelectorOptions = {
    /** Reselect's `createSelector`, or one like it. Each selector is then made with it. */
    createSelector?: (...selectors: never[]) => unknown;
};
/** What `getSelectors` gives. They also accept drafts. */
interface EntitySelectors<T, V, Id extends EntityId> {
    /** The ids, in the order of `selectAll`. It is the same array while it holds the same ids. */
    selectIds: (state: V) => Id[];
    selectEntities: (state: V) => ImmutableOrderedMap<Id, T>;
    /** The rows by `sortComparer`, and then by insertion. It is the same array while it holds the same rows. */
    selectAll: (state: V) => T[];
    selectTotal: (state: V) => number;
    /** Gives `undefined` for an id that is not stored, though as in Redux Toolkit its type does not say so. */
    selectById: (state: V, id: Id) => T;
    /** The rows of those ids that are stored, in the order given. */
    selectByIds: (state: V, ids: readonly Id[]) => T[];
}
/** What {@link createEntityAdapter} gives. */
interface EntityAdapter<T, Id extends EntityId> {
    selectId: IdSelector<T, Id>;
    sortComparer: false | Comparer<T>;
    getInitialState(state?: undefined, entities?: Rows<T, Id>): EntityState<T, Id>;
    getInitialState<S extends object>(state: S, entities?: Rows<T, Id>): EntityState<T, Id> & S;
    getSelectors(selectState?: undefined, options?: SelectorOptions): EntitySelectors<T, StateOrDraft<Id>, Id>;
    getSelectors<V>(selectState: (state: V) => EntityState<T, Id>, options?: SelectorOptions): EntitySelectors<T, V, Id>;
    /** Adds a row, unless its id is taken. */
    addOne: Operation<T, Id, T>;
    addMany: Operation<T, Id, Rows<T, Id>>;
    /** Adds or replaces a row. A stored row with the same contents is kept. */
    setOne: Operation<T, Id, T>;
    setMany: Operation<T, Id, Rows<T, Id>>;
    /** Makes these the only rows, in this order. Stored rows with the same contents are kept. */
    setAll: Operation<T, Id, Rows<T, Id>>;
    /** Changes some fields of a row, if it is stored. A row whose id changes keeps its place. */
    updateOne: Operation<T, Id, Update<T, Id>>;
    updateMany: Operation<T, Id, readonly Update<T, Id>[]>;
    /** Adds a row, or copies its fields into the stored one. */
    upsertOne: Operation<T, Id, T>;
    upsertMany: Operation<T, Id, Rows<T, Id>>;
    removeOne: Operation<T, Id, Id>;
    /** Takes ids, or `{ where }` to remove each row that has all of those fields' values. */
    removeMany: Operation<T, Id, {
        where: Partial<T>;
    }> & Operation<T, Id, readonly Id[]>;
    removeAll<S extends StateOrDraft<Id>>(state: Known<S, T, Id>): S;
    /**
     * Converts Redux Toolkit's `{ ids, entities }`, and keeps other fields. A converted state is returned,
     * and one that went through `JSON.stringify` is restored.
     */
    fromPlain<S extends {
        ids: readonly Id[];
        entities: Record<Id, T>;
    } | EntityState<T, Id>>(state: S): 0 extends 1 & S ? S : EntityState<T, Id> & Omit<S, 'ids' | 'entities'>;
    /** Converts to Redux Toolkit's `{ ids, entities }`, and keeps other fields. */
    toPlain<S extends EntityState<T, Id>>(state: S): PlainState<T, Id> & Omit<S, 'entities'>;
}

/**
 * Redux Toolkit's entity adapter, over an `ImmutableOrderedMap`. An operation costs what its
 * argument holds, and a row that is given again with the same contents keeps its identity.
 *
 * @example
 * const adapter = createEntityAdapter<Post>({ sortComparer: (a, b) => b.date - a.date });
 * const posts = createSlice({
 *   name: 'posts',
 *   initialState: adapter.getInitialState(),
 *   reducers: { added: adapter.addOne, fetched: adapter.setAll },
 * });
 */
declare function createEntityAdapter<T, Id extends EntityId>(options: {
    selectId: IdSelector<T, Id>;
    sortComparer?: false | Comparer<T>;
}): EntityAdapter<T, Id>;
/** The same, for rows that have a field `id`. */
declare function createEntityAdapter<T extends {
    id: EntityId;
}>(options?: {
    sortComparer?: false | Comparer<T>;
}): EntityAdapter<T, T['id']>;

export { clearHistory, createEntityAdapter, createMiddlewareOptions, devToolsOptions, drafted, jump, middlewareOptions, persistReconciler, persistTransform, redo, undo, undoable };
export type { Comparer, EntityAdapter, EntityId, EntitySelectors, EntityState, IdSelector, PersistOptions, PersistTransform, TimelineAction, UndoableOptions, Update };
