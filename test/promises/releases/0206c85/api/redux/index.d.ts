import { CodecOptions } from '@keepsake/codec';
import { Timeline } from '@keepsake/state';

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

/**
 * Options for Redux Toolkit's `getDefaultMiddleware`. Its development checks then accept
 * collections, records, tuples and timelines, and still report what cannot be serialised inside
 * them. After the first, a dispatch checks only what changed in a collection.
 *
 * @example
 * configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
 */
declare const middlewareOptions: {
    readonly immutableCheck: {
        readonly isImmutable: (value: unknown) => boolean;
    };
    readonly serializableCheck: {
        readonly isSerializable: (value: unknown) => boolean;
        readonly getEntries: (value: unknown) => [string, unknown][];
        /** The actions of redux-persist that carry a callback or an error. */
        readonly ignoredActions: string[];
    };
};

/**
 * Wraps redux-persist's `autoMergeLevel2`, which spreads every slice into a plain object. A stored
 * slice that is itself a collection, a record, a timeline or any other instance then comes back
 * whole, while plain slices are merged as before. The other two reconcilers need no wrapping.
 *
 * @example
 * persistReducer({ ...config, stateReconciler: persistReconciler(autoMergeLevel2) }, reducer);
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
 * `persistReducer`. Stored state that cannot be read reaches the application as the `err` of the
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
/**
 * Makes a reducer whose state is a `Timeline` of the states of `reducer`, and which answers `undo()`,
 * `redo()` and `jump(index)`. A preloaded state that is no timeline becomes the first step.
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
}>(reducer: (state: State | undefined, action: Action) => State, options?: UndoableOptions<NoInfer<State>, NoInfer<Action>>): (state: Timeline<State> | State | undefined, action: Action | TimelineAction) => Timeline<State>;

export { devToolsOptions, jump, middlewareOptions, persistReconciler, persistTransform, redo, undo, undoable };
export type { PersistOptions, PersistTransform, TimelineAction, UndoableOptions };
