// Writes one generation. Its pages have each writer's name in theirs, and never change. So whichever
// writer's tip the storage ends up with, it names a run of records that one writer saved.
import { hasCode } from '../error';
import { type LogContents } from '../read/generation';
import { frame } from '../storage/frame';
import { type Items } from '../storage/items';
import {
  claimName,
  entryPrefix,
  FOUNDER,
  HEAD,
  lengthOf,
  PAGE_SIZES,
  pageName,
  randomId,
  spareName,
  tipName,
  tipText,
  type Entry,
  type Segment,
  type Tip,
} from '../storage/layout';
import { onlyPart, partsOf, roomIn } from '../storage/parts';
import { type Item } from '../storage/transaction';
import { Folds, type Fold } from './folds';
import { type Pacer } from './pacer';

/** A snapshot or a record that is still to be stored. */
export interface NewEntry extends Omit<Entry, 'text'>, Pick<Tip, 'cost' | 'work'> {
  readonly chunks: readonly string[];
  readonly length: number;
}

/** A record so many times as long as all before it is as good as a snapshot: the first load of a table. */
const DWARFS = 4;

/** The most characters that one more segment, and larger figures, add to a tip. */
const TIP_GROWTH = 40;

/** No word of a tip is longer, with its space. */
const MAX_WORD = 32;

export class Log {
  readonly id: string;
  tip: Tip;
  /** What the storage has as the tip. */
  found: unknown;
  /** Tips whose writes failed, and that may land at any time. */
  private readonly doubtful = new Set<unknown>();
  /** The segment that this writer adds to. After a failed write, it needs a new one. */
  private writer: string | undefined;
  /** The segment that was begun last, if it is not known to be in the stored tip. */
  private begun: string | undefined;
  /** The last segment whose write failed. */
  private failed: string | undefined;
  private readonly folds: Folds;
  private readonly room: number;

  constructor(
    private readonly items: Items,
    maxItemLength: number,
    { id, found, tip, records }: LogContents,
  ) {
    this.id = id;
    this.found = found;
    this.tip = tip;
    this.room = roomIn(maxItemLength);
    this.folds = new Folds(id, this.room);
    if (items.hasTransactions) this.follow({ id, found, tip, records });
  }

  /** Writes the generation `id`, which no head names yet. */
  static async create(
    items: Items,
    maxItemLength: number,
    id: string,
    snapshot: NewEntry,
    pacer: Pacer,
  ): Promise<Log> {
    const { revision, length, cost, work } = snapshot;
    const segments = [{ writer: FOUNDER, count: 0 }];
    const tip = { revision, baseline: length, cost, work, segments };
    const log = new Log(items, maxItemLength, { id, found: null, tip, records: [] });
    await log.putAll(await log.itemsOf(id, snapshot, pacer), pacer);
    await log.putAll([[spareName(id), frame(spareName(id), tipText(tip))]], pacer);
    await log.writeTip(tip);
    log.writer = FOUNDER;
    return log;
  }

  /** Whether the tip can name one more record within `maxItemLength`. */
  get hasRoom(): boolean {
    const { tip, room } = this;
    const words = 4 + tip.segments.length;
    return words * MAX_WORD + TIP_GROWTH <= room || tipText(tip).length + TIP_GROWTH <= room;
  }

  /** Takes in records that another writer has added. Transactions let all writers share one segment. */
  follow({ found, tip, records }: LogContents): void {
    const { writer, count } = tip.segments.at(-1)!;
    [this.found, this.tip, this.writer] = [found, tip, writer];
    for (let back = Math.min(records.length, count % PAGE_SIZES[0]); back > 0; back--) {
      const { version, revision, text } = records.at(-back)!;
      this.folds.remember(count - back, entryPrefix(version, revision) + text);
    }
  }

  /** Makes sure that the log ends where this writer left it. Gives what the storage has as the head. */
  async confirm(): Promise<unknown> {
    await this.expectTip();
    // A record whose write failed may be there after all. A new segment cuts it off.
    if (this.failed === this.tip.segments.at(-1)!.writer) await this.beginSegment();
    return this.items.get(HEAD);
  }

  /** Whether `found` is a tip that this writer read or wrote last. */
  isOwnTip(found: unknown): boolean {
    return found === this.found || this.doubtful.has(found);
  }

  /** Gives what the storage has as the head afterwards. The record counts only if that names this log. */
  async append(record: NewEntry, pacer: Pacer): Promise<unknown> {
    const { items, id } = this;
    if (!items.hasTransactions) {
      await this.expectTip();
      if (this.writer === undefined) await this.beginSegment();
    }
    const { writer, count } = this.tip.segments.at(-1)!;
    const name = pageName(id, writer, count, 1);
    const line =
      record.length < this.room >> 1
        ? entryPrefix(record.version, record.revision) + record.chunks.join('')
        : undefined;
    const parts =
      line === undefined ? await this.itemsOf(name, record, pacer) : [onlyPart(name, line)];
    this.folds.remember(count, line);
    const tip = tipAfter(this.tip, record);
    const folds = this.folds.completeAt(writer, count + 1);
    const head = await (items.hasTransactions
      ? this.addAtOnce(parts, tip, folds)
      : this.addInSteps(parts, tip, folds, pacer));
    if ((count + 1) % PAGE_SIZES[0] === 0) this.folds.forget();
    return head;
  }

  /** Stores a record in one transaction. Nothing is read first, so the browser has the whole save before the page can be left. */
  private async addAtOnce(parts: Item[], tip: Tip, folds: Fold[]): Promise<unknown> {
    const { items, id } = this;
    const text = frame(tipName(id), tipText(tip));
    const adding = items.transact({
      claim: claimName(id, lengthOf(this.tip.segments)),
      set: [...parts, [tipName(id), text], ...folds.map(([page]) => page)],
      remove: folds.flatMap(([, replaced]) => replaced),
      read: HEAD,
    });
    const { isDone, found } = await adding.catch(async (error: unknown) => {
      // It may have been done all the same, and must then not pass for another writer's.
      if ((await items.get(tipName(id)).catch(() => null)) === text)
        [this.tip, this.found] = [tip, text];
      throw error;
    });
    if (!isDone) throw items.conflict();
    [this.tip, this.found] = [tip, text];
    return found;
  }

  /** Stores a record without a transaction: its page, then the tip, then any folds. */
  private async addInSteps(parts: Item[], tip: Tip, folds: Fold[], pacer: Pacer): Promise<unknown> {
    const { items } = this;
    try {
      await this.putAll(parts, pacer);
    } catch (error) {
      [this.failed, this.writer] = [this.writer, undefined];
      await this.removeAll(parts.map(([name]) => name)).catch(() => {});
      throw error;
    }
    this.tip = tip;
    try {
      await this.writeTip(tip);
      for (const [page, replaced] of folds) {
        await this.putAll([page], pacer);
        await this.removeAll(replaced);
      }
    } catch (error) {
      // The record is stored, and a reader looks past the tip.
      if (hasCode(error, 'conflict')) throw error;
    }
    return items.get(HEAD);
  }

  private async beginSegment(): Promise<void> {
    const { items, id } = this;
    // A failed tip may land late, so the next attempt writes the same one.
    const writer = (this.begun ??= randomId());
    // A segment whose first write failed has no items. Any other may, so it stays in the tip.
    const isUsed = (segment: Segment): boolean =>
      segment.count > 0 || segment.writer !== this.failed;
    const tip = {
      ...this.tip,
      segments: [...this.tip.segments.filter(isUsed), { writer, count: 0 }],
    };
    await this.writeTip(tip);
    [this.tip, this.writer, this.begun] = [tip, writer, undefined];
    this.folds.forget();
    await items.put(spareName(id), frame(spareName(id), tipText(tip))).catch(() => {});
  }

  private async expectTip(): Promise<void> {
    const found = await this.items.get(tipName(this.id));
    if (!this.isOwnTip(found)) throw this.items.conflict();
    this.found = found;
  }

  private async writeTip(tip: Tip): Promise<void> {
    const name = tipName(this.id);
    const text = frame(name, tipText(tip));
    try {
      if (!(await this.items.put(name, text, this.found))) await this.expectTip();
      else this.found = text;
    } catch (error) {
      this.doubtful.add(text);
      throw error;
    }
  }

  private itemsOf(
    name: string,
    { version, revision, chunks }: NewEntry,
    pacer: Pacer,
  ): Promise<Item[]> {
    return pacer.run(partsOf(name, [entryPrefix(version, revision)].concat(chunks), this.room));
  }

  private async putAll(parts: readonly Item[], pacer: Pacer): Promise<void> {
    for (const [name, text] of parts) {
      if (!(await this.items.put(name, text))) throw this.items.conflict();
      if (parts.length > 1) await pacer.step();
    }
  }

  /** The last goes first, so that after a stop the rest can still be found by counting up. */
  private async removeAll(names: readonly string[]): Promise<void> {
    for (let i = names.length - 1; i >= 0; i--) await this.items.remove(names[i]);
  }
}

function tipAfter({ baseline, cost, work, segments }: Tip, record: NewEntry): Tip {
  const { writer, count } = segments.at(-1)!;
  const isBaseline = record.length > DWARFS * (baseline + Math.max(0, cost));
  return {
    revision: record.revision,
    baseline: isBaseline ? record.length : baseline,
    cost: cost + record.cost - (isBaseline ? record.length : 0),
    work: work + record.work,
    segments: [...segments.slice(0, -1), { writer, count: count + 1 }],
  };
}
