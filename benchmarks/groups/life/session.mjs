// What every scene does with an application from stacks.mjs.
import { orderedChecksum, unorderedChecksum } from '../../data/checksums.mjs';

/** Copies, as a server's answer gives them: they share nothing, and each string is in one piece. */
export const fetched = (rows) => JSON.parse(JSON.stringify(rows));

/** Reads the three selectors and flushes the save. Gives their answers. */
export async function settle(app) {
  const answers = app.read();
  await app.flush();
  return answers;
}

export function act(app, action) {
  app.dispatch(action);
  return settle(app);
}

/** An application that has loaded, shown and saved `rows`. */
export async function loaded(stack, table, rows, storage) {
  const app = await stack.start(table, storage);
  await act(app, app.actions.setAll(fetched(rows)));
  return app;
}

/** A new value for one of the row's fields. */
export function changesTo(row, { edits }, random) {
  const fields = Object.keys(edits);
  const field = fields[random(fields.length)];
  return { [field]: edits[field](row[field], random) };
}

const listChecksum = (rows) => orderedChecksum(Array.from(rows, (row) => JSON.stringify(row)));

/** Digests the answers of the three selectors, and any lists that a search found. */
export const checksumOf = ([sorted, counts, total, ...found]) =>
  orderedChecksum([
    listChecksum(sorted),
    unorderedChecksum(counts),
    total,
    ...found.map(listChecksum),
  ]);
