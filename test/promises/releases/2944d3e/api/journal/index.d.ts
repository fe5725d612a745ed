import { CodecOptions } from '@keepsake/codec';
import { MergeOptions, MergeConflict } from '@keepsake/state';

/**
 * `indexedDbStorage()`, `fileStorage(folder)`, `localStorage`, or another storage of redux-persist's
 * kind. Each method may be async. `setItem` must store an item whole or not at all.
 */
interface JournalStorage {
    /** A missing item is `null` or `undefined`. */
    getItem(key: string): string | null | undefined | PromiseLike<unknown>;
    setItem(key: string, value: string): unknown;
    removeItem(key: string): unknown;
}
interface JournalOptions<State> extends Omit<CodecOptions, 'formatVersion'> {
    readonly storage: JournalStorage;
    /** Journals under different keys never touch each other's items. */
    readonly key: string;
    /** The version of your state's shape: an integer, by default 0. */
    readonly version?: number | undefined;
    /** Turns a state that was stored under an older `version` into today's. */
    migrate?(stored: unknown, storedVersion: number): State | PromiseLike<State>;
    /** Whether to open damaged storage at the newest state before the damage. */
    readonly recover?: boolean | undefined;
    /** No stored item is longer, in characters. By default 250,000, and at least 200. */
    readonly maxItemLength?: number | undefined;
}
/** Stores a state as a snapshot, and then only its changes. */
interface Journal<State> {
    /** The state that was found on opening, if any. */
    readonly restored: State | undefined;
    /** Whether `recover` passed over damage, so that `restored` may be older than the last save. */
    readonly recovered: boolean;
    /**
     * Resolves once `state` or a later one is stored. Saves that are made during a write become one.
     * It costs what changed since the last. Snapshots are written in the background.
     *
     * Rejects with the storage's error, a `CodecError` or a {@link JournalError}. What was stored stays
     * whole, and the next save that succeeds makes up for it.
     */
    save(state: State): Promise<void>;
    /**
     * Saves the state of `store`, now and whenever it changes. Returns a function that stops it.
     * `onSaved` is called with each state once it is stored.
     *
     * @example
     * journal.follow(store, { onError: showProblem });
     */
    follow<Whole>(store: Followed<Whole>, options: {
        readonly select: (whole: Whole) => State;
        readonly onError: (error: unknown) => void;
        readonly onSaved?: ((state: State) => void) | undefined;
    }): () => void;
    follow(store: Followed<State>, options: {
        readonly onError: (error: unknown) => void;
        readonly onSaved?: ((state: State) => void) | undefined;
    }): () => void;
    /** Resolves once all so far is stored. After a failed save, it tries that again. */
    flush(): Promise<void>;
    /**
     * Stores the last state afresh, and removes all older data. Afterwards no item holds anything that
     * this state does not. Saves go on meanwhile.
     */
    compact(): Promise<void>;
    /**
     * Removes what is stored, once the saves before it are done. It works on a full storage, and after
     * a conflict. A later save starts afresh.
     */
    clear(): Promise<void>;
    /** Flushes, stops following, waits for a snapshot in progress, and refuses later saves. */
    close(): Promise<void>;
}
interface Followed<State> {
    getState(): State;
    subscribe(listener: () => void): () => void;
}

/**
 * Removes the journal under `options.key` without opening it. It may be damaged, newer, open in
 * another tab, or on a full storage. A journal that is still open gets a `conflict` at its next save.
 *
 * @example
 * await eraseJournal({ storage: indexedDbStorage(), key: 'tracker' });
 */
declare function eraseJournal(options: Pick<JournalOptions<unknown>, 'storage' | 'key'>): Promise<void>;

/** Why a journal cannot be opened or written. The storage's and the codec's errors pass as they are. */
declare class JournalError extends Error {
    /**
     * - `'damaged'`: an item is missing or fails its checksum, or a change will not replay.
     * - `'newer-version'`: a later version of the application, or of the format, wrote it.
     * - `'conflict'`: another writer, such as a second tab, has written under this key.
     * - `'closed'`: the journal was closed.
     */
    readonly code: 'damaged' | 'newer-version' | 'conflict' | 'closed';
    readonly name = "JournalError";
    constructor(
    /**
     * - `'damaged'`: an item is missing or fails its checksum, or a change will not replay.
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
 * const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'tracker' });
 * const store = configureStore({ reducer, preloadedState: journal.restored });
 * journal.follow(store, { onError: showProblem });
 */
declare function openJournal<State = unknown>(options: JournalOptions<State>): Promise<Journal<State>>;

/** A storage of this package. Its methods need no `this`, so it can be spread into a wrapper. */
interface BuiltInStorage extends JournalStorage {
    getItem(key: string): Promise<string | null>;
    setItem(key: string, value: string): Promise<void>;
    removeItem(key: string): Promise<void>;
    /** The keys of all items, in no particular order. */
    keys(): Promise<string[]>;
}

/**
 * The storage to use in a browser: the IndexedDB database `name`, by default `'keepsake'`.
 * A save is one transaction, so a second writer is always noticed, and it resolves once it is on
 * the disk. The database is opened at the first call, and again if the browser closes it.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'tracker' });
 */
declare function indexedDbStorage(name?: string): BuiltInStorage;

interface ShareOptions<State, Row = Record<PropertyKey, unknown>> extends MergeOptions<Row> {
    /** Puts `state` into the store, at once. It is called when another tab has saved. */
    readonly replace: (state: State) => void;
    /** Is told of a save that failed, and of an error from any other option. */
    readonly onError: (error: unknown) => void;
    /** Is called with each state of this tab's once it is stored. */
    readonly onSaved?: ((state: State) => void) | undefined;
    /** Is told where this tab and another changed the same thing, after `replace`. */
    readonly onConflict?: ((conflicts: MergeConflict[]) => void) | undefined;
}

/**
 * Keeps `store` in step with the other tabs that share the journal's key, and saves it. Use it in the
 * place of `journal.follow`. What another tab saves is merged with this tab's unsaved changes, and
 * given to `replace`. Returns a function that stops it.
 *
 * If another tab clears the journal or stores a newer `version`, `onError` gets a `JournalError`,
 * and this tab saves nothing more.
 *
 * @throws TypeError unless the journal was opened on `indexedDbStorage`.
 * @example
 * shareJournal(journal, store, { replace: (state) => store.dispatch(replaced(state)), onError: showProblem });
 */
declare function shareJournal<State, Whole, Row = Record<PropertyKey, unknown>>(journal: Journal<State>, store: Followed<Whole>, options: ShareOptions<State, Row> & {
    readonly select: (whole: Whole) => State;
}): () => void;
declare function shareJournal<State, Row = Record<PropertyKey, unknown>>(journal: Journal<State>, store: Followed<State>, options: ShareOptions<State, Row>): () => void;

export { JournalError, eraseJournal, indexedDbStorage, openJournal, shareJournal };
export type { Journal, JournalOptions, JournalStorage };
