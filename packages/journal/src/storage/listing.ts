// The item that lists a journal's generations.
import { bodyOf, frame } from './frame';
import { NotKeptError, type Items } from './items';
import { GENERATIONS, generationsIn, PROVISIONAL } from './layout';

export interface Listing {
  readonly found: unknown;
  /** Highest rank first. None if the item is missing or damaged. */
  readonly ids: readonly string[];
  readonly isProvisional: boolean;
}

export async function readListing(items: Items): Promise<Listing> {
  const found = await items.get(GENERATIONS);
  const words = bodyOf(GENERATIONS, found)?.split(' ') ?? [];
  return { found, ids: generationsIn(words), isProvisional: words[0] === PROVISIONAL };
}

/** So many ids fit in the shortest item that `maxItemLength` allows. */
const MAX_IDS = 10;

/** If another writer lists its own at the same moment, either list may stay. */
export async function writeListing(
  items: Items,
  before: Listing,
  ids: readonly string[],
  isProvisional: boolean,
): Promise<void> {
  const words = generationsIn(ids).slice(0, MAX_IDS);
  // Even an empty list is kept: another writer's first save may be about to need it.
  const text = frame(GENERATIONS, (isProvisional ? [PROVISIONAL, ...words] : words).join(' '));
  if (text === before.found) return;
  const put = (): Promise<boolean> => items.put(GENERATIONS, text, before.found);
  await put().catch((error: unknown) => {
    // Another writer may have put the old list back, which looks like a write that was dropped.
    if (!(error instanceof NotKeptError)) throw error;
    return put();
  });
}
