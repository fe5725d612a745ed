import { add } from '../../data/checksums.mjs';
import { mapOf } from '../../data/fixtures.mjs';
import { entriesOf, integers, overlappingWords, words } from '../../data/keys.mjs';
import { sample } from '../../data/random.mjs';
import { forEachKeyKind } from '../key-kinds.mjs';
import { mapLikeRows } from '../map-like-rows.mjs';
import { bounded, TINY } from '../scale.mjs';
import { editedVersion, restoredVersion } from '../versions.mjs';
import { builderRow } from '../whole-rows.mjs';

/** One operation reads a key and writes it back. `keyMaker` gives the way to get each key. */
const keyRow = (name, need, keyMaker) => ({
  name,
  needs: [need],
  operations: bounded,
  prepare(adapter, size, count) {
    const keyOf = keyMaker(adapter, size);
    const base = adapter.from(entriesOf(integers(size).map(keyOf)));
    const probes = sample(integers(size), count);
    return () => {
      let map = base;
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const key = keyOf(probes[i]);
        sum = add(sum, adapter.get(map, key));
        map = adapter.set(map, key, -1 - i);
      }
      return add(sum, adapter.get(map, keyOf(probes[0])));
    };
  },
});

/** A new key for each operation, as a program that has only the coordinates would make. */
const points = (adapter) => (n) => adapter.point(n % 317, Math.floor(n / 317));

function objects(adapter, size) {
  const all = Array.from({ length: size }, (_, id) => ({ id }));
  return (n) => all[n];
}

/** @type {import('../../harness/types.mjs').Row[]} */
export const rows = [
  ...forEachKeyKind(mapLikeRows.set),
  ...forEachKeyKind(mapLikeRows.get),
  ...forEachKeyKind(mapLikeRows.miss),
  mapLikeRows.overwrite(words),
  mapLikeRows.delete(words),
  keyRow('get then set, tuples', 'point', points),
  keyRow('get then set, objects', 'hasIdentityKeys', objects),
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
