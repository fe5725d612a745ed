import { entriesOf, range, words } from '../data/keys.mjs';
import { list } from './list/index.mjs';
import { map } from './map/index.mjs';
import { perItem } from './scale.mjs';
import { set } from './set/index.mjs';
import { editRow, stateAdapters } from './state.mjs';
import { builderRow, fromRow } from './whole-rows.mjs';

const structures = {
  list: { group: list, itemsOf: range, write: (adapter, list, item) => adapter.push(list, item) },
  map: {
    group: map,
    itemsOf: (size) => entriesOf(words(size)),
    write: (adapter, map, [key, value]) => adapter.set(map, key, value),
  },
  set: { group: set, itemsOf: words, write: (adapter, set, member) => adapter.add(set, member) },
};

const writesRow = (itemsOf, write) => ({
  name: 'repeated writes',
  operations: perItem,
  prepare(adapter, size) {
    const items = itemsOf(size);
    return () => items.reduce((built, item) => write(adapter, built, item), adapter.empty());
  },
});

function rowsFor([structure, { group, itemsOf, write }]) {
  return [fromRow('from', itemsOf), builderRow(itemsOf), writesRow(itemsOf, write)].map((row) => ({
    ...row,
    name: `${structure}, ${row.name}`,
    tags: { structure },
    part: structure,
    checksum: group.checksum,
    // The input is made inside the batch, so that any array a library adopts from it is counted.
    prepare: (adapter, size) => () => row.prepare(adapter, size)(),
  }));
}

/** A library's adapters, in one part per structure that it has. */
async function loadAdapter(library) {
  const parts = { version: await stateAdapters[library]?.() };
  for (const [structure, { group }] of Object.entries(structures)) {
    parts[structure] = await group.adapters[library]?.();
  }
  return parts;
}

const versionRow = {
  ...editRow('version, one edit', words),
  tags: { structure: 'version' },
  part: 'version',
  defaultSizes: [30_000],
};

const libraries = [list.adapters, map.adapters, set.adapters, stateAdapters].flatMap(Object.keys);

/** @type {import('../harness/types.mjs').Group} */
export const memory = {
  kind: 'memory',
  structures: ['list', 'map', 'set', 'version'],
  note:
    'Bytes kept per small integer (list), entry (map) or member (set), not counting the keys,\n' +
    'and per version of a state after one edit to one entity.',
  sizes: [30_000, 100_000],
  adapters: Object.fromEntries(libraries.map((library) => [library, () => loadAdapter(library)])),
  rows: [...Object.entries(structures).flatMap(rowsFor), versionRow],
};
