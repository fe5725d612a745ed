import { orderedChecksum } from '../data/checksums.mjs';
import { words } from '../data/keys.mjs';
import { forEachKeyKind } from './key-kinds.mjs';
import { mapLikeRows } from './map-like-rows.mjs';
import { RACE_SIZES } from './scale.mjs';

const get = (map, key) => map.get(key);

/** Keepsake and SeedTactics spell these alike. */
const writes = {
  set: (map, key, value) => map.set(key, value),
  delete: (map, key) => map.delete(key),
};

/** @type {import('../harness/types.mjs').Group} */
export const sorted = {
  kind: 'race',
  note: 'Time per operation; per entry for iterate and from entries, which are shuffled. Keys are words by default.',
  sizes: RACE_SIZES,
  checksum: orderedChecksum,
  adapters: {
    async keepsake() {
      const { ImmutableSortedMap } = await import('@keepsake/sorted');
      return {
        ...writes,
        get,
        from: (entries) => ImmutableSortedMap.from(entries),
        fold: (map, step) => map.reduce(step, 0),
      };
    },
    async seedtactics() {
      const { OrderedMap } = await import('@seedtactics/immutable-collections');
      return {
        ...writes,
        get,
        from: (entries) => OrderedMap.from(entries),
        fold: (map, step) => map.foldl((sum, key, value) => step(sum, value), 0),
      };
    },
    async 'sorted-btree'() {
      const { default: exports } = await import('sorted-btree');
      const { default: BTree, simpleComparator } = exports;
      return {
        get,
        // Its default comparator also orders mixed types, which these keys do not need.
        from: (entries) => new BTree(entries, simpleComparator),
        set: (map, key, value) => map.with(key, value),
        delete: (map, key) => map.without(key),
        fold(map, step) {
          let sum = 0;
          map.forEachPair((key, value) => void (sum = step(sum, value)));
          return sum;
        },
      };
    },
    async 'functional-red-black-tree'() {
      const { default: createTree } = await import('functional-red-black-tree');
      // `insert` never looks for an equal key. That is enough here, as the rows set new keys only.
      const set = (tree, key, value) => tree.insert(key, value);
      return {
        get,
        set,
        from: (entries) =>
          entries.reduce((tree, entry) => set(tree, entry[0], entry[1]), createTree()),
        delete: (tree, key) => tree.remove(key),
        fold(tree, step) {
          let sum = 0;
          tree.forEach((key, value) => void (sum = step(sum, value)));
          return sum;
        },
        toIterable: ({ keys, values }) => keys.map((key, index) => [key, values[index]]),
      };
    },
  },
  rows: [
    ...forEachKeyKind(mapLikeRows.set),
    ...forEachKeyKind(mapLikeRows.get),
    mapLikeRows.delete(words),
    mapLikeRows.iterate(words),
    mapLikeRows.fromEntries(words),
  ],
};
