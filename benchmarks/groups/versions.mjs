import { sample } from '../data/random.mjs';
import { VERSION_EDITS } from './scale.mjs';

/** A version ten edits on: `edit(collection, key)` at each of ten random keys, or at all if fewer. */
export function editedVersion(base, keys, edit) {
  return sample(keys, Math.min(VERSION_EDITS, keys.length)).reduce(
    (version, key) => edit(version, key),
    base,
  );
}

/**
 * A version ten edits on that equals `base`: five edits, each undone. A version that differed would
 * let `equals` stop at the first difference.
 */
export function restoredVersion(base, keys, edit, undo) {
  const edited = sample(keys, VERSION_EDITS / 2);
  return edited.reduce((version, key) => undo(edit(version, key), key), base);
}
