// The scene of one edit. It is too short to time alone, so its figure is the mean of a long run.
import { orderedChecksum } from '../../data/checksums.mjs';
import { randomIntegers } from '../../data/random.mjs';
import { act, changesTo, checksumOf, loaded } from './session.mjs';

/** Both sides must give the same answers after this many edits, which also warm them up. */
const CHECKED_EDITS = 4;
const WARM_UP_MS = 300;
/** A peer whose every edit costs the whole state is timed for this long. */
const PEER_MS = 1000;

/** Enough for the journal's snapshots to count, which are the rarer the larger the table is. */
const editsFor = (size) => Math.min(Math.max(size / 2, 8_000), 100_000);

/** Gives the app, and a function that makes one whole edit. */
export async function editing(stack, table, rows, storage) {
  const app = await loaded(stack, table, rows, storage);
  const current = rows.map((row) => ({ ...row }));
  const random = randomIntegers(5);
  function edit() {
    const row = current[random(current.length)];
    const changes = changesTo(row, table, random);
    Object.assign(row, changes);
    return act(app, app.actions.updateOne({ id: row.id, changes }));
  }
  return { app, edit };
}

/** Gives the app, a checksum, the mean `time`, and as `pause` the slowest edit, in nanoseconds. */
export async function timeEdits(stack, table, rows, storage, isSmoke) {
  const { app, edit } = await editing(stack, table, rows, storage);
  const checksums = [];
  for (let i = 0; i < CHECKED_EDITS; i++) checksums.push(checksumOf(await edit()));
  const checksum = orderedChecksum(checksums);
  if (isSmoke) return { app, checksum };

  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) await edit();
  let [count, slowest] = [0, 0];
  const start = performance.now();
  let now = start;
  while (stack.linear ? now - start < PEER_MS || count < 5 : count < editsFor(rows.length)) {
    await edit();
    const before = now;
    slowest = Math.max(slowest, (now = performance.now()) - before);
    count++;
  }
  await app.close(); // A snapshot that is still in progress counts too.
  return { app, checksum, time: ((performance.now() - start) * 1e6) / count, pause: slowest * 1e6 };
}
