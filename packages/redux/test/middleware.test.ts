import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import * as K from '@keepsake/collections';
import { ImmutableList, ImmutableMap, record, Timeline, tuple } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { captureConsole, checkedStore, storeOf } from './stores';

const errors = captureConsole('error');
captureConsole('warn'); // How long a check takes is the machine's business: these tests count visits.

const reportedPaths = () => errors.map((text) => /in the path: `(.*)`/.exec(text)?.[1]);
const fn = () => 0;

let visits = 0;
const entity = (id: number) => ({
  get id() {
    visits++;
    return id;
  },
});
const entities = (count: number) => ImmutableMap.from(range(count).map((id) => [id, entity(id)]));

describe('a dispatch visits only what changed', () => {
  type Entities = ReturnType<typeof entities>;

  function expectFewVisits(initial: Entities, reducerOf: (reducer) => unknown) {
    const slice = createSlice({
      name: 'entities',
      initialState: { byId: initial, lists: ImmutableList.of(record({ nested: initial })) },
      reducers: {
        edit(state, { payload: id }: PayloadAction<number>) {
          state.byId = state.byId.set(id, entity(-id));
          state.lists = state.lists.update(0, (r) => r.with({ nested: r.nested.delete(id) }));
        },
      },
    });
    const store = checkedStore(reducerOf(slice.reducer) as never);
    visits = 0;
    store.dispatch({ type: 'first' });
    expect(visits).toBeGreaterThanOrEqual(initial.size);
    for (const id of range(80)) {
      visits = 0;
      store.dispatch(slice.actions.edit(id));
      if (id % 7 === 6) store.dispatch(K.undo());
      expect(visits).toBeLessThan(100);
    }
    expect(errors).toEqual([]);
  }

  test('among 100,000 entities in a slice', () => expectFewVisits(entities(100_000), (r) => r));
  test('in a timeline', () => expectFewVisits(entities(5000), K.undoable));
  test('in a timeline at its limit', () =>
    expectFewVisits(entities(5000), (reducer) => K.undoable(reducer, { limit: 40 })));

  const items = range(5000).map(entity);
  const pairs = items.map((item, i): [number, unknown] => [i, item]);
  test.each<[string, unknown, (collection, item: unknown, i: number) => unknown]>([
    ['list', ImmutableList.from(items), (c, x, i) => c.insert(i * 99, x).push(x)],
    ['array', K.ImmutableArray.from(items), (c, x, i) => c.set(i, x)],
    ['stack', K.ImmutableStack.from(items), (c, x) => c.push(x)],
    ['queue', K.ImmutableQueue.from(items), (c, x) => c.dequeue().enqueue(x)],
    ['set', K.ImmutableSet.from(items), (c, x) => c.add(x)],
    ['ordered set', K.ImmutableOrderedSet.from(items), (c, x) => c.add(x)],
    ['map', ImmutableMap.from(pairs), (c, x, i) => c.set(i, x)],
    ['ordered map', K.ImmutableOrderedMap.from(pairs), (c, x, i) => c.delete(i).set(i, x)],
    ['sorted map', K.ImmutableSortedMap.from(pairs), (c, x, i) => c.set(i, x)],
  ])('in a %s, and still finds a function added later', (_, initial, write) => {
    const store = storeOf({ c: initial });
    store.put({ c: initial });
    for (const i of range(5)) {
      visits = 0;
      store.put({ c: write(store.getState().c, entity(-i), i) });
      expect(visits).toBeLessThan(500);
    }
    expect(errors).toEqual([]);
    store.put({ c: write(store.getState().c, { fn }, 9) });
    expect(reportedPaths()).toEqual([expect.stringMatching(/^c\.\d+\.fn$/)]);
  });
});

describe('what cannot be serialised is reported with its path', () => {
  const cycle: unknown[] = [];
  cycle.push(ImmutableList.of(cycle));

  test.each([
    [ImmutableMap.of(['a', { b: [fn] }]), 'x.a.b.0'],
    [ImmutableMap.of([fn, 1]), 'x.<key a function>'],
    [ImmutableList.of<unknown>(1, record({ at: tuple(1, new Date()) })), 'x.1.at.1'],
    [K.FrozenSet.from([Symbol()]), 'x.0'],
    [K.FrozenMap.from([[7, 1n]]), 'x.7'],
    [ImmutableList.of(ImmutableList.builder()), 'x.0'],
    [Timeline.of<unknown>(1).commit({ fn }), 'x.present.fn'],
    [ImmutableList.of(Timeline.of<unknown>({ fn }).commit(1).undo()), 'x.0.present.fn'],
    [cycle, 'x.0.0'],
  ])('case %#, in the state and in an action', (x, path) => {
    storeOf({}).put({ x });
    storeOf({}).dispatch({ type: 'any', x });
    expect(reportedPaths()).toEqual([path, path]);
  });

  test('as a new key of a large map, at every dispatch until it is removed', () => {
    const map: ImmutableMap<unknown, unknown> = entities(100);
    const store = storeOf(map);
    store.put(map);
    store.put(map.set(fn, 1));
    store.put(store.getState().set(1, 1));
    store.put(store.getState().delete(fn));
    expect(reportedPaths()).toEqual(['<key a function>', '<key a function>']);
  });
});

test.each([
  ['beside a collection', (plain: object) => ({ plain, list: ImmutableList.of(1) })],
  ['in the present of a timeline', (plain: object) => Timeline.of(plain)],
])('a mutation of plain state is caught %s', (_, stateOf) => {
  const plain = { count: 0 };
  const store = storeOf<unknown>(stateOf(plain));
  plain.count++;
  expect(() => store.dispatch({ type: 'any' })).toThrow('A state mutation was detected');
});

test('no old state is kept alive', async () => {
  setFlagsFromString('--expose-gc');
  const store = storeOf(entities(1000));
  const old = range(3).map((id) => {
    const reference = new WeakRef(store.getState());
    store.put(store.getState().set(id, entity(-1)));
    return reference;
  });
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(old.slice(1).map((reference) => reference.deref())).toEqual([undefined, undefined]);
  expect(store.getState().size).toBe(1000);
});

test('the checks work where WeakRef is missing', () => {
  const { WeakRef: original } = globalThis;
  Reflect.deleteProperty(globalThis, 'WeakRef');
  try {
    const store = storeOf(entities(1000));
    store.put(store.getState());
    visits = 0;
    store.put(store.getState().set(1, entity(-1)));
    expect([visits < 10, errors]).toEqual([true, []]);
  } finally {
    globalThis.WeakRef = original;
  }
});

test.each([
  ['map', (inner) => ImmutableMap.of(['a', inner])],
  ['list', (inner) => ImmutableList.of(inner)],
  ['record', (inner) => record({ inner })],
])('a %s nested past the limit is reported as that', (_, wrap) => {
  storeOf({}).put({ x: range(900).reduce(wrap, 0) });
  storeOf({}).put({ x: range(3000).reduce(wrap, 0) });
  expect(reportedPaths()).toEqual(['x.<over the nesting limit of 1000>']);
});

describe('under undoable', () => {
  const at = new Date();
  const dated = (id: number) => Object.assign(entity(id), { at });
  const byId = ImmutableMap.from(range(2000).map((id) => [id, dated(id)]));
  const reducer = (state = { byId }, { type, id }) =>
    type === 'edit' ? { byId: state.byId.set(id, dated(-id)) } : state;
  const isDate = (value: unknown) => value instanceof Date;

  function visitsPerEdit(options, root = K.undoable(reducer)) {
    const store = configureStore({ reducer: { doc: root }, middleware: (get) => get(options) });
    store.dispatch({ type: 'first' });
    return range(10).map((id) => {
      visits = 0;
      store.dispatch({ type: 'edit', id });
      return visits;
    });
  }

  test('createMiddlewareOptions accepts more, at the cost of what changed', () => {
    const isSerializable = jest.fn(isDate);
    const counts = visitsPerEdit(K.createMiddlewareOptions({ isSerializable }));
    expect([Math.max(...counts) < 10, errors]).toEqual([true, []]);
    expect(new Set(isSerializable.mock.calls.flat())).toEqual(new Set([at]));
    storeOf({}).put({ byId });
    expect(reportedPaths()).toEqual([expect.stringMatching(/^byId\.\d+\.at$/)]);
  });

  test("a check of the user's own does not slow with the length of the history", () => {
    const { serializableCheck: ours } = K.middlewareOptions;
    const isSerializable = (value: unknown) => isDate(value) || ours.isSerializable(value);
    const counts = visitsPerEdit({ serializableCheck: { ...ours, isSerializable } });
    expect([counts[9], errors]).toEqual([counts[0], []]);
  });

  test.each([
    ['a timeline', (root) => root],
    ['one that redux-persist has spread', (root) => (s, a) => ({ ...root(s, a) })],
  ])('an ignored path of %s is quiet', (_, wrap) => {
    const serializableCheck = {
      ...K.middlewareOptions.serializableCheck,
      ignoredPaths: ['doc.present.opened'],
    };
    const root = wrap(K.undoable((_, { id }) => ({ id, opened: at })));
    visitsPerEdit({ ...K.middlewareOptions, serializableCheck }, root);
    expect(errors).toEqual([]);
  });
});

test('createMiddlewareOptions refuses bad options', () => {
  const create = K.createMiddlewareOptions as (options: unknown) => unknown;
  expect(() => create({ isSerializable: true })).toThrow('isSerializable must be a function');
  expect(() => create({ ignoredPaths: [] })).toThrow('options must be { isSerializable, freeze }');
});
