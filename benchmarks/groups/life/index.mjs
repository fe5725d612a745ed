import { cityTable, issueTable } from '../../data/tables.mjs';
import { liveBytes } from '../../harness/heap.mjs';
import { figuresOf } from '../../harness/scenes.mjs';
import { ONE_EDIT, playScene, SCENE_NAMES } from './scenes.mjs';
import { keepsake, toolkit } from './stacks.mjs';

const SIZE = 50_000;
const LARGE_SIZE = 10 * SIZE;

function raceRows(scene, table) {
  const figure = figuresOf(async (stack, size, isSmoke) => {
    const rows = await table.rows(size);
    const { checksum, time, pause } = await playScene(scene, stack, table, rows, {
      samples: 3,
      isSmoke,
    });
    return { checksum, time, pause };
  });
  const name = `${scene} (${table.name})`;
  const defaultSizes = scene === ONE_EDIT ? [100, 5_000, SIZE] : [SIZE];
  return [
    { name, defaultSizes, measure: figure('time') },
    { name: `${name}: longest pause`, defaultSizes, measure: figure('pause') },
  ];
}

const raced = [issueTable, cityTable].flatMap((table) =>
  SCENE_NAMES.map((scene) => raceRows(scene, table)),
);

/** @type {import('../../harness/types.mjs').Group} */
export const life = {
  kind: 'race',
  note:
    'Each scene runs from `dispatch` until three selectors are read (a filtered and sorted list, counts by group,\n' +
    'a sum) and the save is flushed to a storage in memory, in production mode. `toolkit` is `createEntityAdapter`,\n' +
    '`createSelector` and redux-persist. Keepsake uses its adapter, views and the journal, and also keeps and saves\n' +
    '100 steps of undo. The issues are made up, and the cities are rows of `cities.json`. A figure is the median of\n' +
    'three runs, but one edit is the mean of thousands, so that snapshots count. The longest pause is the longest\n' +
    'time for which the event loop was blocked, and for one edit the slowest of them all. The score counts no pauses.',
  sizes: [SIZE],
  isScored: (row) => !row.name.endsWith('pause'),
  adapters: { keepsake, toolkit },
  rows: [...raced.map(([time]) => time), ...raced.map(([, pause]) => pause)],
};

function scaleRows(scene) {
  const figure = figuresOf(async (stack, size, isSmoke, { heapInUse }) => {
    const rows = await issueTable.rows(size);
    JSON.stringify(rows); // This joins the pieces of their strings, which would change their weight later.
    // The last scene's application stays alive until the turn in which it was used is over.
    await new Promise((resolve) => setTimeout(resolve, 50));
    const before = liveBytes(heapInUse);
    const samples = size < LARGE_SIZE ? 3 : 1;
    const played = await playScene(scene, stack, issueTable, rows, { samples, isSmoke });
    const bytes = liveBytes(heapInUse) - before;
    if (bytes <= 0 && !isSmoke)
      throw new Error('something of the last scene was freed during this one');
    // Using both afterwards keeps them alive while the heap is weighed.
    if (played.app.read()[0].size > rows.length) throw new Error('more rows are shown than loaded');
    return { checksum: played.checksum, time: played.time, bytes };
  });
  return [
    { name: scene, measure: figure('time') },
    { name: `${scene}: memory`, unit: 'bytes', measure: figure('bytes') },
  ];
}

const scaled = SCENE_NAMES.flatMap(scaleRows);

/** @type {import('../../harness/types.mjs').Group} */
export const lifeAtScale = {
  kind: 'quotients',
  note:
    "The scenes of an application's life, on the issues, at ten times the rows. The memory is what the\n" +
    'application holds once the scene is over, with its history, its views and its storage.',
  sizes: [SIZE, LARGE_SIZE],
  adapters: { keepsake },
  rows: scaled,
  quotients: scaled.map(({ name }) => ({
    name: `${name}, at ten times the rows`,
    of: [name, LARGE_SIZE],
    to: [name, SIZE],
  })),
};
