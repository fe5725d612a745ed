import { parse, stringify } from '@keepsake/codec';
import { isObject, isPlainObject, message, tagOf, traitsOf } from '@keepsake/core/internal';
import { readable, type Tagged } from './readable';

type Stored = { readonly text: string } | { readonly failure: string };

/** A value on its way to the extension: a view for the monitor, and the text that an import reads. */
interface Sent extends Tagged {
  /** The one other property that the monitor keeps, and so sends back for its Persist button. */
  readonly __serializedRef__?: { readonly __keepsake__: Stored };
  /** Where sessions exported by 0.1.0 have it. */
  readonly __keepsake__?: Stored;
}

/** The extension's `jsan` walks what it imports by recursion, and a stack is a chain of cells. */
const WALKED_CELLS = 200;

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
  // What is inside a native map or set never reaches the reviver.
  if (!traitsOf(original) && !(isNative(original) && holdsKeepsakeValue(original))) return value;
  const __serializedRef__ = { __keepsake__: stored(original) };
  return { ...readable(original as object), __serializedRef__ } satisfies Sent;
}

function isNative(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return isObject(value) && ['Map', 'Set'].includes(tagOf(value));
}

function holdsKeepsakeValue(root: object): boolean {
  const found = new Set<unknown>([root]);
  for (const value of found) {
    if (traitsOf(value)) return true;
    const isOpen = Array.isArray(value) || isPlainObject(value);
    for (const child of isNative(value) ? value : isOpen ? Object.values(value) : [])
      if (isObject(child)) found.add(child);
  }
  return false;
}

/** Throwing here would break the dispatch that is being logged, so a failure waits for an import. */
function stored(value: unknown): Stored {
  try {
    return { text: stringify(value) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

function reviver(_key: string, value: unknown): unknown {
  if (!isObject(value) || !('__serializedType__' in value)) return value;
  const sent = (value as Sent).__serializedRef__?.__keepsake__ ?? (value as Sent).__keepsake__;
  if (!isObject(sent)) return value;
  if ('text' in sent) return hideDeepCells(parse(sent.text), sent.text);
  const problem = `cannot import a value that could not be exported (${sent.failure})`;
  throw new Error(message('', 'devToolsOptions', problem));
}

/** Makes links of each long stack in `root` non-enumerable, so that a recursive walk ends there. */
function hideDeepCells(root: unknown, text: string): unknown {
  const found = new Set<unknown>(text.includes('"ImmutableStack"') ? [root] : []);
  for (const value of found) {
    if (!isObject(value) || ArrayBuffer.isView(value)) continue;
    for (const [name, child] of Object.entries(value)) {
      if (!isObject(child)) continue;
      found.add(child);
      const isLink = name === 'rest' && traitsOf(value)?.kind === 'ImmutableStack';
      if (isLink && (value as Set<unknown>).size % WALKED_CELLS === 0)
        Object.defineProperty(value, name, { enumerable: false });
    }
  }
  return root;
}
