// Chooses how each state is stored: as a record of its changes, or as a snapshot.
import { Ownership } from '@keepsake/codec/internal';
import { ABSENT } from '@keepsake/core/internal';
import { hasCode, type JournalError } from '../error';
import { type Loaded } from '../read/load';
import { type Restored } from '../read/restore';
import { bodyOf } from '../storage/frame';
import { HEAD } from '../storage/layout';
import { Turns } from '../turns';
import { BackgroundSnapshot } from './background';
import {
  emptyRecord,
  recordOf,
  snapshotOf,
  standInFor,
  UNCHANGED,
  type Base,
  type RecordWish,
  type Setup,
} from './entries';
import { Generations } from './generations';
import { type NewEntry } from './log';
import { Pacer } from './pacer';
import { adviseOnRoom, mayBeFull } from './room';

/** Replaying the log may take so many times as long as parsing the snapshot, before a new one is due. */
const LOG_SHARE = 1.25;

/** Below this cost, a snapshot saves nothing worth its extra writes. */
const MIN_COST = 16_384;

/** Each segment costs a reader a few more reads. */
const MAX_SEGMENTS = 32;

/** Fewer characters than this are not worth a snapshot to free their room. */
const MIN_DROPPED = 2048;

const LAST_RESORT: RecordWish = { isThorough: true, maxDropped: Infinity };

export class Keeper {
  private readonly generations: Generations;
  private readonly turns = new Turns();
  /** The state that opens, if a record can start from it. */
  private base: Base | undefined;
  /** After a migration, reads the old state again: `migrate` may have altered the first copy. */
  private readOld: (() => Base) | undefined;
  /** The last state that was opened or stored. */
  private last: unknown;
  /** What a first record needs under it, while the journal is in format 1. */
  private standIn: NewEntry | undefined;
  private background: BackgroundSnapshot | undefined;
  /** After a snapshot in the background has failed, the log's cost at which to try again. */
  private retryAt = 0;
  /** The shortest entry of this save that the storage had no room for. */
  private refusedLength = Infinity;
  private isSwept = false;
  private conflict: JournalError | undefined;

  constructor(
    private readonly setup: Setup,
    loaded: Loaded,
    stored: Restored | undefined,
    isPartial: boolean,
  ) {
    this.generations = new Generations(setup.items, setup.maxItemLength, loaded, !isPartial);
    this.last = stored ? stored.state : ABSENT;
    const { format1, generation, head } = loaded;
    if (format1 && !generation && !isPartial)
      this.standIn = standInFor(bodyOf(HEAD, head, 1)!, format1.version, format1.snapshot.length);
    if (this.generations.log || this.standIn) this.base = stored;
  }

  migrateTo(state: unknown, readOld: () => Base): void {
    this.readOld = this.base && readOld;
    this.base = undefined;
    this.last = state;
  }

  async write(state: unknown): Promise<void> {
    await this.inTurn(() => this.store(state));
    const { background } = this;
    if (background?.isShort) await this.settle();
  }

  async compact(): Promise<void> {
    for (let isDone = false; !isDone;) {
      let background: BackgroundSnapshot | undefined;
      await this.inTurn(async () => {
        await this.stopBackground();
        await this.generations.confirm();
        if (this.last === ABSENT) return this.generations.clear();
        if (this.base && this.generations.log) {
          await this.generations.makeRoom();
          background = this.startBackground(true);
        } else {
          await this.storeSnapshot(this.last, new Pacer());
          await this.generations.sweep(true);
        }
      });
      isDone = !background || (await background.done);
    }
  }

  clear(): Promise<void> {
    return this.turns.take(async () => {
      await this.stopBackground();
      try {
        await this.generations.clear();
      } finally {
        if (this.generations.isEmpty) {
          this.base = this.readOld = this.standIn = this.conflict = undefined;
          this.last = ABSENT;
        }
      }
    });
  }

  /** Resolves once no snapshot is in progress. */
  async settle(): Promise<void> {
    await this.background?.done.catch(() => {});
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    return this.turns.take(async () => {
      if (this.conflict) throw this.conflict;
      try {
        if (this.generations.unfinished) {
          this.isSwept = false;
          await this.generations.finishSwitch();
        }
        await task();
      } catch (error) {
        if (hasCode(error, 'conflict')) this.conflict = error;
        throw error;
      }
    });
  }

  private async store(state: unknown): Promise<void> {
    const pacer = new Pacer();
    this.refusedLength = Infinity;
    const baseline = this.generations.log?.tip.baseline ?? this.standIn?.length ?? 0;
    const wish = { isThorough: false, maxDropped: Math.max(MIN_DROPPED, baseline / 2) };
    try {
      if (!(await this.storeRecord(this.base, state, pacer, wish)))
        await this.storeSnapshot(state, pacer);
    } catch (error) {
      // What did not fit may have held much that is stored already. The least that changed may fit.
      if (!mayBeFull(error) || this.generations.unfinished) throw error;
      if (this.refusedLength < MIN_DROPPED && !this.readOld) throw error;
      if (!(await this.storeRecord(this.base ?? this.readOld?.(), state, pacer, LAST_RESORT)))
        throw error;
    }
  }

  /** Gives false if only a snapshot will do. */
  private async storeRecord(
    base: Base | undefined,
    state: unknown,
    pacer: Pacer,
    wish: RecordWish,
  ): Promise<boolean> {
    const { generations, setup } = this;
    const record = base && (await recordOf(setup, base, state, pacer, wish));
    if (record === undefined) return false;
    if (record === UNCHANGED && base === this.base) {
      await generations.confirm();
    } else {
      // After a migration, even a record of no changes is needed, for its version.
      const entry = record === UNCHANGED ? emptyRecord(setup.version) : record;
      const { work } = generations.log?.tip ?? this.standIn!;
      if (work + entry.work > setup.settings.maxWork || generations.log?.hasRoom === false)
        return false;
      try {
        await this.withRoom(entry, () => this.append(entry, pacer));
      } finally {
        // A save can fail after its record is in the log. The next record must start from it all the same.
        if (generations.endsWith(entry)) {
          this.background?.add(entry);
          this.keep({ state, ownership: base!.ownership });
        }
      }
    }
    this.keep({ state, ownership: base!.ownership });
    if (record !== UNCHANGED) await this.tidy();
    return true;
  }

  private async append(record: NewEntry, pacer: Pacer): Promise<void> {
    if (this.generations.endsWith(record)) return this.generations.confirm();
    while (!this.generations.log) await this.switchTo(this.standIn!, pacer, () => {}, true);
    await this.generations.append(record, pacer);
  }

  private async storeSnapshot(state: unknown, pacer: Pacer): Promise<void> {
    const snapshot = await snapshotOf(this.setup, state, pacer);
    await this.stopBackground();
    const onDone = (): void => {
      this.keep({ state, ownership: new Ownership() });
      this.retryAt = 0;
    };
    await this.withRoom(snapshot, async () => {
      while (!(await this.switchTo(snapshot, pacer, onDone)));
    });
    this.isSwept = await this.generations.sweep().then(
      () => true,
      () => false,
    );
  }

  private async switchTo(
    snapshot: NewEntry,
    pacer: Pacer,
    onDone: () => void,
    isOnFormat1 = false,
  ): Promise<boolean> {
    const { generations } = this;
    await generations.confirm();
    const log = await generations.prepare(snapshot, pacer, isOnFormat1);
    try {
      return await generations.switchTo(log, onDone);
    } finally {
      await generations.discard(log.id);
    }
  }

  /** If the storage is full, it removes what no state needs and tries once more. */
  private async withRoom(entry: NewEntry, write: () => Promise<void>): Promise<void> {
    for (let isLast = false; ; isLast = true) {
      try {
        return await write();
      } catch (error) {
        if (!mayBeFull(error)) throw error;
        const hadBackground = this.background !== undefined;
        await this.stopBackground();
        if (
          !isLast &&
          !this.generations.unfinished &&
          ((await this.generations.makeRoom().catch(() => false)) || hadBackground)
        )
          continue;
        this.refusedLength = Math.min(entry.length, this.refusedLength);
        adviseOnRoom(this.setup.items, error, this.refusedLength);
        throw error;
      }
    }
  }

  private keep(base: Base): void {
    this.base = base;
    this.last = base.state;
    this.readOld = undefined;
  }

  /** After a record: removes what an earlier visit left, and starts a snapshot if one is due. */
  private async tidy(): Promise<void> {
    if (this.background) return;
    if (!this.isSwept) {
      this.isSwept = true;
      await this.generations.sweep().catch(() => {});
    }
    const { baseline, cost, work, segments } = this.generations.log!.tip;
    const isDue =
      cost > Math.max(MIN_COST, LOG_SHARE * baseline) ||
      segments.length > MAX_SEGMENTS ||
      work > this.setup.settings.maxWork / 2;
    if (isDue && cost >= this.retryAt) this.startBackground(false);
  }

  private startBackground(isThorough: boolean): BackgroundSnapshot {
    const { state } = this.base!;
    const { baseline, cost } = this.generations.log!.tip;
    this.base = { state, ownership: new Ownership() }; // A reader of the new snapshot owns nothing.
    const background = new BackgroundSnapshot(
      this.setup,
      this.generations,
      this.turns,
      state,
      isThorough,
    );
    const end = (isDone: boolean): void => {
      if (this.background === background) this.background = undefined;
      this.retryAt = isDone ? 0 : cost + Math.max(MIN_COST, baseline / 2);
    };
    background.done.then(end, () => end(false));
    return (this.background = background);
  }

  private async stopBackground(): Promise<void> {
    await this.background?.stop();
    this.background = undefined;
  }
}
