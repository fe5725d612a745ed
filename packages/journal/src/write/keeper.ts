// Chooses how each state is stored: as a record of its changes, or as a snapshot.
import { Ownership } from '@keepsake/codec/internal';
import { ABSENT } from '@keepsake/core/internal';
import { hasCode, type JournalError } from '../error';
import { type Loaded } from '../read/load';
import { type Restored } from '../read/restore';
import { bodyOf } from '../storage/frame';
import { HEAD, lineageOf, newRevision } from '../storage/layout';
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
import { Schedule } from './schedule';

/** Fewer characters than this are not worth a snapshot to free their room. */
const MIN_DROPPED = 2048;

const LAST_RESORT: RecordWish = { isThorough: true, maxDropped: Infinity };

export class Keeper {
  readonly generations: Generations;
  private readonly turns = new Turns();
  /** The state that opens, if a record can start from it. */
  base: Base | undefined;
  /** After a migration, reads the old state again: `migrate` may have altered the first copy. */
  private readOld: (() => Base) | undefined;
  /** The last state that was opened or stored. */
  last: unknown;
  /** What a first record needs under it, while the journal is in format 1. */
  private standIn: NewEntry | undefined;
  readonly schedule: Schedule;
  /** The shortest entry of this save that the storage had no room for. */
  private refusedLength = Infinity;
  private isSwept = false;
  private conflict: JournalError | undefined;

  constructor(
    readonly setup: Setup,
    loaded: Loaded,
    stored: Restored | undefined,
    isPartial: boolean,
  ) {
    this.generations = new Generations(setup.items, setup.maxItemLength, loaded, !isPartial);
    this.schedule = new Schedule(setup.settings.maxWork);
    this.last = stored ? stored.state : ABSENT;
    const { format1, generation, head } = loaded;
    if (format1 && !generation && !isPartial)
      this.standIn = standInFor(bodyOf(HEAD, head, 1)!, format1.version, format1.snapshot.length);
    if (this.generations.log || this.standIn) this.base = stored;
  }

  /** `undefined` if nothing whole is stored. */
  get lineage(): string | undefined {
    const end = this.generations.log?.tip ?? this.standIn;
    return end && lineageOf(end.revision);
  }

  migrateTo(state: unknown, readOld: () => Base): void {
    this.readOld = this.base && readOld;
    this.base = undefined;
    this.last = state;
  }

  async write(state: unknown): Promise<void> {
    const before = this.generations.log?.tip.revision;
    await this.inTurn(() => this.store(state));
    if (this.generations.log?.tip.revision !== before) this.setup.items.announce();
    if (this.schedule.running?.isShort) await this.settle();
  }

  async compact(): Promise<void> {
    try {
      while (!(await this.storeAfresh()));
    } catch (error) {
      if (!mayBeFull(error)) throw error;
      await this.inTurn(async () => {
        await this.schedule.stop();
        if (!(await this.generations.makeRoom())) throw error;
      });
      while (!(await this.storeAfresh()));
    }
  }

  clear(): Promise<void> {
    return this.turns.take(async () => {
      await this.schedule.stop();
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

  /** Runs `task` alone, even after a conflict, which it is to mend by reading what the other writer stored. */
  despiteConflict(task: () => Promise<void>): Promise<void> {
    return this.inTurn(task, true);
  }

  /** Refuses all later writes with `conflict`, and stops any snapshot. */
  retire(conflict: JournalError): Promise<void> {
    return this.turns.take(() => {
      this.conflict = conflict;
      return this.schedule.stop();
    });
  }

  /** Resolves once no snapshot is in progress. */
  async settle(): Promise<void> {
    await this.schedule.running?.done.catch(() => {});
  }

  /** One attempt of `compact`. Gives false if a save or another writer overtook it. */
  private async storeAfresh(): Promise<boolean> {
    const { generations } = this;
    let background: BackgroundSnapshot | undefined;
    await this.inTurn(async () => {
      await this.schedule.stop();
      await generations.confirm();
      if (this.last === ABSENT) return generations.clear();
      await generations.inventory.outrankAll();
      if (this.base && generations.log) {
        background = this.startBackground(true);
      } else {
        await this.storeSnapshot(this.last, new Pacer());
        await generations.inventory.sweep(true);
      }
    });
    return background?.done ?? true;
  }

  /** Runs `task` alone, once any unfinished switch is settled. A conflict refuses all later tasks. */
  private inTurn(task: () => Promise<void>, liftsConflict = false): Promise<void> {
    return this.turns.take(async () => {
      if (liftsConflict) this.conflict = undefined;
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
      // A snapshot, or a record that replaces a whole container, repeats much that is stored already.
      // If the storage had no room for it, a record of only the true changes may still fit.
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
    const revision = newRevision(this.lineage);
    const record = base && (await recordOf(setup, base, state, pacer, revision, wish));
    if (record === undefined) return false;
    if (record === UNCHANGED && base === this.base) {
      await generations.confirm();
      this.keep({ state, ownership: base!.ownership });
    } else {
      // After a migration, even a record of no changes is needed, for its version.
      const entry = record === UNCHANGED ? emptyRecord(setup.version, revision) : record;
      const { work } = generations.log?.tip ?? this.standIn!;
      if (work + entry.work > setup.settings.maxWork || generations.log?.hasRoom === false)
        return false;
      try {
        await this.withRoom(entry, () => this.append(entry, pacer));
      } finally {
        // A save can fail after its record is in the log. The next record must start from it all the same.
        if (generations.endsWith(entry)) {
          this.schedule.running?.add(entry);
          this.keep({ state, ownership: base!.ownership });
        }
      }
    }
    if (record !== UNCHANGED) await this.tidy();
    return true;
  }

  private async append(record: NewEntry, pacer: Pacer): Promise<void> {
    if (this.generations.endsWith(record)) return this.generations.confirm();
    while (!this.generations.log) await this.switchTo(this.standIn!, pacer, () => {}, true);
    await this.generations.append(record, pacer);
  }

  private async storeSnapshot(state: unknown, pacer: Pacer): Promise<void> {
    const snapshot = await snapshotOf(this.setup, state, pacer, newRevision(this.lineage));
    await this.schedule.stop();
    const onDone = (): void => {
      this.keep({ state, ownership: new Ownership() });
      this.schedule.forgetFailure();
    };
    await this.withRoom(snapshot, async () => {
      while (!(await this.switchTo(snapshot, pacer, onDone)));
    });
    this.isSwept = await this.generations.inventory.sweep().then(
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
        const hadBackground = this.schedule.running !== undefined;
        await this.schedule.stop();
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

  /** Notes that the log ends with the state of `base`. */
  keep(base: Base): void {
    this.base = base;
    this.last = base.state;
    this.readOld = undefined;
  }

  /** After a record: removes what an earlier visit left, and starts a snapshot if one is due. */
  private async tidy(): Promise<void> {
    if (this.schedule.running) return;
    if (!this.isSwept) {
      this.isSwept = true;
      await this.generations.inventory.sweep().catch(() => {});
    }
    if (this.schedule.isDue(this.generations.log!.tip)) this.startBackground(false);
  }

  private startBackground(isThorough: boolean): BackgroundSnapshot {
    const { state } = this.base!;
    this.base = { state, ownership: new Ownership() }; // A reader of the new snapshot owns nothing.
    const background = new BackgroundSnapshot(
      this.setup,
      this.generations,
      this.turns,
      state,
      isThorough,
    );
    this.schedule.watch(background, this.generations.log!.tip);
    return background;
  }
}
