import { setOf } from '../../data/fixtures.mjs';
import { overlappingWords, words } from '../../data/keys.mjs';
import { growingToSize, present } from '../../data/probes.mjs';
import { forEachKeyKind } from '../key-kinds.mjs';
import { bounded } from '../scale.mjs';
import { editedVersion } from '../versions.mjs';

const addRow = (keysOf) => ({
  name: 'add',
  operations: bounded,
  prepare(adapter, size, count) {
    const { stored, probes } = growingToSize(keysOf, size, count);
    const base = setOf(adapter, stored);
    return () => {
      let set = base;
      for (let i = 0; i < count; i++) set = adapter.add(set, probes[i]);
      return set;
    };
  },
});

const hasRow = (keysOf) => ({
  name: 'has',
  operations: bounded,
  prepare(adapter, size, count) {
    const { stored, probes } = present(keysOf, size, count);
    const set = setOf(adapter, stored);
    return () => {
      let found = 0;
      for (let i = 0; i < count; i++) if (adapter.has(set, probes[i])) found++;
      return found;
    };
  },
});

const operands = {
  unrelated(adapter, size) {
    const [members, others] = overlappingWords(size);
    return [setOf(adapter, members), adapter.from(others)];
  },

  // Each edit swaps a member for a new one, so that neither version contains the other.
  versions(adapter, size) {
    const members = words(size);
    const base = setOf(adapter, members);
    const swap = (set, word) => adapter.add(adapter.delete(set, word), word.toUpperCase());
    return [base, editedVersion(base, members, swap)];
  },
};

const algebraRows = (operation) =>
  Object.entries(operands).map(([relation, operandsOf]) => ({
    name: `${operation}, ${relation}`,
    prepare(adapter, size) {
      const [set, other] = operandsOf(adapter, size);
      return () => adapter[operation](set, other);
    },
  }));

/** @type {import('../../harness/types.mjs').Row[]} */
export const rows = [
  ...forEachKeyKind(addRow),
  ...forEachKeyKind(hasRow),
  ...['union', 'intersection', 'difference'].flatMap(algebraRows),
];
