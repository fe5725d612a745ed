// KEEPSAKE_SEEDS sets how many runs there are.
import { ImmutableOrderedMap, stringify, Timeline } from '@keepsake/collections';
import { FAILURE } from './storage';
import { randomFrom } from './support';
import { World } from './world';

const SEEDS = Number(process.env.KEEPSAKE_SEEDS ?? 150);
const FIELDS = ['a', 'b'];

/** Each edit writes a mark that no other does. */
const marksIn = (value) => new Set(stringify(value).match(/#\d+/g));
const contentsOf = (state) => JSON.parse(JSON.stringify(state));
const presentOf = (state) => ({ ...state, doc: state.doc.present });

const initialState = () => ({
  doc: Timeline.of(ImmutableOrderedMap.from([0, 1, 2].map((id) => [id, { id, a: '', b: '' }])), {
    limit: 4,
  }),
  list: [],
  note: '',
});

async function run(seed: number) {
  const random = randomFrom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const world = new World(random);
  world.unreliability = pick([0, 0.3, 1]);
  const hasFailures = random() < 0.25;
  world.failureRate = hasFailures ? 0.02 : 0;
  const usesUndo = random() < 0.5;
  const open = () =>
    Object.assign(
      world.open(initialState(), {
        journal: { maxItemLength: pick([200, 250_000]) },
        resolve: pick([undefined, () => 'theirs']),
      }),
      { marks: [] },
    );
  /** The marks that a tab saw and took out. */
  const removed = new Set<string>();
  let count = 0;

  function edit(tab) {
    const mark = `#${count++}`;
    const old = tab.store.getState();
    const rows = old.doc.present;
    const id = pick([...rows.keys()]) ?? 0;
    const commit = (next) => ({ ...old, doc: old.doc.commit(next) });
    const next = pick([
      () => commit(rows.set(id, { id, a: '', b: '', ...rows.get(id), [pick(FIELDS)]: mark })),
      () => commit(rows.set(100 + count, { id: 100 + count, a: mark, b: '' })),
      () => commit(rows.delete(id)),
      () => ({
        ...old,
        doc: !usesUndo ? old.doc : random() < 0.7 ? old.doc.undo() : old.doc.redo(),
      }),
      () => ({
        ...old,
        list: old.list.toSpliced(random() * old.list.length, random() * 1.5, { id: count, mark }),
      }),
      // A long note makes the journal write snapshots, both as saves and in the background.
      () => ({ ...old, note: mark + ' '.repeat(pick([0, 0, 3000, 9000])) }),
    ])();
    const kept = marksIn(presentOf(next));
    for (const seen of marksIn(presentOf(old))) if (!kept.has(seen)) removed.add(seen);
    if (kept.has(mark)) tab.marks.push(mark);
    tab.store.set(next);
  }

  try {
    for (let i = 2 + Math.floor(random() * 3); i > 0; i--) open();
    for (let turn = 0; turn < 24; turn++) {
      for (let steps = random() * pick([3, 20, 80]); steps > 1 && (await world.step()); steps--);
      const live = world.tabs.filter((tab) => !tab.isKilled);
      const tab = pick(live);
      const chance = random();
      if (chance < 0.1) tab.isFrozen = !tab.isFrozen;
      else if (chance < 0.14 && live.length < 5) open();
      else if (chance < 0.18 && live.length > 2) world.kill(tab);
      else if (!tab.store || tab.isFrozen) continue;
      else if (chance < 0.28) tab.journal.compact().catch((error) => tab.errors.push(error));
      else edit(tab);
    }

    let live = world.tabs.filter((tab) => !tab.isKilled);
    for (const tab of live) tab.isFrozen = false;
    world.failureRate = 0;
    await world.idle();
    live = live.filter((tab) => tab.store); // A tab whose opening failed never began.
    if (hasFailures) for (const tab of live) await world.idle(tab.journal.flush());
    // A tab that missed the last message hears of it when it next runs.
    const writes = world.writes;
    if (world.unreliability > 0 || live.length < world.tabs.length)
      for (const tab of live) await world.idle(tab.journal.flush());
    expect(world.writes).toBe(writes);

    const stored = (await world.stored()) ?? initialState();
    expect(live.flatMap((tab) => tab.errors).filter((error) => error !== FAILURE)).toEqual([]);
    for (const tab of live) expect(contentsOf(tab.store.getState())).toEqual(contentsOf(stored));

    const there = marksIn(presentOf(stored));
    const reported = marksIn(world.tabs.flatMap((tab) => tab.conflicts));
    for (const tab of world.tabs) {
      const saved = marksIn(tab.saved);
      const owed = tab.marks.filter((mark) => !tab.isKilled || saved.has(mark));
      expect(
        owed.filter((mark) => !there.has(mark) && !removed.has(mark) && !reported.has(mark)),
      ).toEqual([]);
    }
    if (!usesUndo && live.length === world.tabs.length)
      expect([...removed].filter((mark) => there.has(mark) && !reported.has(mark))).toEqual([]);
    return reported.size;
  } catch (error) {
    error.message = `Seed ${seed}: ${error.message}`;
    throw error;
  } finally {
    world.end();
  }
}

test(
  'idle tabs agree with the storage, and every edit is there or was reported',
  async () => {
    let reported = 0;
    for (
      let seed = Number(process.env.KEEPSAKE_FIRST_SEED ?? 1), end = seed + SEEDS;
      seed < end;
      seed++
    )
      reported += await run(seed);
    expect(reported).toBeGreaterThan(0);
  },
  SEEDS * 1000,
);
