import { CodecError, parse, stringify } from '@keepsake/codec';

export const copy = <T>(value: T, options?) => parse(stringify(value, options), options) as T;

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
