// A journal's items: a snapshot, a folded page, single pages, and every kind of change.
import { readFileSync } from 'node:fs';
import { ImmutableOrderedMap, openJournal, Timeline } from '@keepsake/collections';
import { states } from './support/states.mjs';
import { storageOver } from './support/storage.mjs';

function history() {
  const filler = 'a snapshot this long allows many deltas '.repeat(800);
  const order = ImmutableOrderedMap.of(['b', 1], ['c', 2]);
  const saves = [{ filler, n: 0, order, items: [1, 2], doc: Timeline.of(states[0], { limit: 3 }) }];
  const save = (change) => saves.push({ ...saves.at(-1), ...change(saves.at(-1)) });
  save(({ doc }) => ({ doc: doc.commit(states[1], 'Edit').commit(states[2]) }));
  save(({ doc }) => ({ doc: doc.commit(states[0]).amend(states[1]).undo() }));
  save(() => ({ order: ImmutableOrderedMap.of(['a', 0], ['c', 2]), items: [1, 3, 4, 2] }));
  for (let n = 1; n < 35; n++) save(() => ({ n }));
  return saves;
}

const open = async (items) =>
  (await openJournal({ storage: storageOver({ ...items }), key: 'app', version: 2 })).restored;

export const cases = {
  everyChange: {
    async write() {
      const items = {};
      const journal = await openJournal({ storage: storageOver(items), key: 'app', version: 2 });
      for (const state of history()) await journal.save(state);
      await journal.close();
      return items;
    },
    open,
    expected: () => history().at(-1),
  },
  standingOnFormat1: {
    // There is room for a change, and none for a snapshot.
    async write() {
      const items = JSON.parse(
        readFileSync(new URL('support/format-1.json', import.meta.url), 'utf8'),
      ).everyChange;
      function setItem(key, text) {
        if (text.length > 1000) throw new Error('QuotaExceededError');
        items[key] = text;
      }
      const journal = await openJournal({
        storage: { ...storageOver(items), setItem },
        key: 'app',
        version: 2,
      });
      await journal.save({ ...journal.restored, n: 35 });
      await journal.close();
      return items;
    },
    open,
    expected: () => ({ ...history().at(-1), n: 35 }),
  },
};
