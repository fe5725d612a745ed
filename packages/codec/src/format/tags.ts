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
const VERSION = 1;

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

// The entries of a timeline.
export const REPLACE = '=';
export const ADD = '+';
export const REMOVE = '-';
export const SPLICE = '~';
export const CHECKPOINT = '.';

export function wrap(value: Json): Encoded {
  return { format: FORMAT, version: VERSION, value };
}

/** {@link wrap}, as text. */
export function wrapText(value: string): string {
  return `{"format":"${FORMAT}","version":${VERSION},"value":${value}}`;
}

export function unwrap(data: unknown): unknown {
  const { format, version, value } = (isObject(data) ? data : {}) as Partial<Encoded>;
  if (format !== FORMAT) throw damaged(`an object whose format is '${FORMAT}'`, data);
  if (version === VERSION) return value;
  if (!Number.isInteger(version) || version! < VERSION) throw damaged('a version number', version);
  const problem = `the input is in a newer version of the format (${version})`;
  throw new Fault('newer-version', `${problem}; this release reads up to version ${VERSION}`);
}
