// Puts a journal's saves in order, and makes one of those that wait.
import { ABSENT, checkFunction, isObject, wrongType } from '@keepsake/core/internal';
import type { Followed } from './api';
import { type Keeper } from './keeper';
import { type Records } from './storage/records';

interface FollowOptions {
  readonly select?: ((whole: unknown) => unknown) | undefined;
  readonly onError: (error: unknown) => void;
}

/** A write that has not begun. Its state is the last one saved. */
interface Waiting {
  state: unknown;
  done: Promise<void>;
}

/** The class behind `Journal`. */
export class OpenJournal {
  /** The last task given, while it is unfinished. */
  private last: Promise<void> | undefined;
  private waiting: Waiting | undefined;
  /** The state of the last write, if that failed. */
  private unsaved: unknown = ABSENT;
  private isClosed = false;
  private readonly stops = new Set<() => void>();

  constructor(
    readonly restored: unknown,
    private readonly keeper: Keeper,
    private readonly records: Records,
  ) {}

  save(state: unknown): Promise<void> {
    return this.isClosed ? Promise.reject(this.closed()) : this.write(state);
  }

  follow(store: Followed<unknown>, options: FollowOptions): () => void {
    checkFunction('Journal', 'follow', store?.getState, 'store.getState');
    checkFunction('Journal', 'follow', store.subscribe, 'store.subscribe');
    if (!isObject(options))
      throw wrongType('Journal', 'follow', 'options', '{ onError, select? }', options);
    const { onError, select = (whole: unknown) => whole } = options;
    checkFunction('Journal', 'follow', onError, 'onError');
    checkFunction('Journal', 'follow', select, 'select');
    if (this.isClosed) throw this.closed();

    let seen: unknown = ABSENT;
    let watched: Promise<void> | undefined;
    const listener = (): void => {
      try {
        const state = select(store.getState());
        if (Object.is(state, seen)) return;
        const done = this.save((seen = state));
        if (done !== watched) (watched = done).catch(onError); // Once for each write that fails.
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
    return this.last ?? (this.unsaved === ABSENT ? Promise.resolve() : this.write(this.unsaved));
  }

  clear(): Promise<void> {
    if (this.isClosed) return Promise.reject(this.closed());
    this.waiting = undefined;
    return this.enqueue(() => {
      this.unsaved = ABSENT;
      return this.keeper.clear();
    });
  }

  close(): Promise<void> {
    this.isClosed = true;
    for (const stop of this.stops) stop();
    return this.flush();
  }

  private write(state: unknown): Promise<void> {
    if (this.waiting) {
      this.waiting.state = state;
      return this.waiting.done;
    }
    const waiting = (this.waiting = { state } as Waiting);
    return (waiting.done = this.enqueue(async () => {
      if (this.waiting === waiting) this.waiting = undefined;
      await this.keeper.write((this.unsaved = waiting.state));
      this.unsaved = ABSENT;
    }));
  }

  /** Runs `task` once those before it have ended, well or not, and never inside the caller. */
  private enqueue(task: () => Promise<void>): Promise<void> {
    const run = async (): Promise<void> => {
      try {
        await task();
      } finally {
        if (this.last === done) this.last = undefined;
      }
    };
    const done: Promise<void> = (this.last ?? Promise.resolve()).then(run, run);
    return (this.last = done);
  }

  private closed(): Error {
    return this.records.error('closed', 'is closed. Open it again to go on');
  }
}
