// The open-addressed table behind sparse integers and strings. A key's 32-bit code is cut in two:
// the high bits choose its home slot, and the low bits are kept in the slot as a tag, so that a
// look-up touches a stored key only when all 32 bits agree.
//
//   code   [ home (bits)      | tag (32 - bits)     ]
//   slot   [ tag (32 - bits)  | position + 1 (bits) ]       0 is an empty slot
//
//   1. A key sits in the first slot that was free from its home on, fewer than REACH slots away.
//   2. REACH spare slots follow the last home, so a search never wraps around.
import { NOT_FOUND } from './strategy';

/** At least this many, so 16 to 32 bytes a key. With 2, more searches take a mispredicted step. */
const SLOTS_PER_KEY = 4;

/** Bounds every search. In a quarter-full table, a million random codes stray by about 16. */
const REACH = 32;

/** Keys that may share a code with another. Each costs its look-ups a wasted comparison of keys. */
const CLASHES_PER_KEY = 1 / 8;

/** Keeps the shifts below within 32 bits. A native `Map` holds no more than this either. */
const MAX_KEYS = 2 ** 24;

export class Slots<K> {
  /** The number of distinct keys. */
  size = 0;
  readonly #keys: readonly K[];
  readonly #bits: number;
  readonly #slots: Int32Array;

  private constructor(keys: readonly K[]) {
    this.#keys = keys;
    this.#bits = 32 - Math.clz32(keys.length * SLOTS_PER_KEY - 1);
    this.#slots = new Int32Array((1 << this.#bits) + REACH);
  }

  /** Gives up as soon as too many keys share a code, or crowd one stretch of the table. */
  static tryBuild<K>(keys: readonly K[], codeOf: (key: K) => number): Slots<K> | undefined {
    if (keys.length > MAX_KEYS) return undefined;
    const table = new Slots(keys);
    let clashesLeft = keys.length * CLASHES_PER_KEY;
    for (let position = 0; position < keys.length; position++) {
      clashesLeft -= table.#add(position, codeOf(keys[position]));
      if (clashesLeft < 0) return undefined;
    }
    return table;
  }

  /** Returns how many other keys have this code, or `Infinity` if no slot in reach is free. */
  #add(position: number, code: number): number {
    const bits = this.#bits;
    const home = code >>> (32 - bits);
    let clashes = 0;
    for (let at = home; at < home + REACH; at++) {
      const slot = this.#slots[at];
      if (slot === 0) {
        this.#slots[at] = (code << bits) | (position + 1);
        this.size++;
        return clashes;
      }
      const untagged = slot ^ (code << bits);
      if (untagged >>> bits !== 0) continue;
      if (this.#keys[untagged - 1] === this.#keys[position]) return 0;
      clashes++;
    }
    return Infinity;
  }

  find(probe: K, code: number): number {
    const bits = this.#bits;
    const home = code >>> (32 - bits);
    for (let at = home; at < home + REACH; at++) {
      const slot = this.#slots[at];
      if (slot === 0) break;
      const untagged = slot ^ (code << bits);
      if (untagged >>> bits === 0 && this.#keys[untagged - 1] === probe) return untagged - 1;
    }
    return NOT_FOUND;
  }
}
