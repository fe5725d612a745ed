import * as K from '@keepsake/collections';
import {
  eraseJournal,
  ImmutableMap,
  openJournal,
  setIn,
  shareJournal,
  Timeline,
} from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { lengthOf, memoryStorage, transactionalStorage } from './storage';
import { randomFrom } from './support';
import { storeOf, World } from './world';

const stateOf = (size = 3) => ({
  doc: Timeline.of(ImmutableMap.from(range(size).map((id) => [id, { id, a: 0, b: 0 }])), {
    limit: 10,
  }),
  theme: 'light',
});
const rowsOf = (tab) => tab.store.getState().doc.present;
function edit(tab, id: number, field: string, value: unknown) {
  const state = tab.store.getState();
  tab.store.set({ ...state, doc: state.doc.commit(setIn(state.doc.present, [id, field], value)) });
}

let world: World;
beforeEach(() => void (world = new World(randomFrom(1))));
afterEach(() => world.end());

async function twoTabs(options = {}, size = 3) {
  const tabs = [];
  for (const own of [{}, options]) {
    tabs.push(world.open(stateOf(size), own));
    await world.idle();
  }
  return tabs;
}

async function expectAgreement(...tabs) {
  await world.idle();
  const stored = K.stringify(await world.stored());
  for (const tab of tabs) expect(K.stringify(tab.store.getState())).toBe(stored);
}

describe('receiving', () => {
  test('it reads only the change, keeps the other rows, and saves nothing', async () => {
    const [left, right] = await twoTabs({}, 5000);
    const before = rowsOf(right);
    right.isFrozen = true;
    edit(left, 7, 'a', 1);
    await world.idle();
    const { writes, charactersRead } = world;
    right.isFrozen = false;
    await world.idle();
    expect(before.diff(rowsOf(right)).map(({ key }) => key)).toEqual([7]);
    expect(world.charactersRead - charactersRead).toBeLessThan(1000);
    expect([world.writes, right.replaced]).toEqual([writes, 1]);
  });

  test('a tab follows another through its compaction without reading the state', async () => {
    const [left, right] = await twoTabs({ journal: { maxItemLength: 1000 } }, 5000);
    await world.idle(right.journal.compact());
    const { charactersRead } = world;
    edit(right, 7, 'a', 1);
    await world.idle();
    expect(rowsOf(left).get(7).a).toBe(1);
    expect(world.charactersRead - charactersRead).toBeLessThan(lengthOf(world.items) / 10);
  });

  test('a tab that slept through a compaction keeps its rows, and its own edit', async () => {
    const [left, right] = await twoTabs({}, 300);
    edit(left, 1, 'a', 1);
    await world.idle();
    const before = rowsOf(right);
    right.isFrozen = true;
    edit(right, 9, 'b', 9);
    edit(left, 2, 'a', 2);
    await world.idle(left.journal.compact());
    right.isFrozen = false;
    await expectAgreement(left, right);
    expect(
      before
        .diff(rowsOf(right))
        .map(({ key }) => key)
        .sort(),
    ).toEqual([2, 9]);
  });

  test('a replace that alters the state starts no exchange of saves, and loses nothing', async () => {
    const [left, right] = await twoTabs({
      replace: (state) => right.store.set({ ...state, theme: 'mine' }),
    });
    left.store.set({ ...left.store.getState(), theme: 'dark' });
    await world.idle();
    edit(right, 0, 'a', 1);
    await expectAgreement(left);
    expect([left.store.getState().theme, rowsOf(left).get(0).a]).toEqual(['dark', 1]);
  });

  test("a subscriber's answer to a received change is saved", async () => {
    const [left, right] = await twoTabs();
    right.store.subscribe(
      () => rowsOf(right).get(0).a !== rowsOf(right).get(0).b && edit(right, 0, 'b', 1),
    );
    edit(left, 0, 'a', 1);
    await expectAgreement(left, right);
    expect(rowsOf(left).get(0)).toEqual({ id: 0, a: 1, b: 1 });
  });

  test('select may build a new object each time', async () => {
    const [left, right] = await twoTabs({
      select: ({ doc, theme }) => ({ doc, theme }),
      replace: (state) => right.store.set({ ...right.store.getState(), ...state }),
    });
    right.store.set({ ...right.store.getState(), menu: 'open' });
    edit(left, 0, 'a', 1);
    edit(right, 1, 'a', 2);
    await expectAgreement(left);
    expect([rowsOf(right).get(0).a, rowsOf(left).get(1).a, right.store.getState().menu]).toEqual([
      1,
      2,
      'open',
    ]);
  });
});

describe('merging', () => {
  test('edits to one timeline become two steps, which undo takes back in both tabs', async () => {
    const [left, right] = await twoTabs();
    edit(left, 0, 'a', 1);
    edit(right, 0, 'b', 2);
    await expectAgreement(left, right);
    expect([rowsOf(left).get(0), left.store.getState().doc.size]).toEqual([
      { id: 0, a: 1, b: 2 },
      3,
    ]);
    const state = right.store.getState();
    right.store.set({ ...state, doc: state.doc.undo().undo() });
    await expectAgreement(left, right);
    expect([rowsOf(left).get(0), left.conflicts, right.conflicts]).toEqual([
      { id: 0, a: 0, b: 0 },
      [],
      [],
    ]);
  });

  test.each([
    [undefined, 'right'],
    [() => 'theirs', 'left'],
    [({ path }) => ({ value: path.join() }), 'doc,present,0,a'],
  ])('a conflict is reported with its path, and resolve decides it (%#)', async (resolve, kept) => {
    const [left, right] = await twoTabs({ resolve });
    right.isFrozen = true;
    edit(left, 0, 'a', 'left');
    edit(right, 0, 'a', 'right');
    await world.idle();
    right.isFrozen = false;
    await expectAgreement(left, right);
    expect(right.conflicts).toEqual([
      { path: ['doc', 'present', 0, 'a'], base: 0, mine: 'right', theirs: 'left' },
    ]);
    expect(rowsOf(left).get(0).a).toBe(kept);
  });

  test('tabs that both start on an empty storage keep both their edits', async () => {
    const tabs = [world.open(stateOf()), world.open(stateOf())];
    const isEdited = [false, false];
    while (await world.step())
      tabs.forEach(
        (tab, id) => tab.store && !isEdited[id] && (edit(tab, id, 'a', 1), (isEdited[id] = true)),
      );
    await expectAgreement(...tabs);
    expect(rowsOf(tabs[0]).filter(({ a }) => a === 1).size).toBe(2);
  });

  test('closing saves an edit that still has to be merged', async () => {
    const [left, right] = await twoTabs();
    right.isFrozen = true;
    edit(left, 0, 'a', 1);
    await world.idle();
    edit(right, 1, 'a', 2);
    right.isFrozen = false;
    await world.idle(right.journal.close());
    expect([rowsOf(left).get(0).a, rowsOf(left).get(1).a, right.replaced]).toEqual([1, 2, 0]);
  });
});

describe('mistakes', () => {
  const mistake = new Error('mine');
  const fail = () => {
    throw mistake;
  };

  test.each([
    ['throws', fail, 'mine'],
    ['does nothing', () => {}, 'replace did not change the store'],
  ])('a replace that %s is reported, and both edits are stored', async (_, broken, text) => {
    let replace = broken;
    const [left, right] = await twoTabs({ replace: (state) => replace(state) });
    edit(left, 0, 'a', 1);
    await world.idle();
    edit(right, 1, 'a', 2);
    await expectAgreement(left);
    expect([rowsOf(left).get(0).a, rowsOf(left).get(1).a]).toEqual([1, 2]);
    expect(right.errors[0].message).toContain(text);
    replace = right.store.set;
    await world.idle(right.journal.flush());
    await expectAgreement(left, right);
  });

  test('a resolve that throws is reported, writes nothing, and is asked again', async () => {
    let resolve: () => unknown = fail;
    const [left, right] = await twoTabs({ resolve: () => resolve() });
    right.isFrozen = true;
    edit(left, 0, 'a', 'left');
    edit(right, 0, 'a', 'right');
    await world.idle();
    right.isFrozen = false;
    await expectAgreement(left);
    expect([rowsOf(left).get(0).a, right.errors[0]]).toEqual(['left', mistake]);
    await expect(world.idle(right.journal.flush())).rejects.toBe(mistake);
    resolve = () => 'mine';
    await world.idle(right.journal.flush());
    await expectAgreement(left, right);
  });

  test.each([
    [{ storage: memoryStorage() }, {}, 'must be opened on indexedDbStorage()'],
    [{}, { replace: undefined }, 'replace must be a function'],
    [{}, { onConflict: 1 }, 'onConflict must be a function'],
    [{}, { idOf: {} }, 'idOf must be'],
    [{}, { onerror: fail }, 'options must be { replace, onError'],
  ])('bad arguments are refused (%#)', async (given, options, text) => {
    const journal = await openJournal({ storage: transactionalStorage(), key: 'app', ...given });
    const share = () =>
      shareJournal(journal, storeOf(0), { replace: fail, onError: fail, ...options });
    expect(share).toThrow(TypeError);
    expect(share).toThrow(text);
  });
});

describe.each([false, true])('a tab saves nothing more (frozen meanwhile: %s)', (isFrozen) => {
  async function saveAfresh(tab) {
    await tab.journal.clear();
    tab.store.set({ user: null });
  }
  const upgrade = () =>
    void world.open(stateOf(), { journal: { version: 1, migrate: (state) => ({ state }) } });

  test.each([
    ['clears the journal', (tab) => tab.journal.clear(), 'conflict'],
    ['clears it and saves afresh', saveAfresh, 'conflict'],
    [
      'erases it',
      (tab) => (tab.stop(), eraseJournal({ storage: tab.storage, key: 'app' })),
      'conflict',
    ],
    ['stores a newer version', upgrade, 'newer-version'],
  ])('once another %s', async (_, act, code) => {
    const [left, right] = await twoTabs();
    right.isFrozen = isFrozen;
    if (isFrozen) edit(right, 0, 'a', 'secret');
    await world.idle(act(left));
    const items = new Map(world.items);
    right.isFrozen = false;
    await world.idle();
    expect(right.errors).toEqual([expect.objectContaining({ name: 'JournalError', code })]);
    edit(right, 1, 'a', 'secret');
    await expect(world.idle(right.journal.flush())).rejects.toBe(right.errors[0]);
    await expect(world.idle(right.journal.compact())).rejects.toBe(right.errors[0]);
    expect([world.items, right.errors.length]).toEqual([items, 1]);
  });
});

test('an edit that an old tab saves during a migration is migrated too', async () => {
  const [old] = await twoTabs();
  let migrations = 0;
  async function migrate(state) {
    if (migrations++ === 0) {
      edit(old, 0, 'a', 1);
      await old.journal.flush();
    }
    return { ...state, theme: 'migrated' };
  }
  const newer = world.open(stateOf(), { journal: { version: 1, migrate } });
  await world.idle();
  await world.idle(newer.journal.flush()); // It must not try the migration's refused save again.
  const stored = await world.stored({ version: 1 });
  expect([stored.theme, stored.doc.present.get(0).a, newer.errors]).toEqual(['migrated', 1, []]);
});
