// How an item becomes a file. Stored files depend on all of this, so none of it may change.
//
//   name       `item-`, then the key with every character but a-z, 0-9, `_` and `-` escaped
//   contents   the key as JSON, a line break, and the text
//
// The prefix keeps a name from being one that Windows reserves, such as CON.
import { createHash } from 'node:crypto';

const PREFIX = 'item-';

/** Some encrypted file systems allow only 143 characters. A longer name is cut, and ends in a hash. */
const MAX_NAME_LENGTH = 128;
const HASH_MARK = '~';

/** UTF-8 cannot hold half of a surrogate pair, so such a text is stored as JSON, under this mark. */
const JSON_MARK = ' json';
const LONE_SURROGATE = /\p{Surrogate}/u;

export function fileNameOf(key: string): string {
  const name = PREFIX + key.replace(/[^a-z0-9_-]/g, escaped);
  if (name.length <= MAX_NAME_LENGTH) return name;
  const hash = HASH_MARK + createHash('sha256').update(name).digest('hex');
  return name.slice(0, MAX_NAME_LENGTH - hash.length) + hash;
}

function escaped(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return hex.length > 2 ? `%u${hex.padStart(4, '0')}` : `%${hex.padStart(2, '0')}`;
}

/** The key of the file `name`, if that is an item. Only a name that was cut needs `read`. */
export async function keyOf(
  name: string,
  read: () => Promise<string | undefined>,
): Promise<string | undefined> {
  if (!name.startsWith(PREFIX)) return undefined;
  const key = name.includes(HASH_MARK)
    ? parseContents((await read()) ?? '').key
    : name
        .slice(PREFIX.length)
        .replace(/%u([0-9a-f]{4})|%([0-9a-f]{2})/g, (_, long?: string, short?: string) =>
          String.fromCharCode(parseInt(long ?? short!, 16)),
        );
  return key !== undefined && fileNameOf(key) === name ? key : undefined;
}

export function contentsOf(key: string, text: string): string {
  const rest = LONE_SURROGATE.test(text) ? `${JSON_MARK}\n${JSON.stringify(text)}` : `\n${text}`;
  return JSON.stringify(key) + rest;
}

/** A damaged file is given as it is, so that the journal reports damage and can recover from it. */
export function parseContents(contents: string): { key?: string; text: string } {
  const end = contents.indexOf('\n');
  const [header, body] = [contents.slice(0, Math.max(end, 0)), contents.slice(end + 1)];
  const isJson = header.endsWith(JSON_MARK);
  const key = parseString(isJson ? header.slice(0, -JSON_MARK.length) : header);
  if (key === undefined) return { text: contents };
  return { key, text: isJson ? (parseString(body) ?? contents) : body };
}

function parseString(json: string): string | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}
