// The moments of an application's life. Each scene sets up an application, and gives the job to time.
// A job gives the application and its answers.
import { randomIntegers } from '../../data/random.mjs';
import { memoryStorage } from '../../data/storage.mjs';
import { nextTurn, sampleScene } from '../../harness/scenes.mjs';
import { timeEdits } from './edits.mjs';
import { act, changesTo, checksumOf, fetched, loaded, settle } from './session.mjs';

async function firstLoad(stack, table, rows) {
  const app = await stack.start(table, memoryStorage());
  await settle(app);
  const action = app.actions.setAll(fetched(rows));
  return async () => [app, await act(app, action)];
}

async function starting(stack, table, rows) {
  const storage = memoryStorage();
  await (await loaded(stack, table, rows, storage)).close();
  return async () => {
    const app = await stack.start(table, storage);
    return [app, await settle(app)];
  };
}

async function typing(stack, table, rows) {
  const app = await loaded(stack, table, rows, memoryStorage());
  return async () => {
    const found = [];
    let answers;
    for (let length = 1; length <= table.typed.length; length++) {
      await nextTurn();
      app.dispatch(app.actions.typed(table.typed.slice(0, length)));
      found.push(app.found());
      answers = await settle(app);
    }
    return [app, [...answers, ...found]];
  };
}

/** A scene in which `method` gets the rows that `payloadOf(rows, change)` gives. */
const receiving = (method, payloadOf) => async (stack, table, rows) => {
  const app = await loaded(stack, table, rows, memoryStorage());
  const random = randomIntegers(7);
  const change = (row) => ({ ...row, ...changesTo(row, table, random) });
  const action = app.actions[method](fetched(payloadOf(rows, change)));
  return async () => [app, await act(app, action)];
};

const SCENES = {
  'first load': firstLoad,
  'start from storage': starting,
  'search, four letters': typing,
  'fetch again, ten rows differ': receiving('setAll', (rows, change) =>
    rows.map((row, i) => (i % Math.ceil(rows.length / 10) === 0 ? change(row) : row)),
  ),
  'upsert a tenth': receiving('upsertMany', (rows, change) =>
    rows.filter((_, i) => i % 10 === 0).map(change),
  ),
  'fetch again, all rows differ': receiving('setAll', (rows, change) => rows.map(change)),
};

export const ONE_EDIT = 'one edit';
export const SCENE_NAMES = [...Object.keys(SCENES), ONE_EDIT];

/** Gives the last app and its checksum, and the median `time` and `pause` of `samples` runs. */
export async function playScene(name, stack, table, rows, { samples, isSmoke }) {
  if (name === ONE_EDIT) return timeEdits(stack, table, rows, memoryStorage(), isSmoke);
  const { result, time, pause } = await sampleScene(isSmoke ? 1 : samples, async () => {
    const job = await SCENES[name](stack, table, rows);
    return async (stopClock) => {
      const [app, answers] = await job();
      stopClock();
      await app.close(); // A snapshot that the scene has begun may still cause the longest pause.
      return { app, answers };
    };
  });
  return { app: result.app, checksum: checksumOf(result.answers), time, pause };
}
