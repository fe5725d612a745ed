// Keeps one store in step with a journal that other tabs write too. There are three states:
//
//   mine       what the store holds
//   theirs     what the journal holds, as far as this tab has read it
//   ancestor   what mine was made from, so that mine differs from it by this tab's unsaved edits
//
// A save is refused unless theirs is the newest stored state. So mine is always merged with theirs
// first, and no tab ever writes over a change that it has not seen.
import { ABSENT, areInterchangeable, message } from '@keepsake/core/internal';
import type { Followed } from '../api';
import { hasCode, type JournalError } from '../error';
import { type OpenJournal } from '../journal';
import type { ShareOptions } from './api';
import { mergeTabs } from './merge';
import { catchUp } from './news';
import { watchForNews } from './wake';

export type Options = ShareOptions<unknown> & {
  readonly select?: ((whole: unknown) => unknown) | undefined;
};

/** The store's state at one moment, and the part of it that is saved. */
interface Moment {
  readonly whole: unknown;
  readonly state: unknown;
}

/** A state to store, which holds all the edits of `moment`. */
interface Save {
  readonly state: unknown;
  readonly moment: Moment;
  /** Whether `replace` accepted `state`, though the store now holds something else. */
  readonly isReceived?: boolean;
}

export class Sharing {
  isStopped = false;
  /** Why this tab saves nothing more. */
  ending: JournalError | undefined;
  private ancestor: unknown;
  /** The last moment at which the store had nothing to save. */
  private settled: Moment | undefined;
  /** The last of theirs that `replace` accepted. */
  private received: unknown = ABSENT;
  /** A save that failed, and that may have been stored all the same. */
  private doubtful: Save | undefined;
  /** The store's state when sharing stopped. */
  private final: unknown;
  private mayBeBehind = false;
  /** The round that has not begun yet. */
  private waiting: Promise<void> | undefined;
  /** How often the store has changed during `replace`, while that runs. */
  private notices: number | undefined;
  /** Whether the round in progress, or else the last one, met an error. */
  private hasFailed = false;
  /** Whether the round in progress only repeats one whose error was reported. */
  private isQuiet = false;
  private isRoutine = true;

  constructor(
    private readonly journal: OpenJournal,
    private readonly store: Followed<unknown>,
    private readonly options: Options,
  ) {
    // Every tab that finds nothing stored starts from the application's initial state.
    const { last } = journal.keeper;
    this.ancestor = last === ABSENT ? this.now().state : last;
  }

  /** Gives the function that stops it. */
  start(): () => void {
    const { journal, store } = this;
    const unsubscribe = store.subscribe(() => {
      if (this.notices === undefined) void this.sync();
      else this.notices++;
    });
    const stopWatching = watchForNews(journal.items, (isRoutine) => {
      this.mayBeBehind = true;
      void this.sync(isRoutine);
    });
    journal.sharing = this;
    void this.sync();
    return journal.untilClosed(() => {
      [this.final, this.isStopped] = [store.getState(), true];
      unsubscribe();
      stopWatching();
    });
  }

  /** Resolves once the store has what was stored before, and its own edits are stored. */
  flush(): Promise<void> {
    this.mayBeBehind ||= !this.isStopped;
    return this.sync();
  }

  private sync(isRoutine = false): Promise<void> {
    this.isRoutine &&= isRoutine;
    return (this.waiting ??= this.nextRound());
  }

  private nextRound(): Promise<void> {
    const round = this.journal.turns.take(async () => {
      this.isQuiet = this.isRoutine && this.hasFailed;
      [this.waiting, this.isRoutine, this.hasFailed] = [undefined, true, false];
      try {
        while (!(await this.tryRound()));
      } catch (error) {
        if (error !== this.ending) this.report(error);
        throw error;
      }
    });
    round.catch(() => {}); // `onError` has had it. Only `flush` passes it on.
    return round;
  }

  /** Gives false if another tab saved first. */
  private async tryRound(): Promise<boolean> {
    if (this.isStopped && !this.hasEdits(this.now())) return true;
    // An earlier `save` that failed is superseded. Trying it again would write over newer changes.
    this.journal.unsaved = ABSENT;
    if (this.mayBeBehind && !this.ending) await this.catchUp();
    if (this.ending) {
      if (this.hasEdits(this.now())) throw this.ending;
      return true;
    }
    const save = this.takeIn();
    if (!save) return true;
    try {
      await this.journal.keeper.write(save.state);
    } catch (error) {
      [this.doubtful, this.mayBeBehind] = [save, true];
      if (hasCode(error, 'conflict')) return false;
      throw error;
    }
    this.settle(save.moment);
    if (save.isReceived) this.received = save.state;
    this.tell(() => this.options.onSaved?.(save.state));
    return true;
  }

  private async catchUp(): Promise<void> {
    const { journal, doubtful } = this;
    this.mayBeBehind = false; // A message that comes during the reading asks for another.
    try {
      const outcome = await catchUp(journal);
      this.doubtful = undefined;
      if (doubtful && 'from' in outcome && Object.is(outcome.from, doubtful.state))
        this.ancestor = doubtful.moment.state;
      if (outcome.isMigrated) this.settled = undefined;
      this.ending = outcome.ending;
    } catch (error) {
      this.mayBeBehind = true;
      if (!hasCode(error, 'newer-version')) throw error;
      this.ending = error;
    }
    if (!this.ending) return;
    await journal.keeper.retire(this.ending);
    this.isQuiet = false;
    this.report(this.ending);
  }

  /** Merges theirs into the store, with no pause in which an edit could slip in. Gives what is to be saved. */
  private takeIn(): Save | undefined {
    const theirs = this.journal.keeper.last;
    const mine = this.now();
    const hasEdits = this.hasEdits(mine);
    if (theirs === ABSENT || Object.is(theirs, this.ancestor))
      return hasEdits ? { state: mine.state, moment: mine } : undefined;
    if (!hasEdits && Object.is(theirs, this.received)) return undefined;

    const { state, conflicts } = mergeTabs(this.ancestor, mine.state, theirs, this.options);
    const { moment, isEdited, errors } = this.replace(mine, state);
    if (errors.length === 0) this.received = theirs;
    let save: Save | undefined;
    if (isEdited || areInterchangeable(moment.state, state)) {
      this.ancestor = theirs;
      if (hasEdits || isEdited) save = { state: moment.state, moment };
      else this.settled = moment;
    } else if (hasEdits) {
      // What the store did not take is no edit of this tab's, and must not be saved as one.
      save = { state, moment, isReceived: errors.length === 0 };
    } else {
      this.settle(moment);
    }
    // These come last, because they may change the store.
    for (const error of errors) this.report(error);
    if (conflicts.length > 0) this.tell(() => this.options.onConflict?.(conflicts));
    return save;
  }

  /** `isEdited` says whether a subscriber of the store answered with an edit of its own. */
  private replace(
    mine: Moment,
    state: unknown,
  ): { moment: Moment; isEdited: boolean; errors: unknown[] } {
    const errors: unknown[] = [];
    if (this.isStopped || Object.is(state, mine.state))
      return { moment: mine, isEdited: false, errors };
    this.notices = 0;
    try {
      this.options.replace(state);
    } catch (error) {
      errors.push(error);
    }
    const { notices } = this;
    this.notices = undefined;
    const moment = this.now();
    const isAsGiven = areInterchangeable(moment.state, state);
    const isAsBefore = !isAsGiven && areInterchangeable(moment.state, mine.state);
    if (isAsBefore && errors.length === 0) {
      const problem =
        'replace did not change the store. It must put the state in before it returns';
      errors.push(new TypeError(message('', 'shareJournal', problem)));
    }
    return { moment, isEdited: notices > 1 && !isAsGiven && !isAsBefore, errors };
  }

  private now(): Moment {
    const whole = this.isStopped ? this.final : this.store.getState();
    const { select } = this.options;
    return { whole, state: select ? select(whole) : whole };
  }

  private hasEdits({ whole, state }: Moment): boolean {
    const { settled } = this;
    return !settled || !(Object.is(whole, settled.whole) || Object.is(state, settled.state));
  }

  /** Notes that the journal has every edit of `moment`. */
  private settle(moment: Moment): void {
    this.settled = moment;
    this.ancestor = moment.state;
  }

  private tell(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.report(error);
    }
  }

  private report(error: unknown): void {
    this.hasFailed = true;
    if (!this.isQuiet) this.options.onError(error);
  }
}
