import * as toolkit from '@reduxjs/toolkit';
import { createEntityAdapter, derive, drafted, ImmutableOrderedMap } from '@keepsake/collections';
import { openJournal, parse, persistTransform, produce, record } from '@keepsake/collections';
import { stringify } from '@keepsake/collections';
import { range } from '../../../test/support/range';

const adapter = createEntityAdapter();
const { selectAll, selectById, selectByIds, selectIds, selectTotal } = adapter.getSelectors();
const copy = (value) => JSON.parse(JSON.stringify(value));
const post = (id, rank = 0) => ({ id, rank, reactions: { up: 0 } });
const stateOf = (...ids) =>
  adapter.getInitialState(
    {},
    ids.map((id) => post(id)),
  );
const inSlice = (state, reducer) =>
  toolkit.createReducer(state, (cases) => cases.addCase('run', reducer))(state, { type: 'run' });
const WAYS = [
  ['a plain state', (state, run) => run(state)],
  ['a slice', (state, run) => inSlice(state, (draft) => void run(draft))],
  [
    'drafted',
    (state, run) =>
      inSlice(
        state,
        drafted((draft) => void run(draft)),
      ),
  ],
];

function inProduction(make) {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    return make();
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
}

test("has every member of Redux Toolkit's adapter, and every selector", () => {
  const theirs = toolkit.createEntityAdapter();
  expect(Object.keys(adapter).sort()).toEqual(
    [...Object.keys(theirs), 'fromPlain', 'toPlain'].sort(),
  );
  expect(Object.keys(adapter.getSelectors()).sort()).toEqual(
    Object.keys(theirs.getSelectors()).sort(),
  );
  expect([adapter.selectId({ id: 4 }), adapter.sortComparer]).toEqual([4, false]);
});

describe.each(WAYS)('on %s', (_, apply) => {
  test('a number and its text are one id', () => {
    for (const id of [0, 7, -3, 1.5, 2 ** 31, 1e15 - 1, 1e15, 1e21, Infinity]) {
      const state = apply(stateOf(id), (s) => adapter.upsertOne(s, { id: String(id), rank: 1 }));
      expect(selectIds(state)).toEqual([String(id)]);
      expect([selectById(state, id).rank, state.entities.get(String(id)).rank]).toEqual([1, 1]);
    }
    expect(selectTotal(stateOf(1, '01', '1.0', '', 0, ' 1'))).toBe(6);
  });

  test('the names of inherited properties are ids like any other', () => {
    const ids = ['__proto__', 'constructor', 'toString'];
    const added = apply(stateOf(), (s) =>
      adapter.addMany(
        s,
        ids.map((id) => post(id)),
      ),
    );
    const updates = ids.map((id) => ({ id, changes: { rank: 1 } }));
    const state = apply(added, (s) => adapter.updateMany(s, updates));
    expect(selectAll(adapter.fromPlain(copy(adapter.toPlain(state))))).toEqual(
      ids.map((id) => post(id, 1)),
    );
  });

  test('a field named __proto__ is stored as a field', () => {
    const changes = JSON.parse('{ "__proto__": { "isAdmin": true } }');
    const row = selectById(
      apply(stateOf(1), (s) => adapter.updateOne(s, { id: 1, changes })),
      1,
    );
    expect([row.isAdmin, Object.hasOwn(row, '__proto__')]).toEqual([undefined, true]);
  });

  test('a row with a field named type is not an action', () => {
    const state = apply(stateOf(), (s) => adapter.addOne(s, { id: 1, type: 'a', payload: 2 }));
    expect(selectIds(state)).toEqual([1]);
  });

  test('a row whose id changes keeps its place, or takes an earlier one', () => {
    const idsAfter = (id, newId) =>
      selectIds(
        apply(stateOf(1, 2, 3), (s) => adapter.updateOne(s, { id, changes: { id: newId } })),
      );
    expect([idsAfter(2, 9), idsAfter(3, 1), idsAfter(1, 3)]).toEqual([
      [1, 9, 3],
      [1, 2],
      [3, 2],
    ]);
  });

  test('the same rows again give the same state', () => {
    const state = stateOf(1, 2, 3);
    const rows = () => copy(selectAll(state)).map(({ id, ...rest }) => ({ ...rest, id }));
    for (const name of ['setAll', 'setMany', 'upsertMany', 'addMany'])
      expect(apply(state, (s) => adapter[name](s, rows()))).toBe(state);
    const reversed = apply(state, (s) => adapter.setAll(s, rows().reverse()));
    expect(selectIds(reversed)).toEqual([3, 2, 1]);
    expect(selectById(reversed, 3)).toBe(selectById(state, 3));
  });

  test('a refetch shares the entries of the rows that did not change', () => {
    const state = stateOf(...range(500));
    const rows = [...copy(selectAll(state)).slice(1), post(500)];
    rows[200].rank = 1;
    const { entities } = apply(state, (s) => adapter.setAll(s, rows));
    const unshared = state.entities[Symbol.for('keepsake.unshared')](entities);
    expect(unshared.map((side) => side.map(({ key }) => key))).toEqual([
      [0, 201],
      [201, 500],
    ]);
  });

  test('a record stays a record', () => {
    const state = adapter.getInitialState({}, [record({ id: 1, rank: 0 })]);
    const next = apply(state, (s) => adapter.updateOne(s, { id: 1, changes: { rank: 2 } }));
    expect(record({ id: 1, rank: 2 }).equals(selectById(next, 1))).toBe(true);
  });

  test.each([
    ['addOne', { title: 'no id' }],
    ['setOne', null],
    ['upsertOne', [post(5)]],
    ['addMany', [post(5), { id: null }]],
    ['setMany', post(5)],
    ['upsertMany', [post(1, 9), undefined]],
    ['setAll', undefined],
    ['setAll', new Map([[5, post(5)]])],
    ['setAll', Promise.resolve([])],
    ['updateOne', post(1, 9)],
    ['updateMany', { id: 1, changes: {} }],
    [
      'updateMany',
      [
        { id: 1, changes: { rank: 9 } },
        { id: 2, changes: { id: undefined } },
      ],
    ],
    ['removeOne', post(1)],
    ['removeMany', [1, {}]],
    ['removeMany', 1],
  ])('%s refuses %j, and changes nothing', (name, payload) => {
    const state = stateOf(1, 2);
    const next = apply(state, (s) => {
      expect(() => adapter[name](s, payload)).toThrow(`entityAdapter.${name}: `);
      return s;
    });
    expect(next).toBe(state);
  });
});

test('a cyclic row can be stored and replaced', () => {
  const [first, second] = [post(1), post(1)].map((row) => Object.assign(row, { self: [row] }));
  expect(selectById(adapter.setOne(adapter.addOne(stateOf(), first), second), 1)).toBe(second);
});

describe("Immer's drafts", () => {
  test('none gets into the map', () => {
    const state = { ...stateOf(1), form: { id: 2, tags: ['a'] } };
    const next = inSlice(state, (draft) => {
      draft.form.tags.push('b');
      adapter.addOne(draft, draft.form);
      adapter.upsertMany(draft, [{ id: 3, deep: [{ tags: draft.form.tags }] }]);
      adapter.updateOne(draft, { id: 1, changes: { tags: new Set([draft.form.tags]) } });
    });
    const tags = ['a', 'b'];
    expect(selectAll(next)).toEqual([
      { ...post(1), tags: new Set([tags]) },
      { id: 2, tags },
      { id: 3, deep: [{ tags }] },
    ]);
  });

  test('selectors see the writes so far', () => {
    const own = adapter.getSelectors(undefined, { createSelector: toolkit.createSelector });
    inSlice(stateOf(1), (draft) => {
      expect([selectIds(draft), own.selectIds(draft)]).toEqual([[1], [1]]);
      adapter.addOne(draft, post(2));
      expect([selectIds(draft), own.selectIds(draft)]).toEqual([
        [1, 2],
        [1, 2],
      ]);
    });
  });

  test('a write to a row is refused in development, after a reload too', () => {
    const reloaded = parse(stringify(stateOf(1)));
    selectTotal(reloaded);
    for (const state of [stateOf(1), reloaded])
      expect(() => inSlice(state, (s) => void s.entities.get(1).reactions.up++)).toThrow(
        'read only',
      );
  });

  test("a write to a selector's row is refused in production too", () => {
    const fast = inProduction(() => createEntityAdapter());
    const state = fast.getInitialState({}, [post(1), post(2)]);
    const selectors = fast.getSelectors();
    expect(Object.isFrozen(selectors.selectById(state, 1))).toBe(false);
    for (const read of [(s) => selectors.selectById(s, 1), (s) => selectors.selectAll(s)[1]])
      expect(() => inSlice(state, (s) => void read(s).reactions.up++)).toThrow('read only');
  });

  test('entities[id] is refused in development, with the remedy', () => {
    const state = stateOf(1, 'post-a', 'then');
    const react = (id) => (draft) => {
      if (draft.entities[id]) draft.entities[id].reactions.up++;
    };
    expect(() => inSlice(state, react(1))).toThrow("Use entities.get('1')");
    expect(() => inSlice(state, drafted(react('post-a')))).toThrow("Use entities.get('post-a')");
    expect(() => inSlice(state, (s) => void (s.entities[5] = post(5)))).toThrow('adapter.setOne');
    expect(state.entities.then).toBeUndefined();
  });
});

describe("Keepsake's drafts", () => {
  test.each([
    ['updateOne', { id: 1, changes: { note: 'n' } }],
    ['updateOne', { id: 1, changes: { id: 9 } }],
    ['updateOne', { id: 2, changes: { id: 9 } }],
    ['upsertMany', [{ id: 1, note: 'n', reactions: { up: 0 } }]],
    ['addMany', [post(1), post(7)]],
    ['setOne', post(1, 5)],
    ['setAll', [post(1, 5), post(2), post(3)]],
    ['setAll', [post(3), post(8), post(1, 5)]],
    ['removeOne', 2],
  ])('writes before and after %s %j are kept', (name, payload) => {
    const state = stateOf(1, 2, 3);
    const next = produce(state, (draft) => {
      const { entities } = draft;
      const held = selectById(draft, 1);
      const { reactions } = held;
      held.rank = 5;
      adapter[name](draft, payload);
      reactions.up++;
      entities.set(20, post(20));
    });
    expect(selectAll(next).filter((row) => row.rank === 5 && row.reactions.up === 1)).toHaveLength(
      1,
    );
    expect(selectById(next, 20)).toEqual(post(20));
    expect(selectAll(state)).toEqual([post(1), post(2), post(3)]);
  });

  test('selectors give drafts, which can be given back', () => {
    const next = produce(stateOf(1, 2, 3), (draft) => {
      const rows = selectAll(draft).slice(1).reverse();
      adapter.setAll(draft, rows);
      rows[0].rank = 1;
      selectByIds(draft, [2])[0].rank = 2;
    });
    expect(selectAll(next)).toEqual([post(3, 1), post(2, 2)]);
  });
});

describe('selectAll and selectIds', () => {
  function counted(size) {
    const counter = { calls: 0 };
    const sorted = createEntityAdapter({
      sortComparer: (a, b) => (counter.calls++, a.rank - b.rank),
    });
    const fill = () =>
      sorted.getInitialState(
        {},
        range(size).map((id) => post(id, id % 50)),
      );
    return { counter, sorted, fill, ...sorted.getSelectors() };
  }

  test('an edit costs O(log n) comparisons, for two stores in turn and across undo', () => {
    const { counter, sorted, fill, selectAll } = counted(2000);
    const histories = [[fill()], [fill()]];
    histories.forEach(([state]) => selectAll(state));
    for (const step of range(60)) {
      const history = histories[step % 2];
      const [last] = history;
      if (step % 7 === 6) history.shift();
      else if (step % 3 === 0) history.unshift(sorted.removeOne(last, step * 13));
      else history.unshift(sorted.upsertOne(last, post(step * 47, step % 11)));
      counter.calls = 0;
      const rows = selectAll(history[0]);
      expect(counter.calls).toBeLessThan(60);
      const expected = [...history[0].entities.values()].sort((a, b) => a.rank - b.rank);
      expect(rows.map(({ id }) => id).join()).toBe(expected.map(({ id }) => id).join());
    }
  });

  test('the ids of two small stores stay the same arrays while their rows change', () => {
    const states = [stateOf('a'), stateOf('b')];
    const before = states.map((state) => selectIds(state));
    states.forEach((state, i) =>
      expect(selectIds(adapter.setOne(state, post('ab'[i], 1)))).toBe(before[i]),
    );
  });

  test('a caller that reverses the array spoils no later one', () => {
    const state = stateOf(...range(20));
    selectAll(state).reverse();
    expect(selectAll(adapter.removeOne(state, 0)).map(({ id }) => id)).toEqual(range(20).slice(1));
  });

  test.each([
    ['gives NaN', (a, b) => a.rank - b.rank],
    ['ties with all', (a, b) => (a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0)],
    ['is never 0', (a, b) => (a.rank > b.rank ? 1 : -1)],
    ['throws', (a, b) => a.rank.valueOf() - b.rank.valueOf()],
  ])('the order is right once a row is mended for which the comparer %s', (_, sortComparer) => {
    const sorted = createEntityAdapter({ sortComparer });
    const { selectAll } = sorted.getSelectors();
    let state = sorted.getInitialState(
      {},
      range(40).map((id) => post(id, id)),
    );
    const rank = (id, value) => {
      state = sorted.updateOne(state, { id, changes: { rank: value } });
      try {
        return selectAll(state).map((row) => row.rank);
      } catch {
        return [];
      }
    };
    for (const bad of [20, 10, 30]) {
      rank(bad, undefined);
      for (const id of [1, 38, 5, 33]) rank(id, (id * bad * 7) % 41);
      expect(rank(bad, bad)).toEqual(
        [...state.entities.values()].map((row) => row.rank).sort((a, b) => a - b),
      );
    }
  });

  test('selectByIds skips missing ids, and keeps its array', () => {
    const [state, ids] = [stateOf(1, 2, 3), [3, 9, '1']];
    expect(selectByIds(state, ids)).toEqual([post(3), post(1)]);
    expect(selectByIds(adapter.removeOne(state, 2), ids)).toBe(selectByIds(state, ids));
  });

  test('they can be made with a createSelector', () => {
    const { createSelector } = toolkit;
    const own = adapter.getSelectors((root) => root.posts, { createSelector });
    const root = { posts: stateOf(1, 2) };
    expect([own.selectById(root, 2), own.selectTotal(root)]).toEqual([post(2), 2]);
    expect(own.selectById.resultFunc(root.posts.entities, 1)).toEqual(post(1));
  });
});

describe('other forms of the state', () => {
  const plain = toolkit
    .createEntityAdapter()
    .getInitialState({ status: 'idle' }, [post(2), post(1)]);

  test("fromPlain and toPlain convert Redux Toolkit's, with its other fields", () => {
    const state = adapter.fromPlain(plain);
    expect([Object.keys(state), selectIds(state)]).toEqual([
      ['entities', 'status'],
      [2, 1],
    ]);
    expect(adapter.fromPlain(state)).toBe(state);
    expect(adapter.toPlain(state)).toStrictEqual(plain);
    expect(() => adapter.fromPlain({ ids: [1], entities: {} })).toThrow('fromPlain: each of ids');
    expect(() => adapter.fromPlain(undefined)).toThrow('fromPlain: state');
  });

  test('every other member that meets it names fromPlain', () => {
    const exempt = ['selectId', 'sortComparer', 'fromPlain', 'getSelectors'];
    for (const [name, member] of Object.entries({ ...adapter, ...adapter.getSelectors() }))
      if (!exempt.includes(name))
        expect(() => member(plain, [])).toThrow('adapter.fromPlain(state)');
  });

  test("a user's own map is accepted", () => {
    const state = { entities: ImmutableOrderedMap.of([1, post(1)], [2, post(2)]) };
    expect(selectById(state, '1')).toEqual(post(1));
    expect(selectIds(adapter.removeOne(state, '1'))).toEqual([2]);
    expect(selectIds(adapter.updateOne(state, { id: '1', changes: { id: 5 } }))).toEqual([5, 2]);
  });

  test('a view joins by either spelling of an id, and follows a new id', () => {
    const users = derive((root) => root.users.entities);
    const names = derive((root) => root.posts.entities).join(
      users,
      (row) => row.by,
      (_, user) => user?.id,
    );
    const root = { users: stateOf(1), posts: adapter.getInitialState({}, [{ id: 7, by: '1' }]) };
    expect([...names(root)]).toEqual([[7, 1]]);
    const posts = adapter.updateOne(root.posts, { id: 7, changes: { id: 8 } });
    expect([...names({ ...root, posts })]).toEqual([[8, 1]]);
  });

  const STORAGES = {
    'the codec': (state) => parse(stringify(state)),
    'version 2 of the codec': (state) => parse(stringify(state, { formatVersion: 2 })),
    'redux-persist': (state) => {
      const transform = persistTransform();
      return transform.out(copy(transform.in(state, 'posts')), 'posts');
    },
    'the journal': async (state, earlier) => {
      const items = new Map();
      const storage = {
        getItem: (key) => items.get(key),
        setItem: (key, text) => items.set(key, text),
        removeItem: (key) => items.delete(key),
      };
      const journal = await openJournal({ storage, key: 'blog' });
      await journal.save(earlier);
      await journal.save(state);
      await journal.close();
      return (await openJournal({ storage, key: 'blog' })).restored;
    },
  };

  test.each(Object.keys(STORAGES))('ids and their order survive %s', async (name) => {
    const earlier = stateOf(...range(100));
    const state = adapter.updateOne(earlier, { id: 50, changes: { id: 'new' } });
    const restored = await STORAGES[name](state, earlier);
    expect(selectAll(restored)).toEqual(selectAll(state));
    expect(restored.entities.get('1')).toEqual(post(1));
    expect(restored.entities.comparer).toBe(state.entities.comparer);
  });
});

test('a state that was saved with JSON.stringify is refused by name, and restored by fromPlain', () => {
  const adapter = createEntityAdapter();
  const state = adapter.getInitialState({ page: 2 }, [{ id: 10 }, { id: 'b' }, { id: 2 }]);
  const parsed = JSON.parse(JSON.stringify(state));
  expect(() => adapter.addOne(parsed, { id: 3 })).toThrow('adapter.fromPlain(state)');
  expect(adapter.toPlain(adapter.fromPlain(parsed))).toEqual(adapter.toPlain(state));
});
