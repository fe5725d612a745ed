import { byId, issues } from '../data/issues.mjs';

const plain = ({ stringify, parse }) => ({
  stringify,
  parse,
  stateOf: (rows) => rows,
  rowsOf: (rows) => rows,
});

const totalOf = (rows) =>
  [...rows].reduce((total, row) => total + row.priority + row.labels.length, 0);

/** @type {import('../harness/types.mjs').Group} */
export const codec = {
  kind: 'race',
  note: 'Time for a whole table. Keepsake stores an `ImmutableMap` by id, and the others an array of the rows.',
  sizes: [50_000],
  checksum: totalOf,
  adapters: {
    async keepsake() {
      const { ImmutableMap } = await import('@keepsake/map');
      const stateOf = (rows) => ImmutableMap.from(byId(rows));
      return { ...plain(await import('@keepsake/codec')), stateOf, rowsOf: (map) => map.values() };
    },
    JSON: async () => plain(JSON),
    devalue: async () => plain(await import('devalue')),
    superjson: async () => plain(await import('superjson')),
  },
  rows: [
    {
      name: 'stringify',
      prepare({ stringify, parse, stateOf, rowsOf }, size) {
        const state = stateOf(issues(size));
        return () => {
          const text = stringify(state);
          return { [Symbol.iterator]: () => rowsOf(parse(text))[Symbol.iterator]() };
        };
      },
    },
    {
      name: 'parse',
      prepare({ stringify, parse, stateOf, rowsOf }, size) {
        const text = stringify(stateOf(issues(size)));
        return () => rowsOf(parse(text));
      },
    },
  ],
};
