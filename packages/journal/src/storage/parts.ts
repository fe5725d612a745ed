// Stores a text of any length in items of a bounded one. The first starts with the number of parts.
import { type Work } from '@keepsake/codec/internal';
import { frame, FRAME_LENGTH } from './frame';
import { type Items } from './items';
import { partName } from './layout';
import { type Item } from './transaction';

/** The most characters in the number of parts, with its space. */
const COUNT_LENGTH = 10;

/** Reads of so many parts are sent together, which a storage in another process answers sooner. */
const READS_AT_ONCE = 16;

/** The characters of a text that one item holds. */
export function roomIn(maxItemLength: number): number {
  return maxItemLength - FRAME_LENGTH - COUNT_LENGTH;
}

/** The item for a text that fits in one. */
export function onlyPart(name: string, text: string): Item {
  return [name, frame(name, `1 ${text}`)];
}

/** The items for a text that is given in chunks. */
export function* partsOf(name: string, chunks: readonly string[], room: number): Work<Item[]> {
  const parts: string[][] = [[]];
  let left = room;
  for (let chunk of chunks) {
    while (chunk.length > left) {
      // A storage that keeps UTF-8 would lose half a surrogate pair.
      const end = left > 0 && isHighSurrogate(chunk.charCodeAt(left - 1)) ? left - 1 : left;
      parts[parts.length - 1].push(chunk.slice(0, end));
      parts.push([]);
      [chunk, left] = [chunk.slice(end), room];
    }
    parts[parts.length - 1].push(chunk);
    left -= chunk.length;
  }
  parts[0].unshift(`${parts.length} `);
  const items: Item[] = [];
  for (const [index, pieces] of parts.entries()) {
    const part = partName(name, index);
    items.push([part, frame(part, pieces.join(''))]);
    yield;
  }
  return items;
}

function isHighSurrogate(code: number): boolean {
  return code >= 0xd800 && code < 0xdc00;
}

/** The number of parts that the body of a first part states, or 0. */
export function partCountOf(body: string | undefined): number {
  return Number(/^[1-9]\d{0,8}(?= )/.exec(body ?? '') ?? 0);
}

/** The start of a text, from the body of its first part. */
export function textInFirstPart(body: string): string {
  return body.slice(body.indexOf(' ') + 1);
}

/** The whole text whose first item is `found`. It throws if any part is damaged. */
export async function joinParts(items: Items, name: string, found: unknown): Promise<string> {
  const body = items.bodyOf(name, found);
  const count = partCountOf(body);
  if (count === 0) throw items.damage(name, 'does not start with its number of parts');
  const pieces = [textInFirstPart(body)];
  while (pieces.length < count) {
    const length = Math.min(READS_AT_ONCE, count - pieces.length);
    const names = Array.from({ length }, (_, i) => partName(name, pieces.length + i));
    const texts = await Promise.all(names.map((part) => items.get(part)));
    names.forEach((part, i) => pieces.push(items.bodyOf(part, texts[i])));
  }
  return pieces.join('');
}
