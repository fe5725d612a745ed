// Decides which generation opens. Most storages have no transactions, and a browser's localStorage
// may even answer from a stale cache. So safety rests on the order of writes, and not on checks: the
// head is written only to switch generations, once the new one is whole. Checks only tell the loser
// of a race that it lost.
import { hasCode } from '../error';
import { removeFormat1Garbage } from '../format-1/remove';
import { type LogContents } from '../read/generation';
import { type Loaded } from '../read/load';
import { bodyOf, frame } from '../storage/frame';
import { NotKeptError, type Items } from '../storage/items';
import { generationsIn, HEAD, parseTip, rankOf, tipName } from '../storage/layout';
import { removeGeneration } from '../storage/remove';
import { Inventory, type Position } from './inventory';
import { Log, type NewEntry } from './log';
import { type Pacer } from './pacer';
import { saysFull } from './room';

interface Switch {
  readonly log: Log;
  readonly onDone: () => void;
  /** Whether a write of its head has failed in a way that lets it land later. */
  mayLand?: boolean;
}

export class Generations implements Position {
  /** The log that opens, if records can be added to it. */
  log: Log | undefined;
  head: unknown;
  /** A switch whose head was not confirmed. That write may still land, so there is no way back. */
  unfinished: Switch | undefined;
  isSound: boolean;
  readonly inventory: Inventory;

  constructor(
    private readonly items: Items,
    private readonly maxItemLength: number,
    loaded: Loaded,
    isWhole: boolean,
  ) {
    const { head, generation } = loaded;
    this.head = head;
    this.inventory = new Inventory(items, this, loaded);
    this.isSound = isWhole && (generation?.id ?? '') === this.currentId;
    if (this.isSound && generation) this.moveTo(head, generation);
  }

  /** Whether this writer has cleared the journal, or found none. */
  get isEmpty(): boolean {
    return this.head === null || bodyOf(HEAD, this.head) === '';
  }

  get currentId(): string {
    return generationsIn([bodyOf(HEAD, this.head) ?? ''])[0] ?? '';
  }

  /** Goes on in a generation that another writer made. */
  moveTo(head: unknown, contents: LogContents): void {
    this.head = head;
    this.inventory.adopt(contents.id);
    this.log = new Log(this.items, this.maxItemLength, contents);
  }

  /** Throws `conflict` if another writer has stored another state. */
  async confirm(): Promise<void> {
    if (this.log) return this.onLog((log) => log.confirm());
    if ((await this.items.get(HEAD)) !== this.head) throw this.items.conflict();
  }

  endsWith(record: NewEntry): boolean {
    return this.log?.tip.revision === record.revision;
  }

  append(record: NewEntry, pacer: Pacer): Promise<void> {
    return this.onLog((log) => log.append(record, pacer));
  }

  /** Writes a generation that does not open until `switchTo`. If that fails, it leaves nothing. */
  async prepare(snapshot: NewEntry, pacer: Pacer, isOnFormat1 = false): Promise<Log> {
    const { items, maxItemLength } = this;
    try {
      return await this.inventory.add(isOnFormat1, (id) =>
        Log.create(items, maxItemLength, id, snapshot, pacer),
      );
    } catch (error) {
      throw (await this.wasSweptAway(error)) ? items.conflict() : error;
    }
  }

  /** Removes a prepared generation, unless a head may name it. */
  async discard(id: string): Promise<void> {
    if (this.inventory.known.has(id) && id !== this.currentId && id !== this.unfinished?.log.id)
      await this.inventory.remove([id]).catch(() => {});
  }

  /** Gives false, and does nothing, if another writer's snapshot has overtaken `log`. */
  async switchTo(log: Log, onDone: () => void): Promise<boolean> {
    const { items } = this;
    await this.confirm();
    if (rankOf(this.currentId) >= rankOf(log.id) || (await items.get(log.id)) === null)
      return false;
    await removeFormat1Garbage(items, this.head);
    if (items.hasTransactions) {
      const expect = [this.log ?? [], log]
        .flat()
        .map(({ id, found }) => [tipName(id), found] as const);
      const set = [[HEAD, frame(HEAD, log.id)] as const];
      // A transaction that reports a failure may have been done all the same.
      this.unfinished = { log, onDone };
      const { isDone } = await items.transact({ expect: [[HEAD, this.head], ...expect], set });
      this.unfinished = undefined;
      if (isDone) this.takeUp({ log, onDone });
      return isDone;
    }
    this.unfinished = { log, onDone };
    await this.finishSwitch();
    return true;
  }

  /** Call it before any other write, while there is an `unfinished` switch. */
  async finishSwitch(): Promise<void> {
    const { items, head, log: old } = this;
    const next = this.unfinished!;
    const text = frame(HEAD, next.log.id);
    const found = await items.get(HEAD);
    if (items.hasTransactions) {
      this.unfinished = undefined;
      return found === text ? this.takeUp(next) : this.discard(next.log.id);
    }
    if (found !== text) {
      if (found !== head || (await this.hasGrown(old))) throw this.giveUp(next);
      const isKept = await items.put(HEAD, text, head).catch((error: unknown) => {
        next.mayLand ||= !saysFull(error);
        if (!next.mayLand) this.unfinished = undefined;
        throw error;
      });
      if (!isKept) throw this.giveUp(next);
    }
    // A writer that adds a record reads the head afterwards. So either it sees this switch, or its
    // record is seen here, and the head is put back.
    if (await this.hasGrown(old)) {
      await items.put(HEAD, head as string, text);
      throw this.giveUp(next);
    }
    this.unfinished = undefined;
    this.takeUp(next);
  }

  /** Removes all that no state needs, and gives whether there was anything. */
  async makeRoom(): Promise<boolean> {
    await this.confirm();
    const hadUnused = await this.inventory.removeUnused();
    return (this.log !== undefined && (await this.inventory.sweep(true))) || hadUnused;
  }

  async clear(): Promise<void> {
    try {
      await this.inventory.removeAll();
      [this.head, this.log, this.isSound] = [null, undefined, true];
    } catch (error) {
      // If it got as far as emptying the head, the next save must start afresh.
      const head = await this.items.get(HEAD).catch(() => this.head);
      if (head === null || bodyOf(HEAD, head) === '') [this.head, this.log] = [head, undefined];
      throw error;
    } finally {
      if (this.log === undefined) this.unfinished = undefined;
    }
  }

  /** Whether an item that was not kept may have been removed by another writer's snapshot. */
  private async wasSweptAway(error: unknown): Promise<boolean> {
    return error instanceof NotKeptError && (await this.items.get(HEAD)) !== this.head;
  }

  /**
   * Runs `step` on the log. It gives the head that it read last. If another writer has switched to a
   * snapshot of this very state, the step is run again on that writer's log.
   */
  private async onLog(step: (log: Log) => Promise<unknown>): Promise<void> {
    const { items } = this;
    for (;;) {
      const log = this.log!;
      const { revision } = log.tip;
      try {
        if ((await step(log)) === this.head) return;
      } catch (error) {
        if (!hasCode(error, 'conflict') && !(await this.wasSweptAway(error))) throw error;
      }
      const head = await items.get(HEAD);
      if (head === this.head) throw items.conflict();
      // The step may have written into a generation that was removed, and that must leave no trace.
      if (items.hasTransactions) await removeGeneration(items, log.id, head);
      const id = bodyOf(HEAD, head);
      const found = id ? await items.get(tipName(id)) : null;
      const tip = id ? parseTip(bodyOf(tipName(id), found)) : undefined;
      if (tip?.revision !== revision) throw items.conflict();
      this.moveTo(head, { id: id!, found, tip, records: [] });
    }
  }

  /** Whether another writer has added to `log`. */
  private async hasGrown(log: Log | undefined): Promise<boolean> {
    const found = log ? await this.items.get(tipName(log.id)) : null;
    return found !== null && !log!.isOwnTip(found);
  }

  private takeUp({ log, onDone }: Switch): void {
    [this.head, this.log, this.isSound] = [frame(HEAD, log.id), log, true];
    onDone();
  }

  /** The generation stays, since a head may yet name it. A later visit removes it. */
  private giveUp({ log }: Switch): Error {
    this.unfinished = undefined;
    this.inventory.known.delete(log.id);
    return this.items.conflict();
  }
}
