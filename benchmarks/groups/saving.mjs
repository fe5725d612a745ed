import { byId, issues } from '../data/issues.mjs';
import { memoryStorage } from '../data/storage.mjs';
import { figuresOf, sampleScene } from '../harness/scenes.mjs';

const SIZES = [50_000, 500_000];

async function keepsake() {
  const { openJournal } = await import('@keepsake/journal');
  const { ImmutableMap } = await import('@keepsake/map');
  const { Timeline } = await import('@keepsake/state');
  return {
    tableOf: (rows) => ({ byId: ImmutableMap.from(byId(rows)) }),
    historyOf: (state) => Timeline.of(state, { limit: 100 }),
    async journalWith(...states) {
      const journal = await openJournal({ storage: memoryStorage(), key: 'app' });
      for (const state of states) await journal.save(state);
      return journal;
    },
  };
}

/** Closing waits for any snapshot that the save has begun, so that counts too. */
async function saveAfter({ journalWith }, before, after) {
  const journal = await journalWith(...before);
  return () => (journal.save(after), journal.close());
}

/** Each gives the job to time. */
const SCENES = {
  'JSON.stringify of the rows': (_, rows) => () => void JSON.stringify(rows),
  'first save of a table': (adapter, rows) => saveAfter(adapter, [], adapter.tableOf(rows)),
  'table loaded, with undo'(adapter, rows) {
    const empty = adapter.historyOf(adapter.tableOf([]));
    return saveAfter(adapter, [empty], empty.commit(adapter.tableOf(rows)));
  },
  'every row changed, with undo'(adapter, rows) {
    const old = adapter.historyOf(adapter.tableOf(rows));
    const byId = old.present.byId.mapValues((row) => ({ ...row, open: !row.open }));
    return saveAfter(adapter, [old], old.commit({ byId }));
  },
  async compact({ journalWith, tableOf }, rows) {
    const journal = await journalWith(tableOf(rows));
    return () => journal.compact();
  },
};
const [JSON_ROW, ALONE, ...OTHERS] = Object.keys(SCENES);
const pauseIn = (scene) => `${scene}: longest pause`;

const figuresIn = (scene) =>
  figuresOf(async (adapter, size, isSmoke) => {
    const rows = issues(size);
    const count = isSmoke ? 1 : size < SIZES[1] ? 7 : 3;
    const { time, pause } = await sampleScene(count, () => SCENES[scene](adapter, rows));
    return { checksum: 0, time, pause };
  });

const quotient = (name, of, to) =>
  SIZES.map((size) => ({
    name: `${name}, at ${size.toLocaleString('en-US')}`,
    of: [of, size],
    to: [to, size],
  }));

/** @type {import('../harness/types.mjs').Group} */
export const saving = {
  kind: 'quotients',
  note:
    'A journal saves a whole table to a storage in memory. The longest pause is the longest time for which\n' +
    'the event loop was blocked meanwhile, garbage collection included.',
  sizes: SIZES,
  adapters: { keepsake },
  rows: [
    { name: JSON_ROW, measure: figuresIn(JSON_ROW)('time') },
    ...[ALONE, ...OTHERS].flatMap((scene) => {
      const figure = figuresIn(scene);
      return [
        { name: scene, measure: figure('time') },
        { name: pauseIn(scene), measure: figure('pause') },
      ];
    }),
  ],
  quotients: [
    ...[ALONE, ...OTHERS].flatMap((scene) =>
      quotient(`${pauseIn(scene)}, to JSON's time`, pauseIn(scene), JSON_ROW),
    ),
    ...OTHERS.slice(0, 2).flatMap((scene) =>
      quotient(`${scene}: time, to the table alone`, scene, ALONE),
    ),
  ],
};
