// The race's own rows, for Keepsake alone, up to a size at which a cliff would show.
import { integers } from '../data/keys.mjs';
import { list } from './list/index.mjs';
import { map } from './map/index.mjs';
import { mapLikeRows } from './map-like-rows.mjs';
import { ordered } from './ordered.mjs';
import { set } from './set/index.mjs';
import { sorted } from './sorted.mjs';

const [SMALL, LARGE] = [100_000, 1_000_000];

// The dictionary has too few words for a million keys.
const integerRows = ['set', 'get', 'delete', 'iterate', 'fromEntries'].map((name) =>
  mapLikeRows[name](integers),
);

const parts = {
  list: [list, list.rows.filter((row) => !row.sizes)],
  map: [map, integerRows],
  set: [set, set.rows.filter((row) => row.name.endsWith('integers'))],
  sorted: [sorted, integerRows],
  ordered: [ordered, integerRows],
};

const timed = Object.entries(parts).flatMap(([part, [{ checksum }, rows]]) =>
  rows.map((row) => ({ ...row, name: `${part}, ${row.name}`, part, checksum })),
);
const weighed = timed
  .filter((row) => row.name.includes(', from '))
  .map((row) => ({ ...row, name: `${row.part}, memory`, unit: 'bytes' }));
const rows = [...timed, ...weighed];

async function keepsake() {
  const adapter = {};
  for (const [part, [group]] of Object.entries(parts)) {
    adapter[part] = await group.adapters.keepsake();
  }
  return adapter;
}

/** @type {import('../harness/types.mjs').Group} */
export const growth = {
  kind: 'quotients',
  note: 'Time per operation and bytes per item, with integer keys. A linear cost would grow 10x.',
  sizes: [SMALL, LARGE],
  adapters: { keepsake },
  rows,
  quotients: rows.map(({ name }) => ({ name, of: [name, LARGE], to: [name, SMALL] })),
};
