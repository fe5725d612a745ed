import { orderedChecksum } from '../data/checksums.mjs';
import { words } from '../data/keys.mjs';
import { forEachKeyKind } from './key-kinds.mjs';
import { mapLikeRows } from './map-like-rows.mjs';
import { RACE_SIZES } from './scale.mjs';

/** Both libraries spell these alike. */
const calls = {
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  delete: (map, key) => map.delete(key),
  fold: (map, step) => map.reduce(step, 0),
};

/** @type {import('../harness/types.mjs').Group} */
export const ordered = {
  kind: 'race',
  note: 'Time per operation; per entry for iterate and from entries. Keys are words by default.',
  sizes: RACE_SIZES,
  checksum: orderedChecksum,
  adapters: {
    async keepsake() {
      const { ImmutableOrderedMap } = await import('@keepsake/ordered');
      return { ...calls, from: (entries) => ImmutableOrderedMap.from(entries) };
    },
    async immutable() {
      const { OrderedMap } = await import('immutable');
      return { ...calls, from: (entries) => OrderedMap(entries) };
    },
  },
  rows: [
    ...forEachKeyKind(mapLikeRows.set),
    ...forEachKeyKind(mapLikeRows.get),
    mapLikeRows.overwrite(words),
    mapLikeRows.delete(words),
    mapLikeRows.iterate(words),
    mapLikeRows.fromEntries(words),
  ],
};
