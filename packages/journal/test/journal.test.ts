import { configureStore, createSlice } from '@reduxjs/toolkit';
import fc from 'fast-check';
import * as K from '@keepsake/collections';
import { ImmutableMap, setIn, stringify, Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { expectSame, histories } from '../../../test/support/states';
import { lengthOf, memoryStorage } from './storage';
import { open, reopened, runs } from './support';

const table = (size: number) => ({
  byId: ImmutableMap.from(range(size).map((id) => [id, { id, n: 0 }])),
});
const edit = (state, n: number) => setIn(state, ['byId', (n * 37) % state.byId.size, 'n'], n);

test('any run of states opens as the last, whoever wrote the ones before', async () => {
  await fc.assert(
    fc.asyncProperty(histories, fc.nat(), async (states, seed) => {
      const storage = memoryStorage();
      let journal = await open(storage);
      for (const [i, state] of states.entries()) {
        await journal.save(state);
        const next = await open(storage);
        expectSame(next.restored, state);
        if ((seed >> i) % 3 === 0) journal = next;
      }
    }),
    { numRuns: 300 },
  );
});

test('a timeline anywhere costs what changed, and opens with all its steps', async () => {
  const moves = [
    (t, n) => t.commit(edit(t.present, n), n % 2 ? `step ${n}` : undefined),
    (t, n) => range(n % 9).reduce((u, i) => u.commit(edit(u.present, n + i)), t),
    (t, n) => t.amend(edit(t.present, n)),
    (t) => t.undo(),
    (t, n) => t.jump(n % t.size),
    (t, n) => t.undo().undo().commit(edit(t.present, n)),
    (t, n) => (n % 5 ? t.redo() : t.clear()),
  ];
  const scripts = fc.array(fc.tuple(fc.constantFrom(...moves), fc.nat(999)), {
    maxLength: 12,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(1, 5, undefined), scripts, async (limit, script) => {
      const storage = memoryStorage();
      const journal = await open(storage);
      let state = { tabs: ImmutableMap.of(['a', [{ doc: Timeline.of(table(1000), { limit }) }]]) };
      await journal.save(state);
      for (const [move, n] of script) {
        const before = lengthOf(storage.items);
        await journal.save((state = K.updateIn(state, ['tabs', 'a', 0, 'doc'], (t) => move(t, n))));
        expect(lengthOf(storage.items) - before).toBeLessThan(1500);
      }
      expect(K.structuralComparer.equals(await reopened(storage), state)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('keys that go by identity are still the very objects of the state', async () => {
  const storage = memoryStorage();
  const [ada, eve] = [{ name: 'Ada' }, { name: 'Eve' }];
  await (
    await open(storage)
  ).save({ tags: ImmutableMap.of([ada, 1], [K.tuple(eve), 2]), user: null });
  const steps = [
    (s) => ({ ...s, user: [...s.tags.keys()].find((key) => key.name) }),
    (s) => ({ ...s, tags: s.tags.set(s.user, 5) }),
    (s) => ({ ...s, friend: [...s.tags.keys()].find((key) => !key.name)[0] }),
    (s) => ({ ...s, set: new Set([s.friend]) }),
  ];
  for (const step of steps) {
    const journal = await open(storage);
    await journal.save(step(journal.restored));
  }
  const { tags, user, friend, set } = await reopened(storage);
  expect([tags.size, tags.get(user), tags.get(K.tuple(friend)), set.has(friend)]).toEqual([
    2,
    5,
    2,
    true,
  ]);
});

test('after many thousands of saves it takes little space, and opens in few calls', async () => {
  let calls = 0;
  const storage = memoryStorage(undefined, (call) => (calls++, call()));
  const journal = await open(storage);
  let state = table(20_000);
  const { length } = stringify(state);
  for (let n = 0; n < runs(20_000); n++) {
    await journal.save((state = edit(state, n)));
    if (n % 1999 === 0) expect(lengthOf(storage.items)).toBeLessThan(1.6 * length);
  }
  calls = 0;
  expect((await reopened(storage)).byId.equals(state.byId, K.structuralComparer)).toBe(true);
  expect(calls).toBeLessThan(100);
});

test('saves during a write become one, and an equal state writes nothing', async () => {
  const heads: unknown[] = [];
  const storage = memoryStorage(undefined, async (call, name, key) => {
    if (name === 'set' && key.endsWith('-tip')) heads.push(key);
    return call();
  });
  const journal = await open(storage);
  await journal.save({ n: 0 });
  heads.length = 0;
  const first = journal.save({ n: 1 });
  await Promise.resolve();
  await Promise.all([first, ...range(50).map((n) => journal.save({ n }))]);
  await journal.save({ n: 49 });
  expect([heads.length, await reopened(storage)]).toEqual([2, { n: 49 }]);
});

test('follow saves a store until it is stopped or closed', async () => {
  const storage = memoryStorage();
  const { reducer, actions } = createSlice({
    name: 'n',
    initialState: 0,
    reducers: { up: (n) => n + 1 },
  });
  const store = configureStore({ reducer: { n: reducer } });
  const [journal, onError] = [await open(storage), jest.fn()];
  const stop = journal.follow(store, { select: ({ n }) => (n === 3 ? Symbol() : n), onError });
  const stored = async () => (await journal.flush(), reopened(storage));
  expect(await stored()).toBe(0);
  store.dispatch(actions.up());
  expect(await stored()).toBe(1);
  range(2).forEach(() => store.dispatch(actions.up()));
  await expect(journal.flush()).rejects.toThrow('cannot store Symbol()');
  expect(onError).toHaveBeenCalledTimes(1);
  stop();
  journal.follow(store, { onError });
  await journal.close();
  store.dispatch(actions.up());
  expect(await stored()).toEqual({ n: 3 });
  await expect(journal.save(1)).rejects.toMatchObject({ name: 'JournalError', code: 'closed' });
});

test('clear removes its own items only, and a later save starts afresh', async () => {
  const storage = memoryStorage();
  const keys = ['app', 'app:head', 'app:', ''];
  const journals = await Promise.all(keys.map((key) => open(storage, { key })));
  for (const n of range(40))
    for (const [i, journal] of journals.entries()) await journal.save({ i, n });
  await Promise.all([journals[0].save(1), journals[0].clear()]);
  const states = await Promise.all(keys.map((key) => reopened(storage, { key })));
  expect(states).toEqual([undefined, ...[1, 2, 3].map((i) => ({ i, n: 39 }))]);
  await Promise.all(journals.map((journal) => journal.clear()));
  expect(storage.items.size).toBe(0);
  await Promise.all([journals[0].clear(), journals[0].save('again')]);
  expect(await reopened(storage)).toBe('again');
});

test("it takes the codec's options", async () => {
  const types = { url: { class: URL, encode: String, decode: (href) => new URL(href) } };
  const storage = memoryStorage();
  const journal = await open(storage, { types });
  for (const path of ['a', 'b']) await journal.save({ at: new URL(`https://example.com/${path}`) });
  expect((await reopened(storage, { types })).at.pathname).toBe('/b');
  await expect(open(storage)).rejects.toMatchObject({ name: 'CodecError', code: 'unknown-name' });
});

test.each([
  [{ storage: undefined }, 'storage.getItem must be a function'],
  [{ key: 1 }, 'key must be a string'],
  [{ version: 1.5 }, 'version must be an integer'],
  [{ recovery: true }, 'options must be { storage, key'],
])('the options %j are refused', (options, text) =>
  expect(open(memoryStorage(), options)).rejects.toThrow(text),
);
