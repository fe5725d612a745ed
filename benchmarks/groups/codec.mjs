import { byId, issues } from '../data/issues.mjs';
import { randomIntegers } from '../data/random.mjs';
import { range } from '../data/keys.mjs';

/** Flat rows of short strings, as a list of places has. */
function places(count) {
  const random = randomIntegers(1);
  const degrees = (most) => (random(2e5 * most) / 1e5 - most).toFixed(5);
  return range(count).map((position) => ({
    id: `p${position}`,
    name: `Town ${random(1e9).toString(36)}`,
    lat: degrees(90),
    lng: degrees(180),
    country: (370 + random(200)).toString(36),
    region: String(random(90)),
    district: String(random(900)),
  }));
}

const asArray = { hold: (rows) => rows, rowsOf: (rows) => rows };

const plain = ({ stringify, parse }) => ({
  stringify,
  parse,
  holders: { map: asArray, ordered: asArray, timeline: asArray },
});

async function keepsake() {
  const { parse, stringify } = await import('@keepsake/codec');
  const { ImmutableMap } = await import('@keepsake/map');
  const { ImmutableOrderedMap } = await import('@keepsake/ordered');
  const { Timeline } = await import('@keepsake/state');
  const inMap = (Kind) => ({
    hold: (rows) => Kind.from(byId(rows)),
    rowsOf: (map) => map.values(),
  });
  const map = inMap(ImmutableMap);
  const timeline = {
    hold: (rows) => Timeline.of(map.hold([])).commit(map.hold(rows)),
    rowsOf: ({ present }) => present.values(),
  };
  return {
    parse,
    stringify,
    takesOptions: true,
    holders: { map, ordered: inMap(ImmutableOrderedMap), timeline },
  };
}

const totalOf = (rows) => [...rows].reduce((total, row) => total + JSON.stringify(row).length, 0);

/** A row that writes a table and one that reads it. */
function bothWays(suffix, rowsFor, holder, options) {
  function setUp({ stringify, parse, holders, takesOptions }, size) {
    const { hold, rowsOf } = holders[holder];
    // Parsed rows are what an app has from a server, and their strings are in one piece.
    const state = hold(JSON.parse(JSON.stringify(rowsFor(size))));
    return {
      write: () => (takesOptions ? stringify(state, options) : stringify(state)),
      read: (text) => rowsOf(parse(text)),
    };
  }
  return [
    {
      name: `stringify${suffix}`,
      prepare(adapter, size) {
        const { write, read } = setUp(adapter, size);
        return () => {
          const text = write();
          return { [Symbol.iterator]: () => read(text)[Symbol.iterator]() };
        };
      },
    },
    {
      name: `parse${suffix}`,
      prepare(adapter, size) {
        const { write, read } = setUp(adapter, size);
        const text = write();
        return () => read(text);
      },
    },
  ];
}

const second = { formatVersion: 2 };

/** @type {import('../harness/types.mjs').Group} */
export const codec = {
  kind: 'race',
  note: 'Time for a whole table. Keepsake stores an `ImmutableMap` by id unless the row names another holder, and the others an array of the rows. A flat table has only strings in its rows.',
  sizes: [50_000],
  checksum: totalOf,
  adapters: {
    keepsake,
    JSON: async () => plain(JSON),
    devalue: async () => plain(await import('devalue')),
    superjson: async () => plain(await import('superjson')),
  },
  rows: [
    ...bothWays('', issues, 'map'),
    ...bothWays(', version 2', issues, 'map', second),
    ...bothWays(', version 2, flat', places, 'map', second),
    ...bothWays(', version 2, flat, ordered map', places, 'ordered', second),
    ...bothWays(', version 2, flat, loaded in a timeline', places, 'timeline', second),
  ],
};
