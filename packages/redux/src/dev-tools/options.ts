import { parse, stringify } from '@keepsake/codec';
import { isObject, message, traitsOf } from '@keepsake/core/internal';
import { readable, type Tagged } from './readable';

/** A value on its way to the extension: a view for the monitor, and the text that an import reads. */
interface Sent extends Tagged {
  readonly __keepsake__: { readonly text: string } | { readonly failure: string };
}

/**
 * Options for `configureStore({ devTools })`. The monitor shows the contents of Keepsake values, and
 * an exported session imports with them intact.
 */
export const devToolsOptions: {
  readonly serialize: {
    readonly options: true;
    readonly immutable: object;
    readonly replacer: (key: string, value: unknown) => unknown;
    readonly reviver: (key: string, value: unknown) => unknown;
  };
} = {
  // The extension ignores a reviver unless `immutable` is set. Given our pair, it never reads it.
  serialize: { options: true, immutable: {}, replacer, reviver },
};

function replacer(this: unknown, key: string, value: unknown): unknown {
  // `JSON.stringify` has already called `toJSON`, and leaves the original in `this`.
  const original = isObject(this) ? (this as Record<string, unknown>)[key] : value;
  if (!traitsOf(original)) return value;
  return { ...readable(original as object), __keepsake__: stored(original) } satisfies Sent;
}

/** Throwing here would break the dispatch that is being logged, so a failure waits for an import. */
function stored(value: unknown): Sent['__keepsake__'] {
  try {
    return { text: stringify(value) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

function reviver(_key: string, value: unknown): unknown {
  const sent = isObject(value) && '__serializedType__' in value && (value as Sent).__keepsake__;
  if (!isObject(sent)) return value;
  if ('text' in sent) return parse(sent.text);
  const problem = `cannot import a value that could not be exported (${sent.failure})`;
  throw new Error(message('', 'devToolsOptions', problem));
}
