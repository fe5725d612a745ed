// Rows for any kind of map, over the keys that `keysOf(count)` gives. They call the adapter's
// `from`, `get`, `set`, `delete` and `fold`.
import { add } from '../data/checksums.mjs';
import { mapOf } from '../data/fixtures.mjs';
import { entriesOf } from '../data/keys.mjs';
import { absent, growingToSize, present } from '../data/probes.mjs';
import { bounded } from './scale.mjs';
import { fromRow, iterateRow } from './whole-rows.mjs';

/** A row whose batch starts from a map and uses some keys; `split` chooses both sets of keys. */
const keyedRow = (name, split, batch) => (keysOf) => ({
  name,
  operations: bounded,
  prepare(adapter, size, count) {
    const { stored, probes } = split(keysOf, size, count);
    return batch(adapter, mapOf(adapter, stored), probes);
  },
});

const setEach = (adapter, base, keys) => () => {
  let map = base;
  // Stored values are never negative, so no write is a no-op.
  for (let i = 0; i < keys.length; i++) map = adapter.set(map, keys[i], -1 - i);
  return map;
};

const getEach = (adapter, map, keys) => () => {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = add(sum, adapter.get(map, keys[i]) ?? -1);
  return sum;
};

const deleteEach = (adapter, base, keys) => () => {
  let map = base;
  for (let i = 0; i < keys.length; i++) map = adapter.delete(map, keys[i]);
  return map;
};

export const mapLikeRows = {
  set: keyedRow('set', growingToSize, setEach),
  get: keyedRow('get', present, getEach),
  miss: keyedRow('miss', absent, getEach),
  overwrite: keyedRow('overwrite', present, setEach),
  delete: keyedRow('delete', present, deleteEach),
  iterate: (keysOf) => iterateRow((adapter, size) => mapOf(adapter, keysOf(size))),
  fromEntries: (keysOf) => fromRow('from entries', (size) => entriesOf(keysOf(size))),
};
