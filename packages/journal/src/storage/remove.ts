// Removes generations and whole journals. Most storages cannot list their keys, so items are found by
// asking for names in order. They are removed in the opposite order, so that after a stop the rest
// can be found the same way.
import { removeFormat1, removeFormat1Garbage } from '../format-1/remove';
import { bodyOf, frame } from './frame';
import { type Items } from './items';
import {
  FOLD,
  FOUNDER,
  GENERATIONS,
  generationsIn,
  HEAD,
  PAGE_SIZES,
  pageName,
  parseTip,
  partName,
  spareName,
  tipName,
} from './layout';
import { readListing } from './listing';
import { partCountOf } from './parts';

/** The search goes on past so many missing items in a row, where there should be more. */
const MAX_GAP = 64;

/** With `head`, a storage that has transactions removes nothing if the head is another. */
export async function removeGeneration(items: Items, id: string, head?: unknown): Promise<void> {
  if (items.hasTransactions) {
    const expect = head === undefined ? undefined : [[HEAD, head] as const];
    if (!(await items.transact({ expect, removePrefix: id })).isDone) throw items.conflict();
    return;
  }
  const search = new Search(items, id);
  await search.run();
  for (const name of search.names.reverse()) if (name !== id) await items.remove(name);
  // Its writer may still be at work, unseen. The snapshot is written first and removed last, so a
  // generation that has lost any item here has lost that one, and a reader knows that it was removed.
  await items.remove(id);
}

/** Removes all items, whatever state they are in. */
export async function removeJournal(items: Items, knownIds: readonly string[] = []): Promise<void> {
  const head = await items.get(HEAD);
  const { ids } = await readListing(items);
  await removeFormat1Garbage(items, head);
  // From here on it opens as empty, even after a stop. A storage that takes no write must do without.
  if (head !== null) await items.put(HEAD, frame(HEAD, ''), head).catch(() => {});
  const names = [bodyOf(HEAD, head) ?? '', ...ids, ...knownIds, ...(await items.names())];
  for (const id of generationsIn(names)) await removeGeneration(items, id);
  await removeFormat1(items, head);
  for (const name of await items.names())
    if (name !== HEAD && name !== GENERATIONS) await items.remove(name);
  await items.remove(GENERATIONS);
  const emptied = await items.get(HEAD);
  await items.remove(HEAD);
  items.announce();
  if (emptied !== null && emptied === (await items.get(HEAD)))
    throw new Error(items.sentence('was not removed: the storage still has its items'));
}

class Search {
  readonly names: string[] = [];
  private gap = 0;

  constructor(
    private readonly items: Items,
    private readonly id: string,
  ) {}

  async run(): Promise<void> {
    const { id, items, names } = this;
    const counts = new Map([[FOUNDER, 0]]);
    for (const name of [spareName(id), tipName(id)]) {
      names.push(name);
      const tip = parseTip(bodyOf(name, await items.get(name)));
      for (const { writer, count } of tip?.segments ?? []) counts.set(writer, count);
    }
    await this.findText(id, true);
    for (const [writer, count] of counts) {
      this.gap = 0;
      await this.findPages(writer, count, 0, Infinity, PAGE_SIZES[0]);
    }
  }

  /**
   * Finds the pages of `size` from `start` to `end`, and the smaller ones inside them.
   * The segment should have `count` records. Gives false once it has reached their end.
   */
  private async findPages(
    writer: string,
    count: number,
    start: number,
    end: number,
    size: number,
  ): Promise<boolean> {
    for (; start < end; start += size) {
      const name = pageName(this.id, writer, start, size);
      const isFound = await this.findText(name, size === 1 && start < count);
      if (isFound) this.gap = 0;
      if (size === 1) {
        if (!isFound && (start >= count || ++this.gap > MAX_GAP)) return false;
      } else {
        // A stop may have left the first of the pages that were folded into this one.
        const goesOn = await this.findPages(
          writer,
          isFound ? 0 : count,
          start,
          start + size,
          size / FOLD,
        );
        if (!isFound && !goesOn) return false;
      }
    }
    return true;
  }

  /** Finds the parts of a text, and gives whether the first is there. */
  private async findText(name: string, isExpected: boolean): Promise<boolean> {
    const found = await this.items.get(name);
    if (found === null && !isExpected) return false;
    if (found !== null) this.names.push(name);
    const count = partCountOf(bodyOf(name, found));
    const maxGap = count > 0 ? MAX_GAP : 1;
    for (let part = 1, gap = 0; part !== count && gap < maxGap; part++) {
      const isFound = (await this.items.get(partName(name, part))) !== null;
      if (isFound) this.names.push(partName(name, part));
      gap = isFound ? 0 : gap + 1;
    }
    return found !== null;
  }
}
