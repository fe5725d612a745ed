// A strategy is one way to find a value by its key. Each is built from two parallel arrays.
//   1. It accepts any probe, and never converts one.
//   2. It is built once, in time near linear in the keys. Where it could not be, or where look-ups
//      would be slow, its `tryBuild` gives up early and returns `undefined`.
//   3. The keys may repeat. Equal keys then share the value of any one of them.
//   4. A set passes one array twice.

export interface Strategy {
  /** The number of distinct keys. */
  readonly size: number;
  /** The value of the key that equals `probe`, or else `fallback`. */
  get(probe: unknown, fallback: unknown): unknown;
}

/** In the place of a key's position in the arrays. */
export const NOT_FOUND = -1;
