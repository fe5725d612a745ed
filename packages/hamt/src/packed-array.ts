// V8 stores an array as "packed" or as "holey", and checks each read of a holey one for a hole. The
// usual ways to make an array of a given length each have a cost:
//
//   - `new Array(length)` is holey. In Chromium, that slows a trie's reads by up to a fifth.
//   - `toSpliced` makes a write to a small map twice as slow in Chromium.
//   - An array literal is watched. Once a large trie has kept most of what a literal made, V8
//     allocates from it in the old generation, at twice the cost.

/** Under its own name, a minifier would turn each call into a literal. */
const Packed = Array<unknown>;

/** Packed arrays to clone, by length. */
const blanks: unknown[][] = [];

/** A packed array to fill in, as long as a node can be. */
export function packedArray(length: number): unknown[] {
  // V8 allocates these without a call. The `null` tells it that they are not just for numbers.
  // prettier-ignore
  switch (length) {
    case 4: return new Packed(null, 0, 0, 0);
    case 5: return new Packed(null, 0, 0, 0, 0);
    case 6: return new Packed(null, 0, 0, 0, 0, 0);
    case 7: return new Packed(null, 0, 0, 0, 0, 0, 0);
    case 8: return new Packed(null, 0, 0, 0, 0, 0, 0, 0);
    case 9: return new Packed(null, 0, 0, 0, 0, 0, 0, 0, 0);
    case 10: return new Packed(null, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    case 11: return new Packed(null, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    case 12: return new Packed(null, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }
  return (blanks[length] ??= [...new Packed(length)]).slice();
}
