import { CodecOptions } from '@keepsake/codec';
import { Timeline, Draft } from '@keepsake/state';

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
 * {@link middlewareOptions} that also accept what `isSerializable` does, at the same cost. It is
 * asked only about values that would otherwise be reported.
 *
 * @example
 * const options = createMiddlewareOptions({ isSerializable: (value) => value instanceof Date });
 * configureStore({ reducer, middleware: (getDefault) => getDefault(options) });
 */
declare function createMiddlewareOptions(options?: {
    readonly isSerializable?: ((value: unknown) => boolean) | undefined;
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
 * Makes a recipe of `produce` a case reducer of `createSlice`, or a plain reducer.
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
}]>(recipe: (state: Draft<NoInfer<State>>, ...args: Args) => Outcome<State>): (state: State, ...args: Args) => State;

export { clearHistory, createMiddlewareOptions, devToolsOptions, drafted, jump, middlewareOptions, persistReconciler, persistTransform, redo, undo, undoable };
export type { PersistOptions, PersistTransform, TimelineAction, UndoableOptions };
