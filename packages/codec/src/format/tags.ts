// The envelope and the fixed spellings of docs/format.md. None of them may ever change.
import { isObject } from '@keepsake/core/internal';
import { damaged, Fault } from '../error';

export type Json = null | boolean | number | string | Json[];

/** What `encode` gives: plain data that JSON, `postMessage` and IndexedDB carry unchanged. */
export interface Encoded {
  format: 'keepsake';
  version: number;
  value: Json;
}

const FORMAT = 'keepsake';

export type FormatVersion = 1 | 2;
const NEWEST: FormatVersion = 2;

// Tags. Those of containers are in kinds.ts, and those of typed arrays in typed-arrays.ts.
export const BIGINT = 'bigint';
export const DATE = 'Date';
export const TIMELINE = 'Timeline';
export const INSTANCE = 'class';
export const REFERENCE = 'ref';
export const REPLAYED = 'at';

/** The primitives that JSON lacks, by tag. */
export const CONSTANTS: ReadonlyMap<unknown, unknown> = /* @__PURE__ */ new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

/** In version 2, the tag of a plain array. The other numbers are those of shapes, from 1. */
export const ITEMS = 0;

// Changes, which timelines and the journal's records spell alike.
export const REPLACE = '=';
export const ADD = '+';
export const REMOVE = '-';
export const SPLICE = '~';
export const CHECKPOINT = '.';

// Only in a record: a change to a timeline, a run of its old steps, and the old step that a new one starts from.
export const STEPS = 'T';
export const KEEP = 'k';
export const FROM = '<';

export function wrap(version: FormatVersion, value: Json): Encoded {
  return { format: FORMAT, version, value };
}

/** {@link wrap}, for text in chunks. */
export function wrapText(version: FormatVersion, chunks: readonly string[]): string[] {
  return [`{"format":"${FORMAT}","version":${version},"value":`].concat(chunks, '}');
}

export function unwrap(data: unknown): [version: FormatVersion, value: unknown] {
  const { format, version, value } = (isObject(data) ? data : {}) as Partial<Encoded>;
  if (format !== FORMAT) throw damaged(`an object whose format is '${FORMAT}'`, data);
  if (version === 1 || version === 2) return [version, value];
  if (!Number.isInteger(version) || version! < 1) throw damaged('a version number', version);
  const problem = `the input is in a newer version of the format (${version})`;
  throw new Fault('newer-version', `${problem}; this release reads up to version ${NEWEST}`);
}
