import { add } from '../data/checksums.mjs';
import { integers, range, words } from '../data/keys.mjs';
import { present } from '../data/probes.mjs';

const entityOf = (id, position) => ({ id, title: 'An entity', done: false, votes: position });

/** Immer and Mutative copy the table at each edit, be it an object or a native map. */
const tables = (produce) => ({
  plain: { produce },
  object: {
    linear: ['setVotes'],
    table: Object.fromEntries,
    read: (byId, id) => byId[id],
    setVotes: (state, id, votes) => produce(state, (draft) => void (draft.byId[id].votes = votes)),
  },
  map: mapTable(produce, (entries) => new Map(entries), ['setVotes']),
});

const mapTable = (produce, table, linear) => ({
  linear,
  table,
  read: (byId, id) => byId.get(id),
  setVotes: (state, id, votes) =>
    produce(state, (draft) => void (draft.byId.get(id).votes = votes)),
});

const adapters = {
  async keepsake() {
    const { ImmutableMap } = await import('@keepsake/map');
    const { produce, setIn } = await import('@keepsake/state');
    const map = mapTable(produce, ImmutableMap.from);
    const setVotes = (state, id, votes) => setIn(state, ['byId', id, 'votes'], votes);
    return { plain: { produce }, object: map, map, setIn: { ...map, setVotes } };
  },
  async immer() {
    const { enableMapSet, Immer } = await import('immer');
    enableMapSet();
    return tables(new Immer({ autoFreeze: false }).produce);
  },
  mutative: async () => tables((await import('mutative')).create),
};

/** Runs a recipe on plain rows, each time on the last result. */
const plainRow = (name, recipe, count) => ({
  name,
  part: 'plain',
  operations: () => count,
  prepare({ produce }, size) {
    const start = { rows: range(size).map(entityOf), filter: 'all' };
    return () => {
      let state = start;
      for (let i = 0; i < count; i++)
        state = produce(state, (draft) => recipe(draft.rows, i, size));
      return add(state.rows.length, add(state.rows[0].votes, state.rows.at(-1).votes));
    };
  },
});

const tableRow = (part, label, [ids, keysOf]) => ({
  name: `${label}, ${ids} ids`,
  part,
  needs: ['setVotes'],
  defaultSizes: [50_000],
  operations: () => 1000,
  fewOperations: 2,
  prepare(adapter, size, count) {
    const { stored, probes } = present(keysOf, size, Math.min(count, size));
    const start = { byId: adapter.table(stored.map((id, i) => [id, entityOf(id, i)])) };
    return () => {
      let state = start;
      for (let i = 0; i < count; i++)
        state = adapter.setVotes(state, probes[i % probes.length], -i);
      return adapter.read(state.byId, probes[1]).votes;
    };
  },
});

const IDS = Object.entries({ word: words, integer: integers });

/** @type {import('../harness/types.mjs').Group} */
export const drafts = {
  kind: 'race',
  note:
    'Time per call of `produce`, beside Immer without freezing and Mutative. In the table rows,\n' +
    'Keepsake has an `ImmutableMap` where they have an object or a native `Map`. The score counts the plain rows.',
  sizes: [100, 10_000],
  isScored: (row) => row.name.startsWith('plain'),
  adapters,
  rows: [
    plainRow('plain, one edit', (rows, i, size) => void rows[(i * 7919) % size].votes--, 100),
    plainRow(
      'plain, a tenth of the items',
      (rows, _, size) => {
        for (let i = 0; i < size; i += 10) rows[i].votes--;
      },
      4,
    ),
    plainRow('plain, push', (rows, i) => void rows.push(entityOf(-i, i)), 20),
    ...IDS.map((ids) => tableRow('object', 'table against an object', ids)),
    ...IDS.map((ids) => tableRow('map', 'table against a Map', ids)),
    ...IDS.map((ids) => tableRow('setIn', 'table by setIn', ids)),
  ],
};
