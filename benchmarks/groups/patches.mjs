import { byId, idOf, issues } from '../data/issues.mjs';
import { range } from '../data/keys.mjs';
import { randomIndices, sample } from '../data/random.mjs';
import { edited } from './versions.mjs';

async function keepsake() {
  const { stringify } = await import('@keepsake/codec');
  const { ImmutableList } = await import('@keepsake/list');
  const { ImmutableMap } = await import('@keepsake/map');
  const { diff, mergeVersions } = await import('@keepsake/state');
  const shared = { diff, mergeVersions, stringify };
  const update = (table, key, changes) => table.set(key, { ...table.get(key), ...changes });
  return {
    map: {
      ...shared,
      from: (rows) => ImmutableMap.from(byId(rows)),
      edit: (map, at, changes) => update(map, idOf(at), changes),
    },
    list: {
      ...shared,
      from: (rows) => ImmutableList.from(rows),
      edit: update,
      splice: (list, at, count, items) => list.replaceRange(at, at + count, items),
    },
    array: {
      ...shared,
      from: (rows) => rows,
      splice: (array, at, count, items) => array.toSpliced(at, count, ...items),
    },
  };
}

const [SMALL, LARGE] = [500, 50_000];

const mergeRow = (part) => ({
  name: `merge, ${part}`,
  part,
  prepare(library, size) {
    const base = library.from(issues(size));
    const mine = edited(library, base, size, 1, { priority: -1 });
    const theirs = edited(library, base, size, 2, { title: 'Theirs' });
    return () => library.mergeVersions(base, mine, theirs).state.size;
  },
});

/** `versionsOf(library, size)` gives two versions. The figure is their patch's text, for each change. */
const sizeRow = (name, part, changes, versionsOf) => ({
  name,
  part,
  unit: 'bytes',
  defaultSizes: [LARGE],
  measure(library, size) {
    const { length } = library.stringify(library.diff(...versionsOf(library, size)));
    return { checksum: length, value: length / changes(size) };
  },
});

const scatteredRow = (part, share) => {
  const changes = (size) => Math.ceil(size / share);
  return sizeRow(`patch, one in ${share} changed, ${part}`, part, changes, (library, size) => {
    const before = library.from(range(size));
    const after = randomIndices(changes(size), (step) => size - step).reduce(
      (version, at, step) =>
        library.splice(version, at, step % 3 === 1 ? 0 : 1, step % 3 === 2 ? [] : [-step]),
      before,
    );
    return [before, after];
  });
};

const unrelatedRow = {
  name: 'diff, unrelated arrays',
  part: 'array',
  defaultSizes: [LARGE, 10 * LARGE],
  prepare({ diff }, size) {
    const [before, after] = [size, size + 1].map((count, seed) =>
      sample(range(count), count, seed + 1),
    );
    return () => diff(before, after).length;
  },
};

/** @type {import('../harness/types.mjs').Group} */
export const patches = {
  kind: 'quotients',
  note:
    'Time to merge ten edits a side. Characters of stored text for each change in a patch: scattered writes,\n' +
    'insertions and removals among integers, or one field in a table that shares nothing with the old one.',
  sizes: [SMALL, LARGE],
  adapters: { keepsake },
  rows: [
    ...['map', 'list'].map(mergeRow),
    ...['list', 'array'].flatMap((part) => [1000, 20].map((share) => scatteredRow(part, share))),
    sizeRow(
      'patch, fetched again',
      'array',
      () => 1,
      (_, size) => {
        const fetched = issues(size);
        fetched[size >> 1].priority = -1;
        return [issues(size), fetched];
      },
    ),
    unrelatedRow,
  ],
  quotients: [
    ...['map', 'list'].map((part) => ({
      name: `merge, ${part}: at 100 times the size`,
      of: [`merge, ${part}`, LARGE],
      to: [`merge, ${part}`, SMALL],
    })),
    {
      name: `${unrelatedRow.name}: at ten times the size`,
      of: [unrelatedRow.name, 10 * LARGE],
      to: [unrelatedRow.name, LARGE],
    },
  ],
};
