// Removes the items of format 1. `head` is what the storage has, or last had, as the head.
import { bodyOf } from '../storage/frame';
import { type Items } from '../storage/items';
import { HEAD } from '../storage/layout';
import { ANCHOR, namesOf, pagesFrom, parseHead, type Head } from './layout';

function headOf(found: unknown): Head | undefined {
  const body = bodyOf(HEAD, found, 1);
  return body === undefined ? undefined : parseHead(body)[0];
}

/** Only the head lists these, so they must go before it is replaced. No state needs them. */
export async function removeFormat1Garbage(items: Items, head: unknown): Promise<void> {
  for (const name of headOf(head)?.garbage ?? []) if (!name.includes(':')) await items.remove(name);
}

/** The last pages go first, and the anchor last, so that after a stop the rest can still be found. */
export async function removeFormat1(items: Items, head: unknown): Promise<void> {
  const anchor = await items.get(ANCHOR);
  const known = headOf(head);
  const names = new Set(anchor === null ? [] : [ANCHOR]);
  for (const id of new Set(bodyOf(ANCHOR, anchor, 1)?.split(' '))) await addNames(items, id, names);
  for (const name of known ? namesOf(known) : []) names.add(name);
  for (const name of [...names].reverse()) if (!name.includes(':')) await items.remove(name);
}

async function addNames(items: Items, id: string, names: Set<string>): Promise<void> {
  names.add(id);
  // A Set's loop also visits what is added during it.
  const starts = new Set([0]);
  for (const start of starts) {
    for (const { name, end } of pagesFrom(id, start).reverse()) {
      if ((await items.get(name)) === null) continue;
      names.add(name);
      starts.add(end);
    }
  }
}
