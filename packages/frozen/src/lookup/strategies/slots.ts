// The open-addressed table behind sparse integers and strings. A key's 32-bit code is cut in two:
// the high bits choose its home slot, and the low bits are kept in the slot as a tag, so that a
// search seldom touches a stored key other than the one it is after.
//
//   code   [ home (bits)      | tag (32 - bits)     ]
//   slot   [ tag (32 - bits)  | position + 1 (bits) ]       0 is an empty slot
//
//   1. A key sits in the first slot that was free from its home on.
//   2. No run of occupied slots is longer than MAX_RUN, which bounds every search.
//   3. More than MAX_RUN spare slots follow the last home, so a search never wraps around.
//
// The strategies compare keys in search loops of their own: a `===` that has seen both numbers and
// strings is compiled to a call.
import { NOT_FOUND } from './strategy';

/** At least this many, so 16 to 32 bytes a key, and three misses in four end at their first slot. */
const SLOTS_PER_KEY = 4;

/** Up to here a table of twice the slots, and half the second steps, fits a 32 kB level 1 cache. */
const SMALL_TABLE_KEYS = 1024;

/** Twice the longest run that a million random codes are likely to make in a quarter-full table. */
const MAX_RUN = 48;

/**
 * Pairs of keys with one code, per key. Each wastes a comparison of keys: in a trial on words, 0.05
 * kept level with a native `Map`, and 0.35 lost to it.
 */
const MAX_CLASH_RATE = 1 / 8;

/** Keeps the shifts below within 32 bits. */
const MAX_KEYS = 2 ** 28;

/** Makes a code, whose high bits depend on all of `bits`. The factor is the golden ratio's. */
export function scatter(bits: number): number {
  return Math.imul(bits ^ (bits >>> 15), 0x9e3779b1 | 0);
}

export class Slots {
  /** The number of distinct keys. */
  size = 0;
  readonly #bits: number;
  readonly #slots: Int32Array;

  private constructor(count: number) {
    const perKey = count <= SMALL_TABLE_KEYS ? 2 * SLOTS_PER_KEY : SLOTS_PER_KEY;
    this.#bits = 32 - Math.clz32(count * perKey - 1);
    this.#slots = new Int32Array((1 << this.#bits) + MAX_RUN + 1);
  }

  /** Gives up as soon as too many keys share a code, or crowd one stretch of the table. */
  static tryBuild<K>(keys: readonly K[], codeOf: (key: K) => number): Slots | undefined {
    if (keys.length > MAX_KEYS) return undefined;
    const table = new Slots(keys.length);
    let clashes = 0;
    nextKey: for (let position = 0; position < keys.length; position++) {
      const code = codeOf(keys[position]);
      let at = table.homeOf(code);
      for (; table.isOccupied(at); at++) {
        const rival = table.candidateAt(at, code);
        if (rival === NOT_FOUND) continue;
        if (keys[rival] === keys[position]) continue nextKey;
        clashes++;
      }
      table.#slots[at] = (code << table.#bits) | (position + 1);
      table.size++;
      if (clashes > keys.length * MAX_CLASH_RATE || table.runAround(at) > MAX_RUN) return undefined;
    }
    return table;
  }

  homeOf(code: number): number {
    return code >>> (32 - this.#bits);
  }

  isOccupied(at: number): boolean {
    return this.#slots[at] !== 0;
  }

  /** The position in an occupied slot if its tag is that of `code`, or else `NOT_FOUND`. */
  candidateAt(at: number, code: number): number {
    const untagged = this.#slots[at] ^ (code << this.#bits);
    return untagged >>> this.#bits === 0 ? untagged - 1 : NOT_FOUND;
  }

  private runAround(at: number): number {
    let start = at;
    let end = at + 1;
    while (start > 0 && this.isOccupied(start - 1)) start--;
    while (this.isOccupied(end)) end++;
    return end - start;
  }
}
