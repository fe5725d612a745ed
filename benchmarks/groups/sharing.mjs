import { entriesOf, range } from '../data/keys.mjs';
import { editedVersion, restoredVersion } from './versions.mjs';

// Each collection is made of the integers `0..size-1`: the cheapest keys, and so the fastest scan.
const valued = {
  edit: (collection, key) => collection.set(key, -1),
  undo: (collection, key) => collection.set(key, key),
  holds: (collection, value, key) => collection.get(key) === value,
};

async function keepsake() {
  const { ImmutableList } = await import('@keepsake/list');
  const { ImmutableMap } = await import('@keepsake/map');
  const { ImmutableSet } = await import('@keepsake/set');
  return {
    list: { from: (keys) => ImmutableList.from(keys), ...valued },
    map: { from: (keys) => ImmutableMap.from(entriesOf(keys)), ...valued },
    set: {
      from: (keys) => ImmutableSet.from(keys),
      edit: (set, key) => set.delete(key),
      undo: (set, key) => set.add(key),
      holds: (set, member) => set.has(member),
    },
  };
}

function scan(base, version, adapter) {
  let differences = 0;
  base.forEach((value, key) => {
    if (!adapter.holds(version, value, key)) differences++;
  });
  return differences;
}

function rowsFor(structure) {
  const row = (operation, versionOf, compare) => ({
    name: `${structure}, ${operation}`,
    part: structure,
    prepare(adapter, size) {
      const keys = range(size);
      const base = adapter.from(keys);
      const version = versionOf(base, keys, adapter.edit, adapter.undo);
      return () => compare(base, version, adapter);
    },
  });
  return [
    row('full scan', editedVersion, scan),
    row('diff', editedVersion, (base, version) => base.diff(version).length),
    row('equals', restoredVersion, (base, version) => base.equals(version)),
  ];
}

const STRUCTURES = ['list', 'map', 'set'];
const [SMALL, LARGE] = [100_000, 1_000_000];

function quotientsFor(structure) {
  const scanning = [`${structure}, full scan`, SMALL];
  return [`${structure}, diff`, `${structure}, equals`].flatMap((row) => [
    { name: `${row}: lead over the scan`, of: scanning, to: [row, SMALL] },
    { name: `${row}: at ten times the size`, of: [row, LARGE], to: [row, SMALL] },
  ]);
}

/** @type {import('../harness/types.mjs').Group} */
export const sharing = {
  kind: 'quotients',
  note:
    'Time to compare versions ten edits apart; for equals, five edits and their undoing.\n' +
    'The full scan visits one version with forEach, and looks each item up in the other.',
  sizes: [SMALL, LARGE],
  adapters: { keepsake },
  rows: STRUCTURES.flatMap(rowsFor),
  quotients: STRUCTURES.flatMap(quotientsFor),
};
