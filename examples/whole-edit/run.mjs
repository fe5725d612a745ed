// Takes a table through whole edits, reopens what it saved, and checks it against a plain replay.
import { undo } from '@keepsake/redux';
import { diff } from '@keepsake/state';
import { openApp } from './app.mjs';
import { makeEdits } from './edits.mjs';
import { applyEdits, findMismatches, recompute } from './plain.mjs';
import { count, duration, printCosts, printPatch } from './print.mjs';

const EDITS = 200;
const UNDOS = 4;
/** Doing everything again takes too long to time every edit. */
const PLAIN_EDITS = 3;
/** Below this, the times say more about the disk and the compiler than about the table. */
const MIN_MEASURED = 1000;

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, milliseconds: performance.now() - start };
}

/** Gives whether every check passed. */
export async function run(records, fields, files) {
  let written = 0;
  const storage = {
    ...files,
    setItem(key, text) {
      written += text.length;
      return files.setItem(key, text);
    },
  };
  async function measure(name, edits, work) {
    written = 0;
    const { milliseconds } = await timed(async () => {
      for (const edit of edits) await work(edit);
    });
    return { name, edits: edits.length, milliseconds, characters: written };
  }

  const { result: app, milliseconds } = await timed(async () => {
    const app = await openApp(storage, fields, records);
    app.read();
    await app.journal.flush();
    return app;
  });
  console.log(
    `Loaded, indexed and saved ${count(records.length)} records in ${duration(milliseconds)}.`,
  );
  const sum = fields.amount === undefined ? '' : `, and the sum of "${fields.amount}"`;
  console.log(`The views: sorted by "${fields.label}", counts by "${fields.group}"${sum}.`);
  console.log(
    `Two more: a page of the search for ${JSON.stringify(fields.search)}, and the first row of each group.`,
  );

  const edits = makeEdits(records, fields, EDITS);
  const kept = [];
  const ours = await measure('Keepsake, with undo', edits, async (edit) => {
    const before = app.store.getState();
    app.store.dispatch({ type: 'edit', ...edit });
    if (app.store.getState() !== before) kept.push(edit);
    app.read();
    await app.journal.flush();
  });
  const undos = Math.min(UNDOS, kept.length);
  for (let i = 0; i < undos; i++) app.store.dispatch(undo());
  await app.journal.close();
  console.log(
    `Made ${count(EDITS)} edits, reading the views and saving after each, and undid ${undos}.`,
  );

  const { result: reopened, milliseconds: opening } = await timed(() => openApp(storage, fields));
  await reopened.journal.close();
  const history = reopened.store.getState();
  console.log(
    `\nReopened in ${duration(opening)}, with ${history.size} states. Redo would change:`,
  );
  printPatch(diff(history.present, history.at(-1)));

  const expected = recompute(applyEdits(records, kept.slice(0, kept.length - undos)), fields);
  const wrong = [app, reopened].flatMap(({ read }) => findMismatches(read(), expected));
  if (wrong.length > 0) {
    console.error(`These views differ from a replay on a plain array: ${wrong.join(', ')}.`);
    return false;
  }
  console.log('Before and after reopening, the views match a replay on a plain array.\n');

  if (records.length < MIN_MEASURED) {
    console.log(`This file is too small to measure: that takes ${count(MIN_MEASURED)} records.`);
    return true;
  }
  const plain = await measure(
    'Copy, recompute and save as JSON',
    edits.slice(0, PLAIN_EDITS),
    (edit) => {
      const next = applyEdits(records, [edit]);
      recompute(next, fields);
      return storage.setItem('plain', JSON.stringify(next));
    },
  );
  printCosts([ours, plain]);
  console.log(
    '\nEach save waits until the disk has it. For a small change, that is most of the time.',
  );
  return true;
}
