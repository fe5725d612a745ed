import * as toolkit from '@reduxjs/toolkit';
import { createEntityAdapter, drafted } from '@keepsake/redux';

const RUNS = Number(process.env.ENTITY_RUNS ?? 12);

function generator(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function operationFrom(random, range, spell, stored, changesIds) {
  const id = () => spell(random(range));
  const row = () => ({
    id: id(),
    rank: random(5),
    tags: [random(2)],
    ...(random(3) ? {} : { note: random(2) }),
  });
  const some = (make) => Array.from({ length: random(random(4) ? 5 : range) }, make);
  const rows = () => (random(5) ? some(row) : Object.fromEntries(some(row).map((r) => [r.id, r])));
  const update = () => ({
    id: id(),
    changes:
      changesIds && !random(3) ? { id: id() } : random(2) ? { rank: random(5) } : { note: 7 },
  });
  const fetched = () => [
    ...JSON.parse(JSON.stringify(stored))
      .filter(() => random(12))
      .map((old) => (random(12) ? old : { ...old, rank: random(5) })),
    ...(random(2) ? [row()] : []),
  ];
  const choices = [
    ['addOne', row],
    ['addMany', rows],
    ['setOne', row],
    ['setMany', rows],
    ['setAll', random(4) ? fetched : rows],
    ['updateOne', update],
    ['updateMany', () => some(update)],
    ['upsertOne', row],
    ['upsertMany', rows],
    ['removeOne', id],
    ['removeMany', () => (random(3) ? some(id) : { where: { rank: random(5), note: 1 } })],
    random(4) ? ['upsertMany', fetched] : ['removeAll', () => undefined],
  ];
  const [name, make] = choices[random(choices.length)];
  return [name, make()];
}

const reducerOf = (caseReducer) =>
  toolkit.createSlice({ name: 's', initialState: {}, reducers: { run: caseReducer } }).reducer;
const inTurn = (adapter, steps) => (draft) => {
  for (const [name, payload] of steps) adapter[name](draft, payload);
};

const WAYS = {
  'as a case reducer': (adapter, state, steps) =>
    steps.reduce(
      (s, [name, payload]) => reducerOf(adapter[name])(s, { type: 's/run', payload }),
      state,
    ),
  'as a statement': (adapter, state, steps) =>
    reducerOf(inTurn(adapter, steps))(state, { type: 's/run' }),
  'inside drafted': (adapter, state, steps) =>
    reducerOf(drafted(inTurn(adapter, steps)))(state, { type: 's/run' }),
  'on a plain state': (adapter, state, steps) =>
    steps.reduce((s, [name, payload]) => adapter[name](s, payload), state),
};

const byRank = (a, b) => a.rank - b.rank;
const byRankAndId = (a, b) => byRank(a, b) || String(a.id).localeCompare(String(b.id));
const sameItems = (a, b) => a.length === b.length && a.every((item, i) => item === b[i]);

describe.each(Object.keys(WAYS))('random operations %s', (way) => {
  // Redux Toolkit's order of ties depends on history, so ties are checked against a stable sort.
  test.each([
    ['unsorted', false, false],
    ['sorted', byRankAndId, byRankAndId],
    ['sorted with ties', byRank, false],
  ])("give Redux Toolkit's rows, %s", (_, sortComparer, theirComparer) => {
    for (let run = 0; run < RUNS; run++) {
      const random = generator(run * 7919 + way.length);
      const range = run % 3 ? 8 : 60;
      const spell = run % 2 ? (n) => n : (n) => `k${n}`;
      const ours = createEntityAdapter({ sortComparer });
      const theirs = toolkit.createEntityAdapter({ sortComparer: theirComparer });
      const { selectAll, selectIds, selectTotal } = ours.getSelectors();
      let state = ours.getInitialState({ status: 'idle' });
      let model = theirs.getInitialState({ status: 'idle' });
      for (let step = 0; step < 30; step++) {
        const [oldRows, oldIds, oldText] = [
          selectAll(state),
          selectIds(state),
          JSON.stringify(state),
        ];
        const stored = [...state.entities.values()];
        const steps = Array.from({ length: 1 + random(2) }, () =>
          operationFrom(random, range, spell, stored, !theirComparer),
        );
        const before = state;
        state = WAYS[way](ours, state, steps);
        model = WAYS['on a plain state'](theirs, model, JSON.parse(JSON.stringify(steps)));

        const expected = model.ids.map((id) => model.entities[id]);
        if (sortComparer) expected.sort(sortComparer);
        const [rows, ids] = [selectAll(state), selectIds(state)];
        expect(rows).toEqual(expected);
        expect(ids).toEqual(expected.map(({ id }) => id));
        expect([selectTotal(state), state.status]).toEqual([expected.length, 'idle']);
        expect(rows === oldRows).toBe(sameItems(rows, oldRows));
        expect(ids === oldIds).toBe(sameItems(ids, oldIds));
        expect(rows.every((row) => Object.isFrozen(row) && Object.isFrozen(row.tags))).toBe(true);
        expect(JSON.stringify(before)).toBe(oldText);
      }
    }
  });
});
