// A stop or a failure at every storage call of a journal's life.
import { eraseJournal, stringify } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import {
  FAILURE,
  faultAt,
  FAULTS,
  lengthOf,
  limitedStorage,
  memoryStorage,
  storageKinds,
  type Items,
} from './storage';
import { errorOf, format1Items, open, reopened, runs } from './support';

/** Each step adds to `seen`, so a record that is lost or replayed twice shows. */
const stateAt = (n: number, text = '') => ({ n, seen: range(n), text });

/** Runs the steps of a life, and knows what the storage may open at. */
class Life {
  /** The text of the state of the last call that resolved, and of each that was tried since. */
  allowed: (string | undefined)[] = [undefined];
  journal;
  afterStep = async () => {};

  constructor(
    readonly storage,
    readonly options,
  ) {}

  async open(options = {}) {
    const all = { ...this.options, ...options };
    this.journal = await open(this.storage, all).catch(() => open(this.storage, all));
  }

  save = (state) => this.step(() => this.journal.save(state), stringify(state));
  clear = () => this.step(() => this.journal.clear(), undefined);
  compact = () => this.journal.compact().catch(expectStorageError);

  private async step(run, text) {
    this.allowed.push(text);
    await run().then(() => (this.allowed = [text]), expectStorageError);
    await this.afterStep();
  }
}

function expectStorageError(error) {
  if (error !== FAILURE && !/did not keep/.test(error.message)) throw error;
}

const unchanged = { version: 3, migrate: (state) => state };
const small = { maxItemLength: 200 };

interface Script {
  options: object;
  /** Whether a short run of the tests fails only some of its calls. */
  isSlow?: boolean;
  /** The items that the life starts with. */
  start?: () => Promise<Items> | Items;
  run(life: Life): Promise<void>;
}

async function itemsAfter(count: number, kind = memoryStorage) {
  const storage = kind();
  const journal = await open(storage);
  for (const n of range(count)) await journal.save(stateAt(n, 'room '.repeat(3000)));
  return storage.items;
}

const scriptsFor = (kind): Record<string, Script> => ({
  'items in parts, a migration and a clear': {
    options: small,
    async run(life) {
      await life.save(stateAt(0, 'a'.repeat(400)));
      await life.save(stateAt(1, 'b'.repeat(400)));
      await life.save(stateAt(2, 'b'.repeat(400)));
      await life.open({ version: 1, migrate: (state) => state });
      await life.save(stateAt(3));
      await life.clear();
      await life.save(stateAt(4));
    },
  },
  'a fold, and a snapshot that a save waits for': {
    options: {},
    start: () => itemsAfter(31, kind),
    async run(life) {
      const { text } = life.journal.restored;
      for (const n of [31, 32, 33]) await life.save(stateAt(n, text));
      for (const n of [34, 35]) await life.save(stateAt(n));
    },
  },
  'saves during compact': {
    options: small,
    async run(life) {
      await life.save(stateAt(0, 'a'.repeat(400)));
      const compacting = life.compact();
      for (const n of [1, 2]) await life.save(stateAt(n, 'a'.repeat(400)));
      await compacting;
      await life.save(stateAt(3));
    },
  },
  'saves during a snapshot in the background': {
    isSlow: true,
    options: { maxItemLength: 20_000 },
    async run(life) {
      for (const n of range(3)) await life.save(stateAt(n, String(n).repeat(34_000)));
      for (const n of [3, 4]) await life.save(stateAt(n, '2'.repeat(34_000)));
    },
  },
  'the move from format 1': {
    isSlow: true,
    options: { version: 2, maxItemLength: 20_000 },
    start: format1Items,
    async run(life) {
      const { restored } = life.journal;
      for (const n of [35, 36]) await life.save({ ...restored, n });
    },
  },
});

async function live(script: Script, start: Items, storage, prepare: (life: Life) => void) {
  const life = new Life(storage, script.options);
  life.allowed = [await textIn(start)];
  prepare(life);
  await life.open();
  await script.run(life);
  await life.journal.flush().catch(expectStorageError);
  await life.journal.close();
  return life;
}

/** The state that opens. Nothing is written. */
async function textIn(items: Items) {
  const storage = memoryStorage(new Map(items), (call, method) => {
    if (method !== 'get') throw FAILURE;
    return call();
  });
  let stored;
  const migrate = (state) => ((stored = state), null);
  await open(storage, { version: 3, migrate });
  return stored && stringify(stored);
}

async function expectAllowed(items: Items, allowed: unknown[], place: string) {
  const text = await textIn(items).catch((error) => `${error}`);
  if (!allowed.includes(text)) throw new Error(`${place}: opened at ${text?.slice(0, 200)}`);
}

async function expectErases(storage, place: string) {
  await eraseJournal({ storage, key: 'app' });
  expect([place, ...storage.items.keys()]).toEqual([place]);
}

describe.each(storageKinds)('on a storage with %s', (_, kind) => {
  describe.each(Object.entries(scriptsFor(kind)))('%s', (_, script) => {
    test('a stop at any call loses nothing, and leaves nothing that cannot be erased', async () => {
      const start = (await script.start?.()) ?? new Map();
      const items = new Map(start);
      const stops: [Items, unknown[]][] = [];
      let life: Life;
      const storage = kind(items, (call, method) => {
        const result = call();
        if (method !== 'get') stops.push([new Map(items), [...life.allowed]]);
        return result;
      });
      await live(script, start, storage, (started) => (life = started));
      expect(stops.length).toBeGreaterThan(10);
      for (const [i, [left, allowed]] of stops.entries()) {
        await expectAllowed(left, allowed, `stop ${i}`);
        await expectErases(kind(new Map(left)), `stop ${i}`);
        const journal = await open(kind(left), unchanged);
        await journal.save('next');
        await journal.close();
        expect(await reopened(kind(left), unchanged)).toBe('next');
        await expectErases(kind(left), `a save after stop ${i}`);
      }
    });

    // A list of keys plays no part in saving, and a transaction is neither swallowed nor late.
    const faults = { memoryStorage: FAULTS, transactionalStorage: FAULTS.slice(0, 2) }[kind.name];
    for (const fault of faults ?? [])
      test(`any call that is ${fault} loses nothing, and is made up for`, async () => {
        const start = (await script.start?.()) ?? new Map();
        for (let at = 0, calls = 1; at < calls; at++) {
          const items = new Map(start);
          const faulty = faultAt(at, fault);
          const life = await live(script, start, kind(items, faulty.around), (life) => {
            life.afterStep = async () => {
              if (faulty.calls > at) await expectAllowed(items, life.allowed, `call ${at}`);
            };
          });
          faulty.land();
          await expectAllowed(items, life.allowed.slice(-1), `the end, after call ${at}`);
          await expectErases(kind(items), `call ${at}`);
          calls = faulty.calls;
          // A read fails in only one way, so the other faults go straight to the next write.
          if (fault !== 'refused') at = (faulty.nextWrite ?? calls) - 1;
          if (script.isSlow && runs(1) === 1) at += fault === 'refused' ? 6 : 12;
        }
      });
  });

  test.each([
    ['format 1', format1Items],
    ['format 2', () => itemsAfter(35, kind)],
  ])(
    'an erase of %s that is stopped leaves all or nothing, and can be finished',
    async (_, make) => {
      const items = await make();
      const allowed = [await textIn(items), undefined];
      const stops: Items[] = [];
      const storage = kind(items, (call, method) => {
        if (method !== 'get') stops.push(new Map(items));
        return call();
      });
      await expectErases(storage, 'no stop');
      for (const [i, left] of stops.entries()) {
        await expectAllowed(left, allowed, `stop ${i}`);
        await expectErases(kind(left), `stop ${i}`);
      }
    },
  );
});

test.each([false, true])(
  'the move from format 1 loses nothing, however little room there is (errors swallowed: %s)',
  async (isSilent) => {
    const outcomes = new Set();
    for (const room of [...range(16).map((i) => i * 60), 5000, 30_000, 60_000]) {
      const items = format1Items();
      const storage = limitedStorage(items, { length: lengthOf(items) + room }, isSilent);
      const journal = await open(storage, { version: 2 });
      const states = [journal.restored, { ...journal.restored, n: 35 }];
      const error = await errorOf(journal.save(states[1]));
      await errorOf(journal.close());
      await expectAllowed(
        items,
        states.slice(error ? 0 : 1).map((s) => stringify(s)),
        `room ${room}`,
      );
      outcomes.add(error ? 'refused' : items.has('keepsake:app:anchor') ? 'added' : 'moved');
    }
    expect([...outcomes]).toEqual(['refused', 'added', 'moved']);
  },
);
