// The frame around every item, which tells damage from a newer format. It may never change:
// docs/journal-format.md.

export const FORMAT = 2;

/** The most characters that a frame adds: ten digits, a space, the format and a line feed. */
export const FRAME_LENGTH = 13;

/** Each step is a bijection, so no change to one pair of characters can go unnoticed. */
function addText(sum: number, text: string): number {
  const { length } = text;
  let i = 1;
  for (; i < length; i += 2)
    sum = addWord(sum, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  return addWord(i === length ? addWord(sum, text.charCodeAt(i - 1)) : sum, length);
}

function addWord(sum: number, word: number): number {
  const product = Math.imul(sum ^ word, 0x9e3779b1);
  return (product << 15) | (product >>> 17);
}

/** Covers the name too, so that no item passes for another. */
function checksumOf(name: string, format: number, body: string): number {
  return addText(addText(format, name), body) >>> 2; // 30 bits are a small integer in every engine.
}

export function frame(name: string, body: string): string {
  return `${checksumOf(name, FORMAT, body)} ${FORMAT}\n${body}`;
}

/** What the storage gave for the item `name`, or `undefined` if it is missing, cut short or altered. */
export function unframe(
  name: string,
  found: unknown,
): { format: number; body: string } | undefined {
  const text = typeof found === 'string' ? found : '';
  const [line, checksum, format] = /^(0|[1-9]\d*) ([1-9]\d*)\n/.exec(text) ?? [''];
  const body = text.slice(line.length);
  if (Number(checksum) !== checksumOf(name, Number(format), body)) return undefined;
  return { format: Number(format), body };
}

/** The body of an item of `format`, or `undefined` for anything else. */
export function bodyOf(name: string, found: unknown, format = FORMAT): string | undefined {
  const item = unframe(name, found);
  return item?.format === format ? item.body : undefined;
}
