import { orderedChecksum, unorderedChecksum } from '../../data/checksums.mjs';
import { idOf, issues, OWNERS } from '../../data/issues.mjs';
import { randomIntegers } from '../../data/random.mjs';
import { memoryStorage } from '../../data/storage.mjs';
import { sampleScene } from '../../harness/scenes.mjs';
import { keepsake, toolkit } from './stacks.mjs';

/** Both sides must give the same answers after this many edits, which also warm them up. */
const CHECKED_EDITS = 6;
/** Enough for several snapshots at the largest size. */
const LONG_RUN = 60_000;
const SAVES_BEFORE_OPENING = 100_000;
/** A peer whose every edit costs the whole state is timed for this long. */
const PEER_MS = 1500;

/** Gives the app, and a function that makes one whole edit. Each changes a field that selectors read. */
async function started(adapter, size, storage) {
  const rows = issues(size);
  const app = await adapter.start(
    rows.map((row) => ({ ...row })),
    storage,
  );
  const random = randomIntegers(5);
  const nextValue = {
    priority: (old) => (old + 1 + random(999)) % 1000,
    owner: (old) => (old + 1 + random(OWNERS - 1)) % OWNERS,
    open: (old) => !old,
  };
  const fields = Object.keys(nextValue);
  async function step() {
    const [at, field] = [random(size), fields[random(3)]];
    const value = (rows[at][field] = nextValue[field](rows[at][field]));
    app.edit({ id: idOf(at), field, value });
    const answers = app.read();
    await app.flush();
    return answers;
  }
  app.read();
  await app.flush();
  return { app, step };
}

const checksumOf = ([queue, counts, total]) =>
  orderedChecksum([
    orderedChecksum(Array.from(queue, ({ id }) => id)),
    unorderedChecksum(counts),
    total,
  ]);

async function longRun(adapter, size, storage, isSmoke) {
  const { app, step } = await started(adapter, size, storage);
  const checksums = [];
  for (let i = 0; i < CHECKED_EDITS; i++) checksums.push(checksumOf(await step()));
  const checksum = orderedChecksum(checksums);
  if (isSmoke) return { checksum };

  for (const end = performance.now() + 300; performance.now() < end;) await step();
  let [count, slowest] = [0, 0];
  const start = performance.now();
  let now = start;
  while (adapter.linear ? now - start < PEER_MS || count < 5 : count < LONG_RUN) {
    await step();
    const before = now;
    slowest = Math.max(slowest, (now = performance.now()) - before);
    count++;
  }
  await app.close?.(); // A snapshot that is still in progress counts too.
  return { checksum, mean: ((performance.now() - start) * 1e6) / count, slowest: slowest * 1e6 };
}

/** The mean and the slowest edit come from one run. */
const runs = new Map();
const figure = (name, field, saves) => ({
  name,
  async measure(adapter, size, isSmoke) {
    const key = `${size} ${saves}`;
    if (!runs.has(key))
      runs.set(key, await longRun(adapter, size, saves ? memoryStorage() : undefined, isSmoke));
    return { checksum: runs.get(key).checksum, value: runs.get(key)[field] };
  },
});

let saved;
const afterSaves = (name, jobOf) => ({
  name,
  needs: ['open'],
  defaultSizes: [50_000],
  async measure(adapter, size, isSmoke) {
    if (saved?.size !== size) {
      const storage = memoryStorage();
      const { app, step } = await started(adapter, size, storage);
      for (let i = 0; i < (isSmoke ? 100 : SAVES_BEFORE_OPENING); i++) await step();
      await app.close();
      saved = { size, storage, text: adapter.stringify(app.state()) };
    }
    const { time } = await sampleScene(5, () => async () => void (await jobOf(adapter, saved)));
    return { checksum: 0, value: time };
  },
});

/** @type {import('../../harness/types.mjs').Group} */
export const edit = {
  kind: 'race',
  note:
    'Time from `dispatch` until three selectors are read (a filtered and sorted list, counts by group, a sum)\n' +
    'and the save is flushed to a storage in memory, in production mode. `toolkit` is `createEntityAdapter`,\n' +
    '`createSelector` and redux-persist. Keepsake also keeps 100 steps of undo, and saves them. Its figure is the\n' +
    'mean of 60,000 edits, so snapshots count. The score counts the first three rows.',
  sizes: [100, 5_000, 50_000],
  isScored: (row) => row.name === 'whole edit',
  adapters: { keepsake, toolkit },
  rows: [
    figure('whole edit', 'mean', true),
    figure('whole edit, with no saving', 'mean', false),
    figure('slowest single edit', 'slowest', true),
    afterSaves('opening after 100,000 saves', ({ open }, { storage }) => open(storage)),
    afterSaves('parse of that state', ({ parse }, { text }) => parse(text)),
  ],
};
