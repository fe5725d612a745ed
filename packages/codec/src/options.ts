import { type Comparator, type EqualityComparer } from '@keepsake/core';
import {
  checkComparer,
  checkFunction,
  describe,
  isObject,
  message,
  wrongType,
} from '@keepsake/core/internal';
import { type FormatVersion } from './format/tags';
import { DEFAULT_MAX_WORK } from './limits/budget';

/**
 * How to store the instances of one class.
 *
 * @example
 * const url: CodecType<URL, string> = {
 *   class: URL,
 *   encode: (url) => url.href,
 *   decode: (href) => new URL(href),
 * };
 */
export interface CodecType<Value = unknown, Stored = unknown> {
  /** Matches its direct instances only. A subclass needs an entry of its own. */
  readonly class: { readonly prototype: Value };
  /** Gives any value that the codec can store. It may be called more than once for an instance. */
  encode(value: Value): Stored;
  /** `stored` comes from the input, so check it. What this throws becomes a `CodecError`'s cause. */
  decode(stored: Stored): Value;
}

/** Read with the `comparers` and `types` that you wrote with. The names are stored, so keep them for good. */
export interface CodecOptions {
  /** Your own equality comparers and compare functions, by name. Built-in ones need no entry. */
  readonly comparers?:
    Readonly<Record<string, EqualityComparer<never> | Comparator<never>>> | undefined;
  /** Your own classes, by name. */
  readonly types?: Readonly<Record<string, CodecType>> | undefined;
  /**
   * The work that decoding may do beyond what the input's size earns it, in units of about one array
   * slot copied. Encoding writes at most as many items. By default 2^24.
   */
  readonly maxWork?: number | undefined;
  /**
   * The version of the format to write. Version 2 is shorter and quicker, but a release that has no
   * such option cannot read it. By default 1. Decoding reads both, whatever this says.
   */
  readonly formatVersion?: 1 | 2 | undefined;
}

/** Checked options. */
export interface Settings {
  readonly comparers: ReadonlyMap<string, object>;
  readonly types: ReadonlyMap<string, CodecType>;
  readonly maxWork: number;
  readonly formatVersion: FormatVersion;
}

const OPTION_NAMES = ['comparers', 'types', 'maxWork', 'formatVersion'];

/** A number in the place of options is the index that `values.map(encode)` passes, and is ignored. */
export function readSettings(method: string, options: CodecOptions | number = {}): Settings {
  if (typeof options === 'number') return readSettings(method);
  if (!isObject(options) || Object.keys(options).some((name) => !OPTION_NAMES.includes(name))) {
    throw wrongType('', method, 'options', `{ ${OPTION_NAMES.join(', ')} }`, options);
  }
  const comparers = readTable(method, 'comparers', options.comparers);
  for (const comparer of comparers.values()) {
    if (typeof comparer !== 'function') checkComparer('', method, comparer);
  }
  const types = readTable(method, 'types', options.types);
  for (const [name, type] of types) {
    for (const member of ['class', 'encode', 'decode'] as const) {
      checkFunction('', method, type?.[member], `options.types.${name}.${member}`);
    }
  }
  const { maxWork = DEFAULT_MAX_WORK } = options;
  if (typeof maxWork !== 'number') throw wrongType('', method, 'maxWork', 'a number', maxWork);
  if (!(maxWork > 0)) {
    throw new RangeError(message('', method, `maxWork ${describe(maxWork)} is not positive`));
  }
  const { formatVersion = 1 } = options;
  if (typeof formatVersion !== 'number')
    throw wrongType('', method, 'formatVersion', 'the number 1 or 2', formatVersion);
  if (formatVersion !== 1 && formatVersion !== 2)
    throw new RangeError(
      message('', method, `formatVersion ${describe(formatVersion)} is not 1 or 2`),
    );
  return { comparers, types, maxWork, formatVersion };
}

function readTable<T>(
  method: string,
  name: string,
  table: Readonly<Record<string, T>> = {},
): Map<string, T> {
  if (!isObject(table) || Symbol.iterator in table) {
    throw wrongType('', method, `options.${name}`, 'an object keyed by name', table);
  }
  return new Map(Object.entries(table));
}
