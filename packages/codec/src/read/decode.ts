import { keepSpecimens, wrongType } from '@keepsake/core/internal';
import { Fault, faultOf, report } from '../error';
import { unwrap } from '../format/tags';
import { readSettings, type CodecOptions, type Settings } from '../options';
import { type Watcher } from '../watcher';
import { Decoder } from './decoder';
import { isCutOff } from './truncation';

/**
 * The value that `encode` turned into `data`. It shares no object with `data`, and is made only of
 * built-in types and those in `options.types`. Check that it has the shape that you expect.
 *
 * @throws CodecError if `data` is damaged, is of a newer version, uses a name that the options lack,
 * or exceeds a limit.
 */
export function decode(data: unknown, options?: CodecOptions | number): unknown {
  return decodeAs('decode', data, readSettings('decode', options), false);
}

/**
 * Like {@link decode}, for the text from `stringify`. Ignores a byte-order mark and JSON's white space.
 *
 * @throws CodecError also if the text is cut off, which empty text is.
 */
export function parse(text: string, options?: CodecOptions | number): unknown {
  if (typeof text !== 'string') throw wrongType('', 'parse', 'text', 'a string', text);
  return fromText(text, readSettings('parse', options));
}

/** {@link parse}, with options that are checked already. */
export function fromText(text: string, settings: Settings, watcher?: Watcher): unknown {
  return decodeAs('parse', parseJson(text.replace(/^\uFEFF/, '')), settings, true, watcher);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const fault = whyNotJson(text, cause);
    throw report('parse', faultOf(fault, 'damaged'));
  }
}

function whyNotJson(text: string, cause: unknown): unknown {
  if (isCutOff(text)) {
    const problem = `the text is cut off (truncated) after ${text.length} characters`;
    return new Fault('truncated', problem, cause);
  }
  if (/[\r\n]\{"format"/.test(text))
    return new Fault('damaged', 'the text holds several values; parse each line by itself', cause);
  if (text.slice(0, 8).includes('\0'))
    return new Fault('damaged', 'the text looks like UTF-16 that was read as UTF-8', cause);
  return cause;
}

function decodeAs(
  method: string,
  data: unknown,
  settings: Settings,
  isTree: boolean,
  watcher?: Watcher,
): unknown {
  let decoder: Decoder | undefined;
  try {
    const [version, value] = unwrap(data);
    decoder = new Decoder(settings, { version, isTree, watcher });
    const decoded = decoder.read(value);
    keepSpecimens(idleReaders);
    return decoded;
  } catch (thrown) {
    const path = decoder?.path ?? [];
    throw report(method, faultOf(thrown, 'damaged'), path.length > 0 ? path : undefined);
  }
}

function idleReaders(): unknown {
  const decoder = new Decoder(readSettings('decode'), {
    version: 2,
    isTree: true,
    watcher: undefined,
  });
  return [decoder, decoder.open([])];
}
