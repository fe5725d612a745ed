import {
  checkFunction,
  describe,
  isObject,
  isPlainObject,
  MAX_NESTING,
  traitsOf,
  wrongType,
} from '@keepsake/core/internal';
import { Timeline } from '@keepsake/state';
import { isSpreadTimeline } from '../persist/spread-timeline';
import { Freezer } from './freezer';
import { SerializableCheck, TOO_DEEP } from './serializable';

type Entry = [name: string, value: unknown];

interface MiddlewareOptions {
  readonly immutableCheck: { readonly isImmutable: (value: unknown) => boolean };
  readonly serializableCheck: {
    readonly isSerializable: (value: unknown) => boolean;
    readonly getEntries: (value: unknown) => [string, unknown][];
    /** The actions of redux-persist that carry a callback or an error. */
    readonly ignoredActions: string[];
  };
}

/**
 * Options for Redux Toolkit's `getDefaultMiddleware`. Its development checks then accept
 * collections, records, tuples and timelines, and still report what cannot be serialised inside
 * them. After the first, a dispatch checks only what changed in a collection.
 *
 * @example
 * configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
 */
export const middlewareOptions: MiddlewareOptions = /* @__PURE__ */ createMiddlewareOptions();

/**
 * {@link middlewareOptions}, with options of their own. Like Redux Toolkit's checks, they act only in
 * development.
 *
 * - `isSerializable` accepts further values. It is asked only about those that would be reported.
 * - `freeze` freezes the plain objects and arrays that each action adds to the state, inside
 *   collections too, so that a stray write throws. It costs what changed.
 *
 * @example
 * const options = createMiddlewareOptions({ isSerializable: (value) => value instanceof Date });
 * configureStore({ reducer, middleware: (getDefault) => getDefault(options) });
 */
export function createMiddlewareOptions(
  options: {
    readonly isSerializable?: ((value: unknown) => boolean) | undefined;
    readonly freeze?: boolean | undefined;
  } = {},
): MiddlewareOptions {
  const method = 'createMiddlewareOptions';
  const names = ['isSerializable', 'freeze'];
  if (!isPlainObject(options) || Object.keys(options).some((name) => !names.includes(name)))
    throw wrongType('', method, 'options', `{ ${names.join(', ')} }`, options);
  const { isSerializable = () => false, freeze = false } = options;
  if (typeof freeze !== 'boolean') throw wrongType('', method, 'freeze', 'a boolean', freeze);
  checkFunction('', method, isSerializable, 'isSerializable');
  const check = new SerializableCheck(isSerializable);
  const freezer = freeze ? new Freezer() : undefined;
  return {
    immutableCheck: {
      // Redux Toolkit calls this with the state after each action, and never with an action.
      isImmutable(value) {
        freezer?.freeze(value);
        return isImmutable(value);
      },
    },
    serializableCheck: {
      isSerializable: (value) => check.acceptsItself(value),
      getEntries: (value) => suspectEntries(check, value as object),
      ignoredActions: ['persist/PERSIST', 'persist/REHYDRATE', 'persist/FLUSH', 'persist/PURGE'],
    },
  };
}

/** A timeline is looked into, so that wrapping a reducer in `undoable` hides no mutation. */
function isImmutable(value: unknown): boolean {
  if (!isObject(value) || Object.isFrozen(value)) return true;
  return traitsOf(value) !== undefined && !Timeline.is(value);
}

/** Of a Keepsake value, only the entries that lead to a fault, for Redux Toolkit to report. */
function suspectEntries(check: SerializableCheck, value: object): Entry[] {
  // Every other state of a timeline is checked whenever it is the present.
  if (Timeline.is(value)) return [['present', value.present]];
  if (!traitsOf(value))
    return Object.entries(value).filter(([name]) => name !== 'steps' || !isSpreadTimeline(value));
  const verdict = check.inspect(value);
  if (verdict === 'sound') return [];
  if (verdict === 'too deep') return [[`<over the nesting limit of ${MAX_NESTING}>`, TOO_DEEP]];
  return entriesOf(value).filter(([, child]) => check.inspect(child) !== 'sound');
}

function entriesOf(value: object): Entry[] {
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
