// Reads the texts of a journal in format 1.
import { type Reading } from '../read/reading';
import { ANCHOR, pagesFrom, pagesOf, parseHead } from './layout';

export interface Format1 {
  /** The application's version. */
  readonly version: number;
  readonly snapshot: string;
  readonly deltas: string[];
  /** Whether this is the state that the head names, and not one from before some damage. */
  readonly isWhole?: boolean;
}

/** `headBody` is `undefined` if the head is damaged. Past damage, it gives the newest whole state. */
export async function loadFormat1(
  reading: Reading,
  headBody: string | undefined,
): Promise<Format1 | undefined> {
  const [head, lastDelta] = headBody === undefined ? [] : parseHead(headBody);
  const anchor = await reading.items.get(ANCHOR);
  if (head?.id === null && anchor === null) return undefined;
  const anchored = new Set(reading.bodyOf(ANCHOR, anchor, 1)?.split(' '));
  if (head?.id === null) return undefined;

  const named = head && (await readSnapshot(reading, head.id));
  if (named && (await addDeltas(reading, named.deltas, head.id, head.count, lastDelta!)))
    return { ...named, isWhole: true };
  for (const id of anchored) {
    const found = id === head?.id ? named : await readWithoutHead(reading, id);
    if (found) return found;
  }
  return named;
}

async function read(reading: Reading, name: string): Promise<string | undefined> {
  return reading.bodyOf(name, await reading.items.get(name), 1);
}

async function readSnapshot(reading: Reading, id: string): Promise<Format1 | undefined> {
  const text = await read(reading, id);
  if (text === undefined) return undefined;
  const end = text.indexOf('\n');
  return { version: Number(text.slice(0, end)), snapshot: text.slice(end + 1), deltas: [] };
}

/** Gives whether all `count` deltas were there. */
async function addDeltas(
  reading: Reading,
  deltas: string[],
  id: string,
  count: number,
  last: string,
): Promise<boolean> {
  for (const { name } of pagesOf(id, count - 1)) {
    const page = await read(reading, name);
    if (page === undefined) return false;
    for (const delta of page.split('\n')) deltas.push(delta);
  }
  if (count > 0) deltas.push(last);
  return true;
}

async function readWithoutHead(reading: Reading, id: string): Promise<Format1 | undefined> {
  const found = await readSnapshot(reading, id);
  for (let page; found && (page = await pageAt(reading, id, found.deltas.length));)
    for (const delta of page.split('\n')) found.deltas.push(delta);
  return found;
}

async function pageAt(reading: Reading, id: string, start: number): Promise<string | undefined> {
  for (const { name } of pagesFrom(id, start)) {
    const page = await read(reading, name);
    if (page !== undefined) return page;
  }
  return undefined;
}
