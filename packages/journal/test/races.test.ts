// Writers that race under one key. Whoever wins, the journal opens at a state that one of them saved.
import { range } from '../../../test/support/range';
import {
  cachedStorages,
  listingStorage,
  memoryStorage,
  transactionalStorage,
  type Items,
} from './storage';
import { open, randomFrom, reopened, runs } from './support';

// The journal's ids and pauses must repeat with the seed.
const { random: trueRandom } = Math;
const { now } = Date;
beforeEach(() => void (Date.now = () => 0));
afterEach(() => void ([Math.random, Date.now] = [trueRandom, now]));

/** Gives the texts of the states that were tried, and of those whose saves resolved. */
async function race(newStorage: () => unknown, settle: () => void, count: number, random) {
  const tried = new Set<string | undefined>();
  const resolved: string[][] = [];
  const options = { maxItemLength: random() < 0.5 ? 1500 : 250_000 };
  const empty = { steps: [] as string[], text: '' };
  if (random() < 0.8) {
    await (await open(newStorage(), options)).save(empty);
    tried.add(JSON.stringify(empty));
    settle();
  }

  async function write(name: string) {
    const storage = newStorage();
    for (let visit = 0; visit < 2; visit++) {
      try {
        for (let wait = random() * 300 * visit; wait > 0; wait--) await 0;
        const journal = await open(storage, options);
        let state = journal.restored ?? empty;
        for (const step of range(1 + Math.floor(random() * 6))) {
          // Dropping a long text makes a save a snapshot.
          const text = random() < 0.7 ? (state.text ? '' : name.repeat(3000)) : state.text;
          state = { steps: [...state.steps, `${name}${visit}${step}`], text };
          tried.add(JSON.stringify(state));
          await journal.save(state);
          resolved.push(state.steps);
          if (random() < 0.2) await journal.compact();
        }
        await journal.close();
      } catch (error) {
        // A tab that opens in the middle of a race may see half of it.
        if (error.code !== 'conflict' && error.code !== 'damaged') throw error;
      }
    }
  }
  await Promise.all([...'abc'.slice(0, count)].map(write));
  settle();
  return { tried, resolved };
}

async function failuresOf(count: number, run: (items: Items, random) => Promise<void>) {
  const failures: string[] = [];
  for (const seed of range(runs(count))) {
    Math.random = randomFrom(-seed - 2);
    await run(new Map(), randomFrom(seed)).catch((error) =>
      failures.push(`${seed}: ${error.message}`),
    );
  }
  return failures;
}

const delayed = (random) => async (call) => {
  for (let wait = random() < 0.03 ? 300 : random() * 4; wait > 1; wait--) await 0;
  return call();
};

// Without a list of keys, a long run meets the rare race that docs/journal-format.md states as a limit.
describe.each([2, 3])('%i writers', (count) => {
  test.each([
    ['a stale cache each', listingStorage, true],
    ['a stale cache each, and no list of keys', memoryStorage, true],
    ['a slow storage', memoryStorage, false],
  ])('with %s leave a state that one of them saved', async (_, kind, isCached) => {
    const failures = await failuresOf(30, async (items, random) => {
      const browser = cachedStorages(items, random, [0.02, 0.2, 1, 4][Math.floor(random() * 4)]);
      const newStorage = () => (isCached ? browser.newTab(kind) : kind(items, delayed(random)));
      const { tried, resolved } = await race(newStorage, browser.settle, count, random);
      const journal = await open(kind(items));
      if (resolved.length > 0 && !tried.has(JSON.stringify(journal.restored)))
        throw new Error('nobody saved this state');
      await journal.save('next');
      expect(await reopened(kind(items))).toBe('next');
    });
    expect(failures).toEqual([]);
  });

  test('with transactions lose no save that resolved', async () => {
    const failures = await failuresOf(30, async (items, random) => {
      const newStorage = () => transactionalStorage(items, delayed(random));
      const { tried, resolved } = await race(newStorage, () => {}, count, random);
      const state = await reopened(newStorage());
      expect(tried.has(JSON.stringify(state))).toBe(true);
      for (const steps of resolved) expect(state.steps.slice(0, steps.length)).toEqual(steps);
    });
    expect(failures).toEqual([]);
  });
});

test.each([
  ['changes beside a snapshot', ['a', 'aa', 'aaa', 'aaaa'], ['']],
  ['a few changes each', ['a', 'aa', 'aaa'], ['b', 'bb', 'bbb']],
])(
  'two tabs that hear nothing of each other and save %s leave a saved state',
  async (_, ...notes) => {
    const first = { filler: 'x'.repeat(9000), mine: '', theirs: '' };
    const saves = [
      notes[0].map((mine) => ({ ...first, mine })),
      notes[1].map((theirs) => (theirs ? { ...first, theirs } : { theirs })),
    ];
    const failures = await failuresOf(20, async (items, random) => {
      await (await open(memoryStorage(items))).save(first);
      const browser = cachedStorages(items, random, 0);
      for (const [tab, states] of saves.map((states) => [browser.newTab(), states] as const)) {
        const journal = await open(tab);
        for (const state of states) await journal.save(state);
      }
      browser.settle();
      expect(saves.flat()).toContainEqual(await reopened(memoryStorage(items)));
    });
    expect(failures).toEqual([]);
  },
);
