import { CodecError, encode, parse, stringify } from '@keepsake/codec';

export const VERSIONS = [1, 2] as const;

/** The functions that write, bound to one version of the format. */
export function writersOf(formatVersion: 1 | 2) {
  const write = (value, options?) => stringify(value, { ...options, formatVersion });
  return {
    encode: (value, options?) => encode(value, { ...options, formatVersion }),
    stringify: write,
    copy: <T>(value: T, options?) => parse(write(value, options), options) as T,
  };
}

/** The code and the message of the `CodecError` that `run` throws, or `'none'`. */
export function failureOf(run: () => unknown): string {
  try {
    run();
    return 'none';
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    return `${error.code}: ${error.message}`;
  }
}
