import { orderedChecksum } from '../../data/checksums.mjs';
import { issues } from '../../data/issues.mjs';
import { randomIndices } from '../../data/random.mjs';
import { adapters } from './adapters.mjs';

const OPERATORS = [
  'filter',
  'mapValues',
  'groupBy',
  'groupByEach',
  'countBy',
  'join',
  'sort',
  'sum',
  'fold',
];

/** Changes every field that an operator reads. */
const changed = (row) => ({
  ...row,
  open: !row.open,
  priority: (row.priority + 500) % 1000,
  owner: row.owner ^ 1,
  labels: [row.labels[0], 'new'],
});

const lazily = (adapter, operator, result) => ({
  [Symbol.iterator]: () => adapter.digest(operator, result)[Symbol.iterator](),
});

/** Takes back the last edit, and makes another. The result is read after each. */
const afterEdit = (operator) => ({
  name: `${operator}, one edit`,
  needs: ['watch', operator],
  operations: () => 200,
  fewOperations: 2,
  prepare(adapter, size, count) {
    const rows = issues(size);
    const targets = randomIndices(count / 2, () => size).map((index) => rows[index]);
    const writes = targets.flatMap((row, i) => [targets.at(i - 1), changed(row)]);
    const write = adapter.watch(adapter[operator], rows, writes);
    return () => {
      let result;
      for (let i = 0; i < count; i++) result = write(i);
      return lazily(adapter, operator, result);
    };
  },
});

const firstCall = (operator) => ({
  name: `${operator}, first call`,
  needs: ['afresh', operator],
  defaultSizes: [50_000],
  prepare(adapter, size) {
    const states = [1, 2].map((seed) => adapter.stateOf(issues(size, seed)));
    const select = adapter.afresh(adapter[operator]);
    return () => (select(states[0]), lazily(adapter, operator, select(states[1])));
  },
  operations: () => 2,
});

const SAMPLES = 5;

/** A view remembers every map that it has seen, so each sample has a new view and a new map. */
const unrelatedMap = (operator) => ({
  name: `${operator}, unrelated map`,
  needs: ['reused', operator],
  defaultSizes: [50_000],
  async measure(adapter, size, isSmoke) {
    const [before, after] = [1, 2].map((seed) => issues(size, seed));
    const state = adapter.stateOf(before);
    const times = [];
    let result;
    while (times.length < (isSmoke ? 1 : SAMPLES)) {
      const select = adapter.reused(adapter[operator]);
      const fresh = adapter.stateOf(after);
      select(state);
      const start = performance.now();
      result = select(fresh);
      times.push((performance.now() - start) * 1e6);
    }
    const value = times.sort((a, b) => a - b)[times.length >> 1];
    return { checksum: orderedChecksum(adapter.digest(operator, result)), value };
  },
});

/** @type {import('../../harness/types.mjs').Group} */
export const views = {
  kind: 'race',
  note:
    'Time until a selector has its result. `createSelector` recomputes, from a state that is ready; the times\n' +
    "of Keepsake and of TanStack DB's live query include the edit. `bulk` is the same result from our own\n" +
    'bulk calls. The score counts the edits.',
  sizes: [100, 1_000, 50_000],
  isScored: (row) => row.name.endsWith('one edit'),
  checksum: orderedChecksum,
  adapters,
  rows: [afterEdit, firstCall, unrelatedMap].flatMap((row) => OPERATORS.map(row)),
};
