import { describe, isObject, traitsOf } from '@keepsake/core/internal';
import { Timeline } from '@keepsake/state';
import { isDeeplySerializable, isSerializable } from './serializable';

type Entry = [name: string, value: unknown];

/**
 * Options for Redux Toolkit's `getDefaultMiddleware`. Its development checks then accept
 * collections, records, tuples and timelines, and still report what cannot be serialised inside
 * them. After the first, a dispatch checks only what changed in a collection.
 *
 * @example
 * configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
 */
export const middlewareOptions: {
  readonly immutableCheck: { readonly isImmutable: (value: unknown) => boolean };
  readonly serializableCheck: {
    readonly isSerializable: (value: unknown) => boolean;
    readonly getEntries: (value: unknown) => [string, unknown][];
    /** The actions of redux-persist that carry a callback or an error. */
    readonly ignoredActions: string[];
  };
} = {
  immutableCheck: { isImmutable },
  serializableCheck: {
    isSerializable,
    getEntries,
    ignoredActions: ['persist/PERSIST', 'persist/REHYDRATE', 'persist/FLUSH', 'persist/PURGE'],
  },
};

/** A timeline is looked into, so that wrapping a reducer in `undoable` hides no mutation. */
function isImmutable(value: unknown): boolean {
  if (!isObject(value) || Object.isFrozen(value)) return true;
  return traitsOf(value) !== undefined && !Timeline.is(value);
}

/** Of a Keepsake value, only the entries that lead to a fault, for Redux Toolkit to report. */
function getEntries(value: unknown): Entry[] {
  if (!traitsOf(value)) return Object.entries(value as object);
  if (isDeeplySerializable(value)) return [];
  return entriesOf(value as object).filter(([, child]) => !isDeeplySerializable(child));
}

function entriesOf(value: object): Entry[] {
  if (Timeline.is(value)) return Object.entries(value).reverse(); // The present first.
  const { shape } = traitsOf(value)!;
  if (shape === 'record') return Object.entries(value);
  if (shape !== 'map') return Array.from(value as unknown[], (item, i) => [String(i), item]);
  return Array.from(value as Iterable<[unknown, unknown]>).flatMap(([key, item]): Entry[] => {
    const name = typeof key === 'string' ? key : describe(key);
    return [
      [`<key ${name}>`, key],
      [name, item],
    ];
  });
}
