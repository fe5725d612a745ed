// Puts a journal's saves in order, and makes one of those that wait.
import { ABSENT, checkFunction, isObject, wrongType } from '@keepsake/core/internal';
import type { Followed } from './api';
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

/** The class behind `Journal`. */
export class OpenJournal {
  private readonly turns = new Turns();
  private readonly compactions = new Turns();
  private waiting: Write | undefined;
  /** The state of the last write, if that failed. */
  private unsaved: unknown = ABSENT;
  private isClosed = false;
  private readonly stops = new Set<() => void>();

  constructor(
    readonly restored: unknown,
    readonly recovered: boolean,
    private readonly keeper: Keeper,
    private readonly items: Items,
  ) {}

  save(state: unknown): Promise<void> {
    return this.isClosed ? Promise.reject(this.closed()) : this.write(state).done;
  }

  follow(store: Followed<unknown>, options: FollowOptions): () => void {
    checkFunction('Journal', 'follow', store?.getState, 'store.getState');
    checkFunction('Journal', 'follow', store.subscribe, 'store.subscribe');
    if (!isObject(options))
      throw wrongType('Journal', 'follow', 'options', '{ onError, onSaved?, select? }', options);
    const { onError, onSaved = () => {}, select = (whole: unknown) => whole } = options;
    checkFunction('Journal', 'follow', onError, 'onError');
    checkFunction('Journal', 'follow', onSaved, 'onSaved');
    checkFunction('Journal', 'follow', select, 'select');
    if (this.isClosed) throw this.closed();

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
    const unsubscribe = store.subscribe(listener);
    const stop = (): void => void (this.stops.delete(stop) && unsubscribe());
    this.stops.add(stop);
    listener();
    return stop;
  }

  flush(): Promise<void> {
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
      await this.flush();
      await this.keeper.compact();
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
