import { memoryStorage } from '../data/storage.mjs';
import { issueTable } from '../data/tables.mjs';
import { figuresOf, sampleScene } from '../harness/scenes.mjs';
import { editing, timeEdits } from './life/edits.mjs';
import { keepsake } from './life/stacks.mjs';

const SAVES_BEFORE_OPENING = 100_000;
const [EDITED_SIZE, OPENED_SIZE] = [5_000, 50_000];

const editRow = (name, storageOf) => ({
  name,
  async measure(stack, size, isSmoke) {
    const rows = await issueTable.rows(size);
    const { checksum, time } = await timeEdits(stack, issueTable, rows, storageOf(), isSmoke);
    return { checksum, value: time };
  },
});

const afterSaves = figuresOf(async (stack, size, isSmoke) => {
  const storage = memoryStorage();
  const rows = await issueTable.rows(size);
  const { app, edit } = await editing(stack, issueTable, rows, storage);
  for (let i = 0; i < (isSmoke ? 100 : SAVES_BEFORE_OPENING); i++) await edit();
  await app.close();
  const text = stack.stringify(app.state().rows);
  const timeOf = async (job) => (await sampleScene(5, () => async () => void (await job()))).time;
  return {
    checksum: 0,
    opening: await timeOf(() => stack.open(storage)),
    parsing: await timeOf(() => stack.parse(text)),
  };
});

const [SAVED, UNSAVED] = ['whole edit', 'whole edit, with no saving'];
const [OPENING, PARSING] = ['opening after 100,000 saves', 'parse of that state'];

/** @type {import('../harness/types.mjs').Group} */
export const edit = {
  kind: 'quotients',
  note: "What the journal adds to one edit of an application's life, and what a long run of edits adds to opening it.",
  sizes: [EDITED_SIZE],
  adapters: { keepsake },
  rows: [
    editRow(SAVED, memoryStorage),
    editRow(UNSAVED, () => undefined),
    { name: OPENING, defaultSizes: [OPENED_SIZE], measure: afterSaves('opening') },
    { name: PARSING, defaultSizes: [OPENED_SIZE], measure: afterSaves('parsing') },
  ],
  quotients: [
    {
      name: 'an edit, to one with no saving',
      of: [SAVED, EDITED_SIZE],
      to: [UNSAVED, EDITED_SIZE],
    },
    { name: 'opening, to a parse', of: [OPENING, OPENED_SIZE], to: [PARSING, OPENED_SIZE] },
  ],
};
