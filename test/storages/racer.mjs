// One tab's side of a race between two writers. It runs in the page.
import { ImmutableMap, structuralComparer } from '@keepsake/collections';

const rowsOf = (text) =>
  ImmutableMap.from(Array.from({ length: 300 }, (_, id) => [id, `${text} ${id}`.padEnd(40, '.')]));

const START = { by: 'nobody', n: 0, rows: rowsOf('start') };

/** The state after each kind of step. Replacing every row takes a snapshot. */
const STEPS = {
  edit: ({ n, rows }, by) => ({ by, n: n + 1, rows: rows.set(`${by}${n}`, by) }),
  replace: ({ n }, by) => ({ by, n: n + 1, rows: [...rowsOf(`${by}${n}`).values()], [by + n]: 1 }),
  compact: (state) => state,
};

/** The start, and the state after each of `steps`. */
function statesOf(by, steps) {
  const states = [START];
  for (const step of steps) states.push(STEPS[step](states.at(-1), by));
  return states;
}

let journal;

export const racer = {
  async seed(store, key) {
    await (await globalThis.openOn(store, { key })).save(START);
  },

  async open(store, key) {
    journal = await globalThis.openOn(store, { key });
    return structuralComparer.equals(journal.restored, START);
  },

  /** Begins at the time `at`. Gives the number of the last save that resolved, and any error. */
  async run({ by, steps, at }) {
    let state = journal.restored;
    let [saved, error] = [0, undefined];
    while (Date.now() < at);
    const began = Date.now();
    try {
      for (const step of steps) {
        state = STEPS[step](state, by);
        await (step === 'compact' ? journal.compact() : journal.save(state));
        saved = state.n;
      }
      await journal.close();
    } catch (thrown) {
      error = thrown.code === 'conflict' ? 'conflict' : String(thrown);
      await journal.close().catch(() => {});
    }
    return { by, saved, error, began, ended: Date.now() };
  },

  /** Opens the journal, and says whose state it has, and whether that is whole. */
  async outcome(store, key, stepsBy) {
    journal = await globalThis.openOn(store, { key });
    const { by, n } = journal.restored;
    const isSame = (state) => structuralComparer.equals(state, journal.restored);
    return { by, n, isWhole: statesOf(by, stepsBy[by] ?? []).some(isSame) };
  },

  /** Whether a save after the race is kept. Then it removes the journal. */
  async goesOn(store, key) {
    await journal.save({ ...journal.restored, n: -1 });
    const reopened = await globalThis.openOn(store, { key });
    await reopened.clear();
    return reopened.restored.n === -1;
  },
};
