// The collections that batches start from. A slow peer takes longer to build a large one than a row
// takes to measure, so consecutive rows share it.
import { entriesOf } from './keys.mjs';

const MIN_SHARED_SIZE = 50_000;

let last;

const sameKeys = (a, b) => a.length === b.length && a.every((key, index) => key === b[index]);

function shared(adapter, keys, build) {
  if (keys.length < MIN_SHARED_SIZE) return build();
  if (last?.adapter !== adapter || !sameKeys(last.keys, keys)) {
    last = { adapter, keys, collection: build() };
  }
  last.isInUse = true;
  return last.collection;
}

/** A map from each key to its position. */
export const mapOf = (adapter, keys) => shared(adapter, keys, () => adapter.from(entriesOf(keys)));

/** A set of the members. */
export const setOf = (adapter, members) => shared(adapter, members, () => adapter.from(members));

/** Called after a set-up, so that no large row's collector has to trace another row's collection. */
export function dropIdleFixture(size) {
  if (size < MIN_SHARED_SIZE) return;
  if (last?.isInUse) last.isInUse = false;
  else last = undefined;
}
