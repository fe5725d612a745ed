import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openJournal } from '@keepsake/collections';
import { type Items } from './storage';

export const open = (storage, options = {}) => openJournal({ storage, key: 'app', ...options });
export const reopened = async (storage, options = {}) => (await open(storage, options)).restored;
export const errorOf = (promise: Promise<unknown>) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

/** `KEEPSAKE_RUNS` makes the seeded tests so many times as long. */
export const runs = (count: number) => count * Number(process.env.KEEPSAKE_RUNS ?? 1);

/** The same numbers from 0 to 1 for the same seed. */
export function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const { imul } = Math;
  return () => {
    state = (state + 0x7f4a7c15) | 0;
    const mixed = imul(state ^ (state >>> 16), 0x85ebca6b);
    return (imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
  };
}

/** A journal that a release wrote in format 1, under `version: 2`. Its field `n` is 34. */
export function format1Items(): Items {
  const file = join(__dirname, '../../../test/promises/releases/22bc850/data/journals.json');
  return new Map(Object.entries(JSON.parse(readFileSync(file, 'utf8')).everyChange));
}

/** An item as docs/journal-format.md describes it. */
export function framed(name: string, format: number, body: string): string {
  const { imul } = Math;
  let sum = format;
  for (const text of [name, body]) {
    const words: number[] = [];
    for (let i = 0; i < text.length; i += 2)
      words.push(text.charCodeAt(i) | ((text.charCodeAt(i + 1) || 0) << 16));
    for (const word of [...words, text.length]) {
      const product = imul(sum ^ word, 0x9e3779b1);
      sum = (product << 15) | (product >>> 17);
    }
  }
  return `${sum >>> 2} ${format}\n${body}`;
}

export const itemsOf = (format: number, bodies: Record<string, string>): Items =>
  new Map(
    Object.entries(bodies).map(([name, body]) => [
      `keepsake:app:${name}`,
      framed(name, format, body),
    ]),
  );
