import { combineReducers, configureStore, type Middleware } from '@reduxjs/toolkit';
import { createMigrate, PAUSE, persistReducer, persistStore, REHYDRATE } from 'redux-persist';
import autoMergeLevel1 from 'redux-persist/lib/stateReconciler/autoMergeLevel1';
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2';
import hardSet from 'redux-persist/lib/stateReconciler/hardSet';
import { CodecError } from '@keepsake/codec';
import { comparerBy, ImmutableList, ImmutableMap, ImmutableSet } from '@keepsake/collections';
import { record, structuralComparer, Timeline } from '@keepsake/collections';
import { middlewareOptions, persistReconciler, persistTransform } from '@keepsake/redux';
import { redo, undo, undoable } from '@keepsake/redux';
import { range } from '../../../test/support/range';
import { captureConsole } from './stores';

const errors = captureConsole('error');
captureConsole('warn');

let saved: string | undefined;
beforeEach(() => (saved = undefined));
const storage = {
  getItem: async () => saved,
  setItem: async (_key: string, text: string) => void (saved = text),
  removeItem: async () => void (saved = undefined),
};

/** Starts the application, as a page load does, with the guard that the manual shows. */
async function load(reducer, config = {}) {
  const failures: unknown[] = [];
  const guard: Middleware = () => (next) => (action) => {
    const { type, err } = action as { type: string; err?: unknown };
    if (type === REHYDRATE && err) {
      failures.push(err);
      next({ type: PAUSE });
    }
    return next(action);
  };
  const store = configureStore({
    reducer: persistReducer(
      { key: 'root', storage, timeout: 0, transforms: [persistTransform()], ...config },
      reducer,
    ),
    middleware: (getDefault) => getDefault(middlewareOptions).concat(guard),
  });
  let persistor;
  await new Promise<void>((resolve) => (persistor = persistStore(store, null, resolve)));
  const save = (...actions) => {
    for (const action of actions) store.dispatch(action);
    return persistor.flush();
  };
  await save();
  return { store, state: () => store.getState(), save, failures, persistor };
}

const slot =
  (name: string, initial: unknown) =>
  (state = initial, action) =>
    action.type === name ? action.value(state) : state;
/** `value` is not enumerable, so the check on actions does not see the function. */
const update = (type: string, value: (state) => unknown) =>
  Object.defineProperty({ type }, 'value', { value });
const put = (type: string, value: unknown) => update(type, () => value);

describe.each([
  ['autoMergeLevel1', autoMergeLevel1],
  ['hardSet', hardSet],
  ['autoMergeLevel2', persistReconciler(autoMergeLevel2)],
])('under %s', (_, stateReconciler) => {
  test('every kind of slice comes back whole', async () => {
    const reducer = combineReducers({
      map: slot('map', ImmutableMap.empty()),
      user: slot('user', record({ name: '' })),
      plain: slot('plain', { tags: ImmutableSet.empty() }),
      steps: undoable(slot('steps', ImmutableList.empty())),
    });
    const first = await load(reducer, { stateReconciler, version: 3 });
    await first.save(
      put('map', ImmutableMap.of<unknown, unknown>([5, undefined], ['5', NaN])),
      put('user', record({ name: 'Ada' })),
      put('plain', { tags: ImmutableSet.of('a') }),
      put('steps', ImmutableList.of(1)),
      undo(),
    );
    expect(JSON.parse(JSON.parse(saved!)._persist)).toEqual({ version: 3, rehydrated: true });

    const second = await load(reducer, { stateReconciler, version: 3 });
    expect(structuralComparer.equals(second.state(), first.state())).toBe(true);
    await second.save(redo());
    expect(second.state().steps.present.toArray()).toEqual([1]);
    await second.persistor.purge();
    expect(errors).toEqual([]);
  });

  test('an undoable root keeps its history, which is stored as changes', async () => {
    const map = ImmutableMap.from(range(1000).map((id) => [id, `entity ${id}`]));
    const reducer = undoable(slot('map', map));
    const first = await load(reducer, { stateReconciler });
    const oneStep = saved!.length;
    await first.save(...range(20).map((id) => update('map', (m) => m.set(id, 'new'))), undo());
    expect(saved!.length).toBeLessThan(oneStep * 1.5);

    const { store, state, save } = await load(reducer, { stateReconciler });
    const before = state();
    expect(before).toMatchObject({ index: 19, size: 21, canUndo: true, canRedo: true });
    expect(before.present.get(19)).toBe('entity 19');
    store.dispatch({ type: 'other' });
    expect(state()).toBe(before);
    await save(redo());
    expect([state().present.get(19), state().canRedo]).toEqual(['new', false]);
    expect(errors).toEqual([]);
  });
});

test('persistReconciler still merges plain slices, and skips one that rehydrates itself', async () => {
  const config = { stateReconciler: persistReconciler(autoMergeLevel2) };
  await load(combineReducers({ a: slot('a', { old: 1 }), b: slot('b', Timeline.of(1)) }), config);
  const b = (state = null, { type }) => (type === REHYDRATE ? 'mine' : state);
  const { state } = await load(combineReducers({ a: slot('a', { added: 2 }), b }), config);
  expect(state()).toMatchObject({ a: { old: 1, added: 2 }, b: 'mine' });
});

test('a migration sees collections, and codec options pass through', async () => {
  const comparer = comparerBy((text: string) => text.length);
  const transforms = [persistTransform({ comparers: { length: comparer } })];
  const reducer = combineReducers({ set: slot('set', ImmutableSet.from(['a'], { comparer })) });
  await load(reducer, { transforms, version: 1 });
  const migrate = createMigrate({ 2: (old) => ({ ...old, set: old.set.add('b').add('cc') }) });
  const { state } = await load(reducer, { transforms, version: 2, migrate });
  expect(state().set.toArray().sort()).toEqual(['a', 'cc']);
});

describe('a failure', () => {
  const reducer = combineReducers({ list: slot('list', ImmutableList.of(1)), n: slot('n', 0) });
  const withList = (edit: (stored) => unknown) => (text: string) => {
    const slices = JSON.parse(text);
    return JSON.stringify({ ...slices, list: JSON.stringify(edit(JSON.parse(slices.list))) });
  };

  test.each([
    ['cut-off text', (text: string) => text.slice(0, -9), /JSON/],
    ['a damaged slice', withList((stored) => ({ ...stored, value: ['?'] })), /CodecError/],
    ['a newer format', withList((stored) => ({ ...stored, version: 99 })), /CodecError.*newer/],
  ])(
    'to read %s is reported, and a pause keeps it from being overwritten',
    async (_, harm, why) => {
      await load(reducer);
      const harmed = (saved = harm(saved!));
      const { failures, save, state } = await load(reducer);
      await save(put('n', 1));
      expect(failures.map(String)).toEqual([expect.stringMatching(why)]);
      expect([saved, state().n, errors]).toEqual([harmed, 1, []]);
    },
  );

  test('to encode leaves an undoable root with its last good state', async () => {
    const root = undoable(slot('n', 0));
    const { save } = await load(root, { transforms: [persistTransform({ onEncodeError() {} })] });
    await save(put('n', 1));
    await save(put('n', /unstorable/));
    const reloaded = await load(root);
    expect(reloaded.state().present).toBe(1);
    await reloaded.save(undo());
    expect(reloaded.state().present).toBe(0);
  });

  test('to encode is thrown', async () => {
    const { save } = await load(reducer);
    expect(() => save(put('list', ImmutableList.of(Math.abs)))).toThrow(CodecError);
  });

  test('to encode goes to onEncodeError, and storage keeps the last good slice', async () => {
    const onEncodeError = jest.fn();
    const { save } = await load(reducer, { transforms: [persistTransform({ onEncodeError })] });
    await save(put('list', ImmutableList.of(2)));
    await save(put('n', 1), put('list', ImmutableList.of(Math.abs)));
    expect(onEncodeError.mock.calls).toEqual([[expect.any(CodecError), 'list']]);
    const { state } = await load(reducer);
    expect([state().list.toArray(), state().n]).toEqual([[2], 1]);
  });
});

test.each([
  [() => persistTransform(null as never), 'persistTransform: options must be an object, got null'],
  [() => persistTransform({ onEncodeError: 1 as never }), 'onEncodeError must be a function'],
  [() => persistTransform({ comparers: 1 as never }), 'comparers'],
  [() => persistReconciler(1 as never), 'persistReconciler: reconcile must be a function'],
])('bad argument %# is refused at once', (run, text) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(text);
});

describe('an application that already has stored state', () => {
  const doc = slot('doc', { n: 0, added: true });
  const plainly = { transforms: [] };

  test('passes it to its migration once it gains the transform', async () => {
    const reducer = combineReducers({ doc, other: slot('other', null) });
    const { save } = await load(reducer, { ...plainly, version: 1 });
    await save(put('doc', { n: 1 }), put('other', { stepsOf: [1], format: 'a4' }));
    const migrate = createMigrate({ 2: (old) => ({ ...old, doc: ImmutableList.of(old.doc.n) }) });
    const { state, failures } = await load(reducer, { version: 2, migrate });
    expect([state().doc.toArray(), failures]).toEqual([[1], []]);
    expect(state().other).toEqual({ stepsOf: [1], format: 'a4' });
  });

  const layouts: [string, (reducer) => unknown, (state) => unknown][] = [
    ['the root', (reducer) => reducer, (state) => state],
    ['a slice', (a) => combineReducers({ a }), (state) => state.a],
    ['a nested slice', (b) => combineReducers({ a: combineReducers({ b }) }), (s) => s.a.b],
  ];
  describe.each(layouts)('gains the transform and then undo on %s', (_, place, select) => {
    test.each([autoMergeLevel1, autoMergeLevel2, hardSet])('under %p', async (reconcile) => {
      const config = { stateReconciler: persistReconciler(reconcile) };
      await (await load(place(doc), plainly)).save(put('doc', { n: 1 }));
      expect(select((await load(place(doc), config)).state()).n).toBe(1);

      const reducer = place(undoable(doc, { limit: 5 }));
      const store = configureStore({
        reducer: persistReducer(
          { key: 'root', storage, timeout: 0, transforms: [persistTransform()], ...config },
          reducer as never,
        ),
        middleware: (getDefault) => getDefault(middlewareOptions),
      });
      await new Promise<void>((resolve) => persistStore(store, null, resolve).pause());
      expect(select(store.getState())).toMatchObject({ present: { n: 1 }, size: 1, limit: 5 });
      expect(select(store.getState()).present).not.toHaveProperty('_persist');

      await (await load(reducer, config)).save(put('doc', { n: 2 }));
      const { state, save } = await load(reducer, config);
      expect(select(state()).present.n).toBe(2);
      await save(undo());
      expect([select(state()).present.n, errors]).toEqual([1, []]);
    });
  });

  test('keeps it under a new undoable root even with no persistReconciler', async () => {
    await (await load(doc)).save(put('doc', { n: 1 }));
    await load(undoable(doc));
    const { state } = await load(undoable(doc));
    expect(state()).toMatchObject({ present: { n: 1, added: true }, size: 1 });
    expect(state()).not.toHaveProperty('n');
  });
});

test('a persistReducer inside undoable adds no step, and is reported', async () => {
  const inner = persistReducer({ key: 'doc', storage, timeout: 0 }, slot('doc', { n: 0 }));
  const store = configureStore({
    reducer: undoable(combineReducers({ inner })),
    middleware: (getDefault) => getDefault(middlewareOptions),
  });
  let persistor;
  await new Promise<void>((resolve) => (persistor = persistStore(store, null, resolve)));
  store.dispatch(put('doc', { n: 1 }));
  store.dispatch(undo());
  await persistor.flush();
  await persistor.purge();
  expect(store.getState()).toMatchObject({ size: 2, canRedo: true });
  expect(errors).toEqual([expect.stringMatching(/'doc' is inside undoable.*Put it outside/)]);
});
