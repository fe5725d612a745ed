// A frozen collection keeps its keys in an array, and a strategy finds a key's position in it.
//   1. A strategy accepts any probe, and never converts one.
//   2. It is built once, in time near linear in the keys. Where it could not be, or where look-ups
//      would be slow, its `tryBuild` gives up early and returns `undefined`.
//   3. The keys may repeat. Equal keys then share the position of any one of them.

export const NOT_FOUND = -1;

export interface Strategy {
  /** The number of distinct keys. */
  readonly size: number;
  /** The position of the key that equals `probe`, or `NOT_FOUND`. */
  find(probe: unknown): number;
}
