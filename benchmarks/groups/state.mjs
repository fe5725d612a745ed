import { add } from '../data/checksums.mjs';
import { integers, words } from '../data/keys.mjs';
import { present } from '../data/probes.mjs';
import { RACE_SIZES } from './scale.mjs';

const entityOf = (id, position) => ({ id, title: 'An entity', done: false, votes: position });

/** Immer, Mutative and spread keep the entities in a plain object, which each edit copies. */
const plainTable = {
  linear: ['setVotes'],
  table: (entries) => Object.fromEntries(entries),
  entities: (byId) => Object.values(byId),
};

const recipe = (id, votes) => (draft) => {
  draft.byId[id].votes = votes;
};

export const stateAdapters = {
  async keepsake() {
    const { ImmutableMap } = await import('@keepsake/map');
    const { setIn } = await import('@keepsake/state');
    return {
      table: (entries) => ImmutableMap.from(entries),
      entities: (byId) => byId.values(),
      setVotes: (state, id, votes) => setIn(state, ['byId', id, 'votes'], votes),
    };
  },
  async immutable() {
    const { Map, setIn } = await import('immutable');
    return {
      table: (entries) => Map(entries),
      entities: (byId) => byId.values(),
      setVotes: (state, id, votes) => setIn(state, ['byId', id, 'votes'], votes),
    };
  },
  async immer() {
    const { Immer } = await import('immer');
    const { produce } = new Immer({ autoFreeze: false });
    return { ...plainTable, setVotes: (state, id, votes) => produce(state, recipe(id, votes)) };
  },
  async mutative() {
    const { create } = await import('mutative');
    return { ...plainTable, setVotes: (state, id, votes) => create(state, recipe(id, votes)) };
  },
  spread: async () => ({
    ...plainTable,
    setVotes: (state, id, votes) => ({
      ...state,
      byId: { ...state.byId, [id]: { ...state.byId[id], votes } },
    }),
  }),
};

/** Changes one field of one entity at a time, and keeps every version. */
export const editRow = (name, keysOf) => ({
  name,
  needs: ['setVotes'],
  operations: () => 1000,
  fewOperations: 4,
  checksum: (entities) => [...entities].reduce((sum, { votes }) => add(sum, votes), 0),
  prepare(adapter, size, count) {
    const { stored, probes } = present(keysOf, size, Math.min(count, size));
    const byId = adapter.table(stored.map((id, position) => [id, entityOf(id, position)]));
    return () => {
      const versions = [{ byId, filter: 'all' }];
      for (let i = 0; i < count; i++) {
        versions.push(adapter.setVotes(versions[i], probes[i % probes.length], -1 - i));
      }
      return { [Symbol.iterator]: () => adapter.entities(versions[count].byId)[Symbol.iterator]() };
    };
  },
});

/** @type {import('../harness/types.mjs').Group} */
export const state = {
  kind: 'race',
  note: 'Time to change one field of one entity, with every version kept. `memory` has their size.',
  sizes: RACE_SIZES,
  adapters: stateAdapters,
  rows: [editRow('edit, word ids', words), editRow('edit, integer ids', integers)],
};
