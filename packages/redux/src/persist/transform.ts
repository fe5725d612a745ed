import { decode, encode, type CodecOptions } from '@keepsake/codec';
import { checkFunction, isObject, wrongType } from '@keepsake/core/internal';
import type { Timeline } from '@keepsake/state';
import { stepsOf } from '@keepsake/state/internal';
import { gather, isSpreadTimeline } from './spread-timeline';

export interface PersistOptions extends CodecOptions {
  /**
   * Is told of a slice that cannot be encoded; storage then keeps that slice as last written. Without
   * it, the error is thrown from redux-persist's timer or from `flush()`.
   */
  readonly onEncodeError?: ((error: Error, key: string) => void) | undefined;
}

/** What redux-persist takes in `transforms`. */
export interface PersistTransform {
  in(slice: unknown, key: PropertyKey, state: unknown): unknown;
  out<Slice>(stored: unknown, key: PropertyKey): Slice;
}

/** redux-persist's own entry, which its migrations and other tools read as plain JSON. */
const BOOKKEEPING = '_persist';

/**
 * A redux-persist transform that stores each slice with `@keepsake/codec`. Make one for each
 * `persistReducer`. Slices stored without it are read as they are. Stored state that cannot be read reaches the application as the `err` of the
 * `REHYDRATE` action.
 *
 * @example
 * persistReducer({ key: 'app', storage, transforms: [persistTransform()] }, reducer);
 */
export function persistTransform(options: PersistOptions = {}): PersistTransform {
  if (!isObject(options)) throw wrongType('', 'persistTransform', 'options', 'an object', options);
  const { onEncodeError, ...codecOptions } = options;
  if (onEncodeError !== undefined) {
    checkFunction('', 'persistTransform', onEncodeError, 'onEncodeError');
  }
  encode(null, codecOptions); // Refuses bad options now, and not in a timer later.
  const lastGood = new Map<PropertyKey, unknown>();

  function remember(key: PropertyKey, stored: unknown): unknown {
    if (onEncodeError) lastGood.set(key, stored);
    return stored;
  }

  return {
    in(slice, key, state) {
      if (key === BOOKKEEPING) return slice;
      try {
        return remember(key, encodeSlice(slice, key, state, codecOptions));
      } catch (error) {
        if (!onEncodeError) throw error;
        onEncodeError(error as Error, String(key));
        return lastGood.get(key);
      }
    },
    out<Slice>(stored: unknown, key: PropertyKey) {
      if (key === BOOKKEEPING) return stored as Slice;
      const slice = decodeSlice(stored, codecOptions);
      remember(key, stored);
      return slice as Slice;
    },
  };
}

/** The steps of a timeline that redux-persist has spread are stored as that timeline: as changes. */
function encodeSlice(
  slice: unknown,
  key: PropertyKey,
  state: unknown,
  options: CodecOptions,
): unknown {
  if (key === 'steps' && isSpreadTimeline(state))
    return { stepsOf: encode(gather(state), options) };
  return slice === undefined ? undefined : encode(slice, options);
}

/** What was stored before the transform was added has no envelope, and passes through. */
function decodeSlice(stored: unknown, options: CodecOptions): unknown {
  if (isEnvelope(stored)) return decode(stored, options);
  if (!isObject(stored) || !('stepsOf' in stored) || !isEnvelope(stored.stepsOf)) return stored;
  return stepsOf(decode(stored.stepsOf, options) as Timeline<unknown>);
}

function isEnvelope(stored: unknown): boolean {
  return isObject(stored) && 'format' in stored && stored.format === 'keepsake';
}
