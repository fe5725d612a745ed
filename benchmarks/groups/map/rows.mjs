import { add } from '../../data/checksums.mjs';
import { mapOf } from '../../data/fixtures.mjs';
import { entriesOf, overlappingWords, words } from '../../data/keys.mjs';
import { forEachKeyKind } from '../key-kinds.mjs';
import { mapLikeRows } from '../map-like-rows.mjs';
import { TINY } from '../scale.mjs';
import { editedVersion, restoredVersion } from '../versions.mjs';
import { builderRow } from '../whole-rows.mjs';

/** @type {import('../../harness/types.mjs').Row[]} */
export const rows = [
  ...forEachKeyKind(mapLikeRows.set),
  ...forEachKeyKind(mapLikeRows.get),
  ...forEachKeyKind(mapLikeRows.miss),
  mapLikeRows.overwrite(words),
  mapLikeRows.delete(words),
  mapLikeRows.iterate(words),
  mapLikeRows.fromEntries(words),
  builderRow((size) => entriesOf(words(size))),
  {
    name: 'merge, unrelated',
    needs: ['merge'],
    prepare(adapter, size) {
      const [keys, otherKeys] = overlappingWords(size);
      const [map, other] = [mapOf(adapter, keys), adapter.from(entriesOf(otherKeys))];
      return () => adapter.merge(map, other);
    },
  },
  {
    name: 'merge, versions',
    needs: ['merge'],
    prepare(adapter, size) {
      const keys = words(size);
      const base = mapOf(adapter, keys);
      const version = editedVersion(base, keys, (map, key) => adapter.set(map, key, -1));
      return () => adapter.merge(base, version);
    },
  },
  {
    name: 'equals, versions',
    needs: ['equals'],
    prepare(adapter, size) {
      const keys = words(size);
      const base = mapOf(adapter, keys);
      const version = restoredVersion(
        base,
        keys,
        (map, key) => adapter.set(map, key, -1),
        (map, key) => adapter.set(map, key, adapter.get(base, key)),
      );
      return () => adapter.equals(base, version);
    },
  },
  {
    // One operation is a map's whole life: set each key, then read each.
    name: `${TINY.size} keys`,
    sizes: [TINY.size],
    operations: () => TINY.count,
    prepare(adapter, size, count) {
      const keys = words(size * count);
      return () => {
        let sum = 0;
        for (let start = 0; start < keys.length; start += size) {
          let map = adapter.empty();
          for (let i = start; i < start + size; i++) map = adapter.set(map, keys[i], i);
          for (let i = start; i < start + size; i++) sum = add(sum, adapter.get(map, keys[i]));
        }
        return sum;
      };
    },
  },
];
