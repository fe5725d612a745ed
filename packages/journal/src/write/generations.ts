// Decides which generation opens. Most storages have no transactions, and a browser's localStorage
// may even answer from a stale cache. So safety rests on the order of writes, and not on checks:
//
//   1. The head is written only to switch generations, once the new one is whole.
//   2. A writer removes only generations that its own outranks. So of two racing writers, at most one
//      removes the other's. The exception is a full storage: see `makeRoom`.
//
// Checks only tell the loser of a race that it lost.
import { hasCode } from '../error';
import { removeFormat1, removeFormat1Garbage } from '../format-1/remove';
import { type LogContents } from '../read/generation';
import { type Loaded } from '../read/load';
import { bodyOf, frame } from '../storage/frame';
import { type Items } from '../storage/items';
import {
  GENERATIONS,
  generationId,
  generationsIn,
  HEAD,
  parseTip,
  rankOf,
  tipName,
} from '../storage/layout';
import { readListing, writeListing } from '../storage/listing';
import { removeGeneration, removeJournal } from '../storage/remove';
import { Log, type NewEntry } from './log';
import { type Pacer } from './pacer';
import { saysFull } from './room';

interface Switch {
  readonly log: Log;
  readonly onDone: () => void;
  /** Whether a write of its head has failed in a way that lets it land later. */
  mayLand?: boolean;
}

export class Generations {
  /** The log that opens, if records can be added to it. */
  log: Log | undefined;
  /** What the storage has as the head. */
  head: unknown;
  /** A switch whose head was not confirmed. That write may still land, so there is no way back. */
  unfinished: Switch | undefined;
  /** Generations that may have items, and were either there on opening or are this writer's own. */
  private readonly known: Set<string>;
  /** False if the state did not come whole from what the head names. Any generation may then hold it. */
  private isSound: boolean;
  /** The head under which the storage had items of format 1, while it may have any. */
  private format1: { readonly head: unknown } | undefined;

  constructor(
    private readonly items: Items,
    private readonly maxItemLength: number,
    { head, ids, hasFormat1, generation }: Loaded,
    isWhole: boolean,
  ) {
    this.head = head;
    this.known = new Set(ids);
    this.format1 = hasFormat1 || bodyOf(HEAD, head, 1) !== undefined ? { head } : undefined;
    this.isSound = isWhole && (generation?.id ?? '') === this.currentId;
    if (this.isSound && generation) this.moveTo(head, generation);
  }

  /** Whether this writer has cleared the journal, or found none. */
  get isEmpty(): boolean {
    return this.head === null || bodyOf(HEAD, this.head) === '';
  }

  private get currentId(): string {
    return bodyOf(HEAD, this.head) ?? '';
  }

  /** Goes on in a generation that another writer made. */
  moveTo(head: unknown, contents: LogContents): void {
    this.head = head;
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
    const { items, known } = this;
    // Snapshots that were cut short must not pile up. The newest may be a live writer's.
    await this.remove(this.unfinishedIds().slice(1));
    const listing = await readListing(items);
    const ids = generationsIn([...listing.ids, ...known, this.currentId]);
    const id = generationId(isOnFormat1 ? 0 : rankOf(ids[0] ?? '0') + 1);
    try {
      known.add(id);
      await writeListing(items, listing, [id, ...ids], this.isProvisional);
      return await Log.create(items, this.maxItemLength, id, snapshot, pacer);
    } catch (error) {
      await this.discard(id);
      throw error;
    }
  }

  /** Removes a prepared generation, unless a head may name it. */
  async discard(id: string): Promise<void> {
    if (this.known.has(id) && id !== this.currentId && id !== this.unfinished?.log.id)
      await this.remove([id]).catch(() => {});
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
    // A writer that adds a record reads the head afterwards. So either it sees this switch, or this sees its record.
    if (await this.hasGrown(old)) {
      await items.put(HEAD, head as string, text);
      throw this.giveUp(next);
    }
    this.unfinished = undefined;
    this.takeUp(next);
  }

  /** Removes what the current generation has replaced. `isThorough` also asks the storage for its keys. */
  async sweep(isThorough = false): Promise<boolean> {
    const { items, currentId, head } = this;
    const rank = rankOf(currentId);
    const names = isThorough ? await items.names() : [];
    const ids = generationsIn([...(await readListing(items)).ids, ...this.known, ...names]);
    const isReplaced = (id: string): boolean =>
      rankOf(id) < rank || (isThorough && rankOf(id) === rank && id !== currentId);
    const replaced = ids.filter(isReplaced);
    const format1 = rank > 0 ? this.format1 : undefined;
    if (format1) {
      await removeFormat1(items, format1.head);
      this.format1 = undefined;
    }
    for (const name of rank > 0 ? names : [])
      if (name !== HEAD && name !== GENERATIONS && generationsIn([name]).length === 0)
        await items.remove(name);
    for (const id of replaced) await removeGeneration(items, id, head);
    await this.unlist(replaced);
    return replaced.length > 0 || format1 !== undefined;
  }

  /** Also removes snapshots that were unfinished when the journal was opened. Gives whether there was anything. */
  async makeRoom(): Promise<boolean> {
    await this.confirm();
    const ids = this.unfinishedIds();
    await this.remove(ids);
    if (this.log === undefined) return ids.length > 0;
    return (await this.sweep(true)) || ids.length > 0;
  }

  async clear(): Promise<void> {
    try {
      await removeJournal(this.items, [...this.known]);
      this.known.clear();
      [this.head, this.log, this.format1, this.isSound] = [null, undefined, undefined, true];
    } catch (error) {
      // If it got as far as emptying the head, the next save must start afresh.
      const head = await this.items.get(HEAD).catch(() => this.head);
      if (head === null || bodyOf(HEAD, head) === '') [this.head, this.log] = [head, undefined];
      throw error;
    } finally {
      if (this.log === undefined) this.unfinished = undefined;
    }
  }

  private get isProvisional(): boolean {
    return bodyOf(HEAD, this.head) === undefined;
  }

  /** Runs `step`, which gives the head. If another writer has only stored this state afresh, it goes on there. */
  private async onLog(step: (log: Log) => Promise<unknown>): Promise<void> {
    const { items } = this;
    for (;;) {
      const log = this.log!;
      const { revision } = log.tip;
      try {
        if ((await step(log)) === this.head) return;
      } catch (error) {
        if (!hasCode(error, 'conflict')) throw error;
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

  /** The generation stays, since a head may yet name it. The next snapshot removes it. */
  private giveUp({ log }: Switch): Error {
    this.unfinished = undefined;
    this.known.delete(log.id);
    return this.items.conflict();
  }

  /** Generations that were begun after the one that opens, highest rank first. */
  private unfinishedIds(): string[] {
    const { currentId } = this;
    const ids = this.isSound ? generationsIn([...this.known]) : [];
    return ids.filter((id) => currentId === '' || rankOf(id) > rankOf(currentId));
  }

  private async remove(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    for (const id of ids) await removeGeneration(this.items, id, this.head);
    await this.unlist(ids);
  }

  private async unlist(removed: readonly string[]): Promise<void> {
    const listing = await readListing(this.items);
    const kept = [...listing.ids.filter((id) => !removed.includes(id)), this.currentId];
    // After another tab's `clear`, a new list would be taken for a journal that has lost its head.
    if (listing.found !== null) await writeListing(this.items, listing, kept, this.isProvisional);
    for (const id of removed) this.known.delete(id);
  }
}
