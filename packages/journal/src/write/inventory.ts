// Keeps the list of generations, and removes those that no state needs.
//
// A writer removes only generations that its own outranks. So of two racing writers, at most one
// removes the other's. The exceptions are `removeUnused`, for a full storage, and snapshots that
// were cut short, once several have piled up.
import { removeFormat1 } from '../format-1/remove';
import { type Loaded } from '../read/load';
import { bodyOf } from '../storage/frame';
import { type Items } from '../storage/items';
import {
  GENERATIONS,
  generationId,
  generationsIn,
  HEAD,
  MAX_RANK,
  rankOf,
} from '../storage/layout';
import { readListing, writeListing } from '../storage/listing';
import { removeGeneration, removeJournal } from '../storage/remove';

/** So many of the newest unfinished snapshots are left alone, since other tabs may be writing them. */
const SPARED = 2;

/** Where the writer stands now. */
export interface Position {
  /** What the storage has as the head. */
  readonly head: unknown;
  /** The generation that the head names, or `''`. */
  readonly currentId: string;
  /** False if the state did not come whole from what the head names. Any generation may then hold it. */
  readonly isSound: boolean;
}

export class Inventory {
  /** Generations that may have items, and were either there on opening or were written to by this writer. */
  readonly known: Set<string>;
  /** Those of `known` that another writer may have been about to switch to, on opening. */
  private readonly rivals: Set<string>;
  /** The highest rank among the storage's keys, when they were last listed. */
  private topRank = 0;
  /** The head under which the storage had items of format 1, while it may have any. */
  private format1: { readonly head: unknown } | undefined;

  constructor(
    private readonly items: Items,
    private readonly position: Position,
    { head, ids, hasFormat1, generation }: Loaded,
  ) {
    this.known = new Set(ids);
    const isRival = (id: string): boolean =>
      !generation || (id !== generation.id && rankOf(id) >= rankOf(generation.id));
    this.rivals = new Set(ids.filter(isRival));
    this.format1 = hasFormat1 || bodyOf(HEAD, head, 1) !== undefined ? { head } : undefined;
  }

  /** Lists a new generation, and calls `write` with its id. If either fails, it leaves nothing. */
  async add<Result>(isOnFormat1: boolean, write: (id: string) => Promise<Result>): Promise<Result> {
    const { items, known } = this;
    await this.remove(this.unusedIds(1).slice(SPARED));
    const listing = await readListing(items);
    const ids = generationsIn([...listing.ids, ...known, this.position.currentId]);
    const rank = isOnFormat1 ? 0 : Math.max(this.topRank, rankOf(ids[0] ?? '0')) + 1;
    if (rank > MAX_RANK)
      throw items.error('damaged', 'is damaged: a rank is too high. Call clear() and save again');
    const id = generationId(rank);
    try {
      known.add(id);
      await writeListing(items, listing, [id, ...ids], this.isProvisional);
      return await write(id);
    } catch (error) {
      await this.remove([id]).catch(() => {});
      throw error;
    }
  }

  /** Call it for another writer's generation that this one goes on in. */
  adopt(id: string): void {
    this.known.add(id);
    this.rivals.delete(id);
  }

  /** Makes the next generation outrank even those that a race has left off the list. */
  async outrankAll(): Promise<void> {
    this.topRank = rankOf(generationsIn(await this.items.names())[0] ?? '0');
  }

  /**
   * Removes what the current generation has replaced, and gives whether there was anything.
   * `isThorough` spares nothing, and also asks the storage for its keys.
   */
  async sweep(isThorough = false): Promise<boolean> {
    const { items } = this;
    const { currentId, head } = this.position;
    const rank = rankOf(currentId);
    const names = isThorough ? await items.names() : [];
    const ids = generationsIn([...(await readListing(items)).ids, ...this.known, ...names]);
    // Without transactions, a rival's head may still land. So its generation waits for a later visit.
    const isSpared = (id: string): boolean =>
      !isThorough && !items.hasTransactions && (!this.known.has(id) || this.rivals.has(id));
    const replaced = ids.filter((id) => rankOf(id) < rank && !isSpared(id));
    // A generation of rank 0 stands on the items of format 1.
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

  /** Removes snapshots that were cut short or lost a race, and gives whether there were any. */
  async removeUnused(): Promise<boolean> {
    const ids = this.unusedIds(0);
    await this.remove(ids);
    return ids.length > 0;
  }

  async remove(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    for (const id of ids) await removeGeneration(this.items, id, this.position.head);
    await this.unlist(ids);
  }

  async removeAll(): Promise<void> {
    await removeJournal(this.items, [...this.known]);
    this.known.clear();
    [this.format1, this.topRank] = [undefined, 0];
  }

  private get isProvisional(): boolean {
    return bodyOf(HEAD, this.position.head) === undefined;
  }

  /** The other generations that rank at least `lead` above the current one, highest first. */
  private unusedIds(lead: number): string[] {
    const { currentId, isSound } = this.position;
    const ids = isSound ? generationsIn([...this.known]) : [];
    return ids.filter(
      (id) => currentId === '' || (id !== currentId && rankOf(id) >= rankOf(currentId) + lead),
    );
  }

  private async unlist(removed: readonly string[]): Promise<void> {
    const listing = await readListing(this.items);
    const kept = [...listing.ids.filter((id) => !removed.includes(id)), this.position.currentId];
    // After another tab's `clear`, a new list would be taken for a journal that has lost its head.
    if (listing.found !== null) await writeListing(this.items, listing, kept, this.isProvisional);
    for (const id of removed) this.known.delete(id);
  }
}
