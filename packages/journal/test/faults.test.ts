// What a journal does on storages that are full, forgetful or shared, and with data that is hard to keep.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import * as K from '@keepsake/collections';
import { range } from '../../../test/support/range';
import {
  forgetfulStorage,
  lengthOf,
  limitedStorage,
  listingStorage,
  memoryStorage,
  shortReadStorage,
  storageKinds,
  type Items,
} from './storage';
import { errorOf, open, reopened } from './support';

const rows = (size: number) =>
  K.ImmutableMap.from(range(size).map((id) => [id, { id, name: `row ${id}`, n: 0 }]));
const edit = (table, id: number) => K.setIn(table, [id, 'n'], table.get(id).n + 1);
const expectSame = (a, b) => expect(K.structuralComparer.equals(a, b)).toBe(true);
const holds = (items: Items, text: string) =>
  [...items.values()].some((item) => item.includes(text));
const erase = (storage) => K.eraseJournal({ storage, key: 'app' });

/** A journal of `state`, on a storage with room for `share` times as much again. */
async function nearlyFull(state, share: number, isSilent = false) {
  const quota = { length: Infinity };
  const storage = limitedStorage(new Map(), quota, isSilent);
  await (await open(storage)).save(state);
  quota.length = lengthOf(storage.items) * (1 + share);
  return storage;
}

describe('a storage that does not keep a write', () => {
  test('makes the save reject, and the old state stays', async () => {
    const storage = await nearlyFull('a'.repeat(5000), 0.2, true);
    const journal = await open(storage);
    await expect(journal.save('b'.repeat(5000))).rejects.toThrow('did not keep');
    expect(await reopened(storage)).toBe('a'.repeat(5000));
  });

  test('is named as the cause if it keeps nothing', async () => {
    await expect((await open(forgetfulStorage())).save(1)).rejects.toThrow('keeps nothing');
  });
});

describe('the length of an item', () => {
  test('is by default within what Android can read', async () => {
    const storage = shortReadStorage(2 ** 21 / 3);
    const state = { text: '€'.repeat(2 ** 20) };
    await (await open(storage)).save(state);
    expect((await reopened(storage)).text === state.text).toBe(true);
  });

  test.each([200, 201, 1500])(
    'never passes a maxItemLength of %i, or splits a character',
    async (maxItemLength) => {
      const written: string[] = [];
      const storage = memoryStorage(undefined, (call, method, _, text) => {
        if (method === 'set') written.push(text!);
        return call();
      });
      let state = { filler: '😀'.repeat(9000), n: 0, note: '' };
      let journal = await open(storage, { maxItemLength });
      for (const n of range(90)) {
        if (n > 65) journal = await open(storage, { maxItemLength });
        await journal.save((state = { ...state, n, note: n < 40 ? '' : 'x😀'.repeat(n * 3) }));
      }
      await journal.close();
      expect(
        written.filter((text) => text.length > maxItemLength || /\p{Surrogate}/u.test(text)),
      ).toEqual([]);
      expect(await reopened(storage)).toEqual(state);
    },
  );
});

describe('a storage with no room for a second snapshot', () => {
  test('takes every change that fits, on each visit and under a new version', async () => {
    let state = rows(8000);
    const storage = await nearlyFull(state, 0.8);
    for (const version of [0, 0, 1]) {
      const journal = await open(storage, { version, migrate: (old) => edit(old, 7999) });
      state = journal.restored;
      for (const id of range(version ? 1100 : 2)) await journal.save((state = edit(state, id)));
      await journal.close();
    }
    expectSame(await reopened(storage, { version: 1 }), state);
  });

  test("rejects with the storage's own error, which says how much room is needed", async () => {
    const journal = await open(await nearlyFull('a'.repeat(9000), 0.5));
    const error = await errorOf(journal.save('b'.repeat(9000)));
    expect(error.name).toBe('QuotaExceededError');
    expect(error.message).toMatch(/^No room\.\n.* about 90\d\d more characters.*clear\(\)/);
  });

  test('takes a much smaller state, and frees the rest', async () => {
    const storage = await nearlyFull(rows(2000), 0.12);
    const [journal, before] = [await open(storage), lengthOf(storage.items)];
    const state = journal.restored.filter(({ id }) => id % 10 === 0);
    await journal.save(state);
    expectSame(await reopened(storage), state);
    expect(lengthOf(storage.items)).toBeLessThan(before / 5);
  });

  test('can be cleared even if it takes no write at all', async () => {
    const { items } = await nearlyFull(rows(100), 0);
    const storage = memoryStorage(items, (call, method) => {
      if (method === 'set') throw new Error('QuotaExceededError');
      return call();
    });
    await (await open(storage)).clear();
    expect(items.size).toBe(0);
  });
});

test.each([
  ['an object', (n) => ({ n })],
  ['a date', (n) => new Date(n)],
])('a map whose comparer looks at %s in each key opens after a change', async (_, partOf) => {
  const comparers = { byPart: K.comparerBy((key) => key.part) };
  const keys = range(3).map((n) => ({ part: partOf(n) }));
  const map = K.ImmutableMap.from(
    keys.map((key) => [key, 0]),
    { comparer: comparers.byPart },
  );
  const storage = memoryStorage();
  const journal = await open(storage, { comparers });
  for (const state of [map, map.set(keys[1], 5)])
    await journal.save({ map: state, filler: 'x'.repeat(9000) });
  const restored = (await reopened(storage, { comparers })).map;
  expect([
    restored.size,
    restored
      .filter((n) => n === 5)
      .keys()
      .next().value,
  ]).toEqual([3, keys[1]]);
});

/** The bytes that `run` allocates, which measure its work without a clock. */
async function allocatedBy(run: () => Promise<unknown>): Promise<number> {
  const profiler = new GCProfiler();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  await run();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return bytes;
}

test('opening does not copy a wide object again for each edit', async () => {
  const storage = memoryStorage();
  const journal = await open(storage);
  let state = Object.fromEntries(range(5000).map((id) => [`key ${id}`, 0]));
  const costs: number[] = [];
  for (const n of range(100)) {
    await journal.save((state = { ...state, 'key 5': n }));
    if (n === 1 || n === 99) costs.push(await allocatedBy(() => open(storage)));
  }
  expect(costs[1]).toBeLessThan(4 * costs[0]);
  expect(await reopened(storage)).toEqual(state);
});

describe.each(storageKinds)('on a storage with %s', (_, kind) => {
  async function withToken() {
    const storage = kind();
    const journal = await open(storage);
    for (const token of ['secret', 'secret too', null]) await journal.save({ token });
    return { storage, journal };
  }

  test('compact leaves no trace of an earlier state', async () => {
    const { storage, journal } = await withToken();
    expect(holds(storage.items, 'secret')).toBe(true);
    await journal.compact();
    expect([holds(storage.items, 'secret'), await reopened(storage)]).toEqual([
      false,
      { token: null },
    ]);
  });

  test('clear leaves nothing, though another tab has saved', async () => {
    const { storage, journal } = await withToken();
    const other = await open(storage);
    await other.save({ token: 'secret'.repeat(900) });
    await other.save({ token: 'secret' });
    await journal.clear();
    expect(storage.items.size).toBe(0);
  });

  test('an unchanged state is a conflict once another tab has cleared the journal', async () => {
    const { storage, journal } = await withToken();
    await (await open(storage)).clear();
    await expect(journal.save({ token: null })).rejects.toMatchObject({ code: 'conflict' });
    expect(storage.items.size).toBe(0);
  });

  test('a writer goes on after another tab has only compacted', async () => {
    const { storage, journal } = await withToken();
    await (await open(storage)).compact();
    await journal.save({ token: 'new' });
    expect(await reopened(storage)).toEqual({ token: 'new' });
  });

  test('eraseJournal removes a journal with any one item damaged or missing', async () => {
    const whole = kind();
    for (const n of range(3))
      await (await open(whole, { maxItemLength: 200 })).save([n, String(n).repeat(500)]);
    for (const key of whole.items.keys())
      for (const harm of [(items) => items.set(key, 'damaged'), (items) => items.delete(key)]) {
        const storage = kind(new Map(whole.items));
        harm(storage.items);
        await erase(storage);
        expect([key, ...storage.items.keys()]).toEqual([key]);
      }
  });

  test('a small edit is saved while compact is still at work', async () => {
    const storage = kind();
    const journal = await open(storage);
    const state = rows(2000);
    await journal.save(state);
    const order: string[] = [];
    const compacting = journal.compact().then(() => order.push('compact'));
    for (let tick = 0; tick < 100; tick++) await 0;
    await journal.save(edit(state, 1));
    order.push('save');
    await compacting;
    expect(order).toEqual(['save', 'compact']);
    expectSame(await reopened(storage), edit(state, 1));
  });
});

test('a type that only an old change uses is named, and the journal can be erased', async () => {
  const types = { link: { class: URL, encode: String, decode: (href) => new URL(href) } };
  const storage = memoryStorage();
  const journal = await open(storage, { types });
  for (const at of [null, new URL('https://example.com/'), null]) await journal.save({ at });
  for (const recover of [false, true])
    await expect(open(storage, { recover })).rejects.toThrow("'link'");
  await erase(storage);
  expect(storage.items.size).toBe(0);
});

test('recover finds the newest whole snapshot when the head names one that is gone', async () => {
  const storage = listingStorage();
  const journal = await open(storage);
  await journal.save('old'.repeat(3000));
  const head = storage.items.get('keepsake:app:head')!;
  await journal.save('new');
  storage.items.set('keepsake:app:head', head);
  expect(await reopened(storage, { recover: true })).toBe('new');
});

test('recovered tells whether something was left out', async () => {
  const storage = memoryStorage();
  const journal = await open(storage);
  for (const n of range(3)) await journal.save({ n });
  expect((await open(storage, { recover: true })).recovered).toBe(false);
  storage.items.delete([...storage.items.keys()].find((key) => key.endsWith('-1-1'))!);
  expect(await open(storage, { recover: true })).toMatchObject({
    recovered: true,
    restored: { n: 1 },
  });
});

test('onSaved is called with each state once it is stored, and not after a failure', async () => {
  const quota = { length: Infinity };
  const storage = limitedStorage(new Map(), quota);
  const journal = await open(storage);
  let [state, notify] = ['first', () => {}];
  const store = { getState: () => state, subscribe: (listener) => ((notify = listener), () => {}) };
  const events: unknown[] = [];
  journal.follow(store, {
    onSaved: (saved) => events.push([saved, holds(storage.items, saved)]),
    onError: (error) => events.push(error.name),
  });
  for (const burst of [[], ['skipped', 'second'], ['refused']]) {
    if (burst[0] === 'refused') quota.length = 0;
    for (state of burst) notify();
    await errorOf(journal.flush());
  }
  await errorOf(journal.close());
  expect(events).toEqual([['first', true], ['second', true], 'QuotaExceededError']);
});

describe('a change', () => {
  async function afterChange(before, after) {
    const storage = memoryStorage();
    const journal = await open(storage);
    const filler = 'x'.repeat(9000);
    for (const state of [before, after]) await journal.save({ filler, state });
    return (await reopened(storage)).state;
  }

  test.each([
    ['an object', (fields) => fields],
    ['a record', K.record],
  ])('keeps the new order of the fields of %s', async (_, make) => {
    expect(Object.keys(await afterChange(make({ a: 1, b: 2 }), make({ b: 2, a: 1 })))).toEqual([
      'b',
      'a',
    ]);
  });

  test('keeps a new row that it puts in two places as one', async () => {
    const row = { id: 1 };
    const { list, chosen } = await afterChange(
      { list: [], chosen: { id: 0 } },
      { list: [row], chosen: row },
    );
    expect(chosen).toBe(list[0]);
  });

  test('gives a stored row that it puts in a second place as an equal copy', async () => {
    const list = [{ id: 1 }];
    const state = await afterChange({ list, chosen: null }, { list, chosen: list[0] });
    expect(state.chosen).toEqual(state.list[0]);
    expect(state.chosen).not.toBe(state.list[0]);
  });
});

test.each([
  ['the first load of a table', () => K.ImmutableMap.empty()],
  [
    'a change to each row',
    (table) => K.ImmutableMap.from([...table].map(([id, row]) => [id, { ...row, n: 1 }])),
  ],
])('%s under a timeline gives way to the event loop', async (_, before) => {
  const table = rows(20_000);
  const first = K.Timeline.of(before(table));
  const storage = memoryStorage();
  const journal = await open(storage);
  await journal.save(first);
  const { now } = Date;
  let [time, turns, isSaved] = [0, 0, false];
  const count = () => void (isSaved || (turns++, setImmediate(count)));
  setImmediate(count);
  Date.now = () => (time += 1000); // Each slice of work is used up at once.
  await journal.save(first.commit(table)).finally(() => ([isSaved, Date.now] = [true, now]));
  expect(turns).toBeGreaterThan(10);
  await journal.close();
  expectSame((await reopened(storage)).present, table);
});
