import { byId, idOf, issues } from '../data/issues.mjs';
import { edited } from './versions.mjs';

/** Small enough to be a checksum, whatever the order of the operations. */
const digest = (patch) => patch.reduce((sum, { path, value }) => sum + path.length * 31 + value, 0);

/** @type {import('../harness/types.mjs').Group} */
export const jsonPatch = {
  kind: 'race',
  note:
    'Time for the JSON Patch of ten edits to a table. Keepsake has an `ImmutableMap`, and the peer an object.\n' +
    "The first patch of a line of versions also checks that the map's keys are strings.",
  sizes: [1_000, 50_000],
  adapters: {
    async keepsake() {
      const { ImmutableMap } = await import('@keepsake/map');
      const { toJsonPatch } = await import('@keepsake/state');
      return {
        from: (entries) => ImmutableMap.from(entries),
        edit: (map, at, changes) => map.update(idOf(at), (row) => ({ ...row, ...changes })),
        // A map that has never been diffed.
        renew: (map) => map.set('', 0).delete(''),
        compare: toJsonPatch,
      };
    },
    async 'fast-json-patch'() {
      const { default: peer } = await import('fast-json-patch');
      return {
        from: Object.fromEntries,
        edit: (table, at, changes) => ({
          ...table,
          [idOf(at)]: { ...table[idOf(at)], ...changes },
        }),
        renew: (table) => table,
        compare: peer.compare,
      };
    },
  },
  rows: ['the next patch', 'the first patch'].map((name) => ({
    name,
    prepare(library, size) {
      const before = library.from(byId(issues(size)));
      const after = edited(library, before, size, 1, { priority: -1 });
      const start = name === 'the first patch' ? () => library.renew(before) : () => before;
      return () => digest(library.compare({ byId: start() }, { byId: after }));
    },
  })),
};
