import { range } from '../data/keys.mjs';
import { sample } from '../data/random.mjs';
import { VERSION_EDITS } from './scale.mjs';

/** A version ten edits on: `edit(collection, key)` at each of ten random keys, or at all if fewer. */
export function editedVersion(base, keys, edit, seed) {
  return sample(keys, Math.min(VERSION_EDITS, keys.length), seed).reduce(
    (version, key) => edit(version, key),
    base,
  );
}

/**
 * A version ten edits on that equals `base`: five edits, each undone. A version that differed would
 * let `equals` stop at the first difference.
 */
export function restoredVersion(base, keys, edit, undo) {
  return sample(keys, VERSION_EDITS / 2).reduce(
    (version, key) => undo(edit(version, key), key),
    base,
  );
}

/** A table of `size` rows ten edits on, through `library.edit(table, position, changes)`. */
export const edited = (library, table, size, seed, changes) =>
  editedVersion(table, range(size), (version, at) => library.edit(version, at, changes), seed);
