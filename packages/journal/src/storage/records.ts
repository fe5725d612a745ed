// The items of one journal in a storage. The frame around each may never change: docs/journal-format.md.
import { describe } from '@keepsake/core/internal';
import type { JournalStorage } from '../api';
import { JournalError } from '../error';

const FORMAT = 1;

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

/** Covers the name too, so that no record passes for another. */
function checksumOf(name: string, format: number, body: string): number {
  return addText(addText(format, name), body) >>> 2; // 30 bits are a small integer in every engine.
}

export function frame(name: string, body: string): string {
  return `${checksumOf(name, FORMAT, body)} ${FORMAT}\n${body}`;
}

export class Records {
  /** No name has a colon, so no two keys share an item. */
  private readonly prefix: string;

  constructor(
    private readonly storage: JournalStorage,
    private readonly key: string,
  ) {
    this.prefix = `keepsake:${key}:`;
  }

  /** The framed text, or `null` or `undefined`. Like the next two, it may give a promise. */
  get(name: string): unknown {
    return this.storage.getItem(this.prefix + name);
  }

  set(name: string, framed: string): unknown {
    return this.storage.setItem(this.prefix + name, framed);
  }

  remove(name: string): unknown {
    return this.storage.removeItem(this.prefix + name);
  }

  /** The body of what `get` found. */
  unframe(name: string, found: unknown): string {
    if (found == null) throw this.damage(name, 'is missing');
    const text = typeof found === 'string' ? found : '';
    const [line, checksum, format] = /^(0|[1-9]\d*) ([1-9]\d*)\n/.exec(text) ?? [''];
    const body = text.slice(line.length);
    if (Number(checksum) !== checksumOf(name, Number(format), body))
      throw this.damage(name, 'is cut short or altered');
    if (Number(format) === FORMAT) return body;
    throw this.error('newer-version', `is in format ${format}; this release reads up to ${FORMAT}`);
  }

  damage(name: string, problem: string, cause?: unknown): JournalError {
    const advice = 'Open it with recover: true to get the newest state before the damage';
    return this.error(
      'damaged',
      `is damaged: the item '${this.prefix + name}' ${problem}. ${advice}`,
      cause,
    );
  }

  error(code: JournalError['code'], problem: string, cause?: unknown): JournalError {
    const message = `The journal ${describe(this.key)} ${problem}`;
    return new JournalError(code, message, cause === undefined ? undefined : { cause });
  }
}
