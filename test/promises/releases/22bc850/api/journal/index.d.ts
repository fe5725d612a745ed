import { CodecOptions } from '@keepsake/codec';

/**
 * `localStorage`, AsyncStorage, localForage or any redux-persist storage. Each method may be async.
 * `setItem` must store an item whole or not at all.
 */
interface JournalStorage {
    /** A missing item is `null` or `undefined`. */
    getItem(key: string): string | null | undefined | PromiseLike<unknown>;
    setItem(key: string, value: string): unknown;
    removeItem(key: string): unknown;
}
interface JournalOptions<State> extends CodecOptions {
    readonly storage: JournalStorage;
    /** Journals under different keys never touch each other's items. */
    readonly key: string;
    /** The version of your state's shape: an integer, by default 0. */
    readonly version?: number | undefined;
    /** Turns a state that was stored under an older `version` into today's. */
    migrate?(stored: unknown, storedVersion: number): State | PromiseLike<State>;
    /** Whether to open damaged storage at the newest state before the damage. */
    readonly recover?: boolean | undefined;
}
/** Stores a state as a snapshot, and then only its changes. */
interface Journal<State> {
    /** The state that was found on opening, if any. */
    readonly restored: State | undefined;
    /**
     * Resolves once `state` or a later one is stored. Saves that are made during a write become one.
     * It costs what changed since the last, and now and then a snapshot.
     *
     * Rejects with the storage's error, a `CodecError` or a {@link JournalError}. What was stored stays
     * whole, and the next save that succeeds makes up for it.
     */
    save(state: State): Promise<void>;
    /**
     * Saves the state of `store`, now and whenever it changes. Returns a function that stops it.
     *
     * @example
     * journal.follow(store, { onError: showProblem });
     */
    follow<Whole>(store: Followed<Whole>, options: {
        readonly select: (whole: Whole) => State;
        readonly onError: (error: unknown) => void;
    }): () => void;
    follow(store: Followed<State>, options: {
        readonly onError: (error: unknown) => void;
    }): () => void;
    /** Resolves once all so far is stored. After a failed save, it tries that again. */
    flush(): Promise<void>;
    /** Removes what is stored, once the saves before it are done. A later save starts afresh. */
    clear(): Promise<void>;
    /** Flushes, stops following, and refuses later saves. */
    close(): Promise<void>;
}
interface Followed<State> {
    getState(): State;
    subscribe(listener: () => void): () => void;
}

/** Why a journal cannot be opened or written. The storage's and the codec's errors pass as they are. */
declare class JournalError extends Error {
    /**
     * - `'damaged'`: a record is missing, or fails its checksum.
     * - `'newer-version'`: a later version of the application, or of the format, wrote it.
     * - `'conflict'`: another writer, such as a second tab, has written under this key.
     * - `'closed'`: the journal was closed.
     */
    readonly code: 'damaged' | 'newer-version' | 'conflict' | 'closed';
    readonly name = "JournalError";
    constructor(
    /**
     * - `'damaged'`: a record is missing, or fails its checksum.
     * - `'newer-version'`: a later version of the application, or of the format, wrote it.
     * - `'conflict'`: another writer, such as a second tab, has written under this key.
     * - `'closed'`: the journal was closed.
     */
    code: 'damaged' | 'newer-version' | 'conflict' | 'closed', message: string, options?: {
        cause?: unknown;
    });
}

/**
 * Opens the journal under `options.key`, and reads its state. It writes nothing, but the result of
 * a migration. `State` is taken on trust.
 *
 * Rejects with a {@link JournalError} if what is stored is damaged or newer, and otherwise with the
 * error of the storage, the codec or `migrate`.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: localStorage, key: 'tracker' });
 * const store = configureStore({ reducer, preloadedState: journal.restored });
 * journal.follow(store, { onError: showProblem });
 */
declare function openJournal<State = unknown>(options: JournalOptions<State>): Promise<Journal<State>>;

export { JournalError, openJournal };
export type { Journal, JournalOptions, JournalStorage };
