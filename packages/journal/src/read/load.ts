// Finds the texts that a journal opens with, in either format. It writes nothing.
import { ANCHOR } from '../format-1/layout';
import { loadFormat1, type Format1 } from '../format-1/load';
import { bodyOf } from '../storage/frame';
import { type Items } from '../storage/items';
import { GENERATIONS, generationsIn, HEAD, rankOf, tipName } from '../storage/layout';
import { readListing, type Listing } from '../storage/listing';
import { readGeneration, type Generation } from './generation';
import { Reading } from './reading';

/** A state is `format1` with the records of `generation`, or else whichever of them there is. */
export interface Contents {
  readonly generation?: Generation | undefined;
  readonly format1?: Format1 | undefined;
}

export interface Loaded extends Contents {
  /** What the storage has as the head, by which a second writer is noticed. */
  readonly head: unknown;
  /** The generations that may have items. */
  readonly ids: readonly string[];
  readonly hasFormat1: boolean;
  /** Whether damage was passed over. */
  readonly isPartial: boolean;
}

/** Another tab's snapshot can remove an item between two reads. */
const ATTEMPTS = 5;

export async function load(items: Items, recover: boolean): Promise<Loaded> {
  for (let attempt = 1; ; attempt++) {
    const head = await items.get(HEAD);
    const id = bodyOf(HEAD, head);
    const tip = id ? await items.get(tipName(id)) : null;
    const listing = await readListing(items);
    const hasFormat1 = (await items.get(ANCHOR)) !== null;
    const found = { head, ids: generationsIn([id ?? '', ...listing.ids]), hasFormat1 };
    const reading = new Reading(items);
    const contents = await readNamed(reading, head, listing, hasFormat1);
    if (!reading.damage) return { ...found, ...contents, isPartial: false };

    if ((await items.get(HEAD)) !== head || (id && (await items.get(tipName(id))) !== tip)) {
      if (attempt < ATTEMPTS) continue;
      throw items.error('conflict', 'keeps changing while it is read');
    }
    const ids = generationsIn([...found.ids, ...(await items.names())]);
    const successor = id && (await items.get(id)) === null && (await readSuccessor(items, id, ids));
    if (successor) return { ...found, ids, ...successor, isPartial: false };
    if (!recover) throw reading.damage;
    const isEmptied = id === '';
    const best =
      contents.generation || isEmptied ? contents : await readNewest(reading, ids, contents);
    return { ...found, ids, ...best, isPartial: true };
  }
}

const contentsOf = (generation: Generation | undefined): Contents => ({
  generation,
  format1: generation?.format1,
});

/** What the head names. */
async function readNamed(
  reading: Reading,
  head: unknown,
  listing: Listing,
  hasFormat1: boolean,
): Promise<Contents> {
  const olderHead = bodyOf(HEAD, head, 1);
  if (olderHead !== undefined) return { format1: await loadFormat1(reading, olderHead) };
  if (head === null && !hasFormat1 && (listing.found === null || listing.isProvisional)) return {};
  const id = reading.bodyOf(HEAD, head);
  if (id === '') return {};
  if (id === undefined) return hasFormat1 ? { format1: await loadFormat1(reading, undefined) } : {};
  reading.bodyOf(GENERATIONS, listing.found);
  if (generationsIn([id])[0] === id) return contentsOf(await readGeneration(reading, id));
  reading.note(reading.items.damage(HEAD, 'names no generation'));
  return {};
}

/**
 * When two writers race, the head of the slower can land after the quicker has removed its
 * generation. The quicker one's is then whole, and has the same rank or a higher one.
 */
async function readSuccessor(
  items: Items,
  gone: string,
  ids: string[],
): Promise<Contents | undefined> {
  for (const id of ids.filter((other) => rankOf(other) >= rankOf(gone))) {
    const reading = new Reading(items);
    const generation = await readGeneration(reading, id);
    if (!reading.damage) return contentsOf(generation);
  }
  return undefined;
}

/** For when the head, or the snapshot that it names, is lost. A head of format 1 is newer than any. */
async function readNewest(reading: Reading, ids: string[], named: Contents): Promise<Contents> {
  if (named.format1?.isWhole) return named;
  for (const id of ids) {
    const generation = await readGeneration(reading, id);
    if (generation) return contentsOf(generation);
  }
  return named;
}
