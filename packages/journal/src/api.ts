import type { CodecOptions } from '@keepsake/codec';

/**
 * `indexedDbStorage()`, `fileStorage(folder)`, `localStorage`, or another storage of redux-persist's
 * kind. Each method may be async. `setItem` must store an item whole or not at all.
 */
export interface JournalStorage {
  /** A missing item is `null` or `undefined`. */
  getItem(key: string): string | null | undefined | PromiseLike<unknown>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export interface JournalOptions<State> extends Omit<CodecOptions, 'formatVersion'> {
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
export interface Journal<State> {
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
  follow<Whole>(
    store: Followed<Whole>,
    options: {
      readonly select: (whole: Whole) => State;
      readonly onError: (error: unknown) => void;
      readonly onSaved?: ((state: State) => void) | undefined;
    },
  ): () => void;
  follow(
    store: Followed<State>,
    options: {
      readonly onError: (error: unknown) => void;
      readonly onSaved?: ((state: State) => void) | undefined;
    },
  ): () => void;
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

export interface Followed<State> {
  getState(): State;
  subscribe(listener: () => void): () => void;
}
