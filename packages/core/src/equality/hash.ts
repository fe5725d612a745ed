import { isValueObject, type ValueObject } from './equals';
import { identityOf } from './identity';
import { combine, mix, scramble } from './mix';
import { enter, leave } from '../arguments/nesting';
import { TRAITS } from '../collection/protocol';

/**
 * A 32-bit integer that is the same for values that are {@link equals}. For primitives and values
 * built from them it is also the same in every run, but it may change between releases.
 */
export function hash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  return isValueObject(value) ? hashValueObject(value) : hashIdentity(value);
}

/** Like {@link hash}, but value objects count by identity too. */
export function hashIdentity(value: unknown): number {
  if (Object(value) === value) return identityOf(value as object);
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'symbol') {
    try {
      return identityOf(value);
    } catch {
      // Registered symbols, and on some engines all symbols, go by their description.
    }
  }
  return hashString(String(value));
}

/** Brings a hash computed by a user's code into 32 bits, keeping fractions and high bits. */
export function reduceHash(code: unknown): number {
  if (typeof code === 'number') return hashNumber(code);
  if (typeof code === 'bigint') return hashIdentity(code);
  throw new TypeError(
    `hash: hashCode() and comparer.hash() must return a number, got ${typeof code}`,
  );
}

/** Takes two code units a step. Mixing each pair first, as `combine` does, collides no less. */
function hashString(text: string): number {
  const { length } = text;
  let running = scramble(length);
  for (let i = 1; i < length; i += 2) {
    running = scramble(running ^ text.charCodeAt(i - 1) ^ (text.charCodeAt(i) << 16));
  }
  // The last unit is read whether or not the loop did: a branch on odd lengths is unpredictable.
  return length === 0 ? 0 : mix(running ^ text.charCodeAt(length - 1));
}

const doubleBits = new DataView(new ArrayBuffer(8));

function hashNumber(value: number): number {
  // A 32-bit integer is its own hash: no two collide, and a run of them fills a trie densely.
  const integer = value | 0;
  if (integer === value) return integer;
  doubleBits.setFloat64(0, value === value ? value : 0.1); // NaN has many bit patterns.
  return mix(combine(doubleBits.getInt32(0), doubleBits.getInt32(4)));
}

function hashValueObject(value: ValueObject): number {
  if (TRAITS in value) return value.hashCode(); // Counts its own level of nesting.
  enter('hash');
  try {
    return reduceHash(value.hashCode());
  } finally {
    leave();
  }
}
