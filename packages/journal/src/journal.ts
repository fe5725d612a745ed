// Puts a journal's saves in order, and makes one of those that wait.
import { ABSENT, checkFunction, isObject, wrongType } from '@keepsake/core/internal';
import type { Followed } from './api';
import { hasCode } from './error';
import { type Items } from './storage/items';
import { Turns } from './turns';
import { type Keeper } from './write/keeper';

interface FollowOptions {
  readonly select?: ((whole: unknown) => unknown) | undefined;
  readonly onError: (error: unknown) => void;
  readonly onSaved?: ((state: unknown) => void) | undefined;
}

/** Until it begins, a write takes the state of each later save. */
interface Write {
  state: unknown;
  done: Promise<void>;
}

export interface Opening {
  readonly keeper: Keeper;
  readonly recovered: boolean;
  /** Whether the keeper's state is in a newer version than what is stored. */
  readonly isMigrated: boolean;
}

/** What a journal needs to know of `shareJournal`, which it does not import. */
interface Shared {
  readonly isStopped: boolean;
  /** Why it saves nothing more, if that is so. */
  readonly ending: unknown;
  flush(): Promise<void>;
}

export function checkStore(owner: string, method: string, store: Followed<unknown>): void {
  checkFunction(owner, method, store?.getState, 'store.getState');
  checkFunction(owner, method, store.subscribe, 'store.subscribe');
}

/** The class behind `Journal`. */
export class OpenJournal {
  readonly items: Items;
  sharing: Shared | undefined;
  readonly turns = new Turns();
  private readonly compactions = new Turns();
  private waiting: Write | undefined;
  /** The state of the last write, if that failed. */
  unsaved: unknown = ABSENT;
  private isClosed = false;
  private readonly stops = new Set<() => void>();

  constructor(
    readonly restored: unknown,
    readonly recovered: boolean,
    public keeper: Keeper,
    /** Reads the storage afresh. */
    readonly reopen: () => Promise<Opening>,
  ) {
    this.items = keeper.setup.items;
  }

  save(state: unknown): Promise<void> {
    return this.isClosed ? Promise.reject(this.closed()) : this.write(state).done;
  }

  follow(store: Followed<unknown>, options: FollowOptions): () => void {
    checkStore('Journal', 'follow', store);
    if (!isObject(options))
      throw wrongType('Journal', 'follow', 'options', '{ onError, onSaved?, select? }', options);
    const { onError, onSaved = () => {}, select = (whole: unknown) => whole } = options;
    checkFunction('Journal', 'follow', onError, 'onError');
    checkFunction('Journal', 'follow', onSaved, 'onSaved');
    checkFunction('Journal', 'follow', select, 'select');
    this.checkOpen();

    let seen: unknown = ABSENT;
    let watched: Write | undefined;
    const listener = (): void => {
      try {
        const state = select(store.getState());
        if (Object.is(state, seen)) return;
        const write = this.write((seen = state));
        if (write === watched) return; // Each write is reported once.
        watched = write;
        write.done.then(() => onSaved(write.state)).catch(onError);
      } catch (error) {
        onError(error);
      }
    };
    const stop = this.untilClosed(store.subscribe(listener));
    listener();
    return stop;
  }

  flush(): Promise<void> {
    return this.sharing?.flush().then(() => this.flushSaves()) ?? this.flushSaves();
  }

  checkOpen(): void {
    if (this.isClosed) throw this.closed();
  }

  /** Gives a function that calls `end` once. Closing calls it too. */
  untilClosed(end: () => void): () => void {
    const stop = (): void => void (this.stops.delete(stop) && end());
    this.stops.add(stop);
    return stop;
  }

  private flushSaves(): Promise<void> {
    return (
      this.turns.last ??
      (this.unsaved === ABSENT ? Promise.resolve() : this.write(this.unsaved).done)
    );
  }

  clear(): Promise<void> {
    if (this.isClosed) return Promise.reject(this.closed());
    this.waiting = undefined;
    return this.turns.take(() => {
      this.unsaved = ABSENT;
      return this.keeper.clear();
    });
  }

  compact(): Promise<void> {
    if (this.isClosed) return Promise.reject(this.closed());
    return this.compactions.take(async () => {
      for (;;) {
        await this.flush();
        try {
          return await this.keeper.compact();
        } catch (error) {
          // While it is shared, the next flush takes in what the other tab has saved.
          const { sharing } = this;
          if (!hasCode(error, 'conflict') || !sharing || sharing.isStopped || sharing.ending)
            throw error;
        }
      }
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const stop of this.stops) stop();
    try {
      await this.flush();
    } finally {
      await this.compactions.last?.catch(() => {});
      await this.keeper.settle();
    }
  }

  private write(state: unknown): Write {
    if (this.waiting) {
      this.waiting.state = state;
      return this.waiting;
    }
    const waiting = (this.waiting = { state } as Write);
    waiting.done = this.turns.take(async () => {
      if (this.waiting === waiting) this.waiting = undefined;
      await this.keeper.write((this.unsaved = waiting.state));
      this.unsaved = ABSENT;
    });
    return waiting;
  }

  private closed(): Error {
    return this.items.error('closed', 'is closed. Open it again to go on');
  }
}
