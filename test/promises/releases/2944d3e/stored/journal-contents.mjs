// Journals of everything that the codec stores, and the items that a long or a stopped life leaves.
import {
  comparerBy,
  FrozenMap,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableSortedSet,
  openJournal,
  Timeline,
  tuple,
} from '@keepsake/collections';
import { storageOver } from './support/storage.mjs';

const byHost = comparerBy((url) => url.host);
const downwards = (a, b) => b - a;
const url = { class: URL, encode: (value) => value.href, decode: (href) => new URL(href) };
const options = { key: 'a:b/ü', comparers: { byHost, downwards }, types: { url } };
const filler = 'a snapshot this long allows many changes '.repeat(10_000);

/** The states that `changes` make, one after another. */
function statesFrom(first, ...changes) {
  return changes.reduce((states, change) => [...states, change(states.at(-1))], [first]);
}

const withField = (name, change) => (state) => ({ ...state, [name]: change(state[name]) });

/** `isReopened` gives each save a new writer, and `isRefused` picks the removals that do nothing. */
function journalOf(statesOf, { isRefused = () => false, isReopened = false, ...writing } = {}) {
  return {
    async write() {
      const items = {};
      const storage = storageOver(items);
      const removeItem = (key) => isRefused(key) || storage.removeItem(key);
      const open = () =>
        openJournal({ storage: { ...storage, removeItem }, ...options, ...writing });
      let journal = await open();
      for (const state of statesOf()) {
        await journal.save(state);
        if (isReopened) journal = await journal.close().then(open);
      }
      await journal.close();
      return items;
    },
    open: async (items) =>
      (await openJournal({ storage: storageOver({ ...items }), ...options })).restored,
    expected: () => statesOf().at(-1),
  };
}

const owner = { name: 'Ada' };

export const cases = {
  comparersAndTypes: journalOf(() =>
    statesFrom(
      {
        filler: filler.slice(0, 20_000),
        sites: ImmutableSet.from([new URL('https://a.example/')], { comparer: byHost }),
        ranks: ImmutableSortedSet.from([1, 3], { compare: downwards }),
        cells: ImmutableMap.of([tuple(1, 2), 'x']),
        codes: FrozenMap.from([['a', 1]]),
        odd: null,
      },
      withField('sites', (sites) => sites.add(new URL('https://b.example/'))),
      withField('ranks', (ranks) => ranks.add(2).delete(3)),
      withField('cells', (cells) => cells.set(tuple(1, 2), 'y').set(tuple(0, 0), 'z')),
      withField('codes', () => FrozenMap.from([['b', 2]])),
      withField('odd', () => [
        undefined,
        NaN,
        -0,
        7n,
        new Date(5),
        new Map([[1, new Set('\ud800\n')]]),
        Int16Array.of(-1),
      ]),
    ),
  ),
  keysByIdentity: journalOf(() =>
    statesFrom(
      { owner, notes: ImmutableMap.of([owner, 1]) },
      withField('notes', (notes) => notes.set(owner, 2)),
    ),
  ),
  timelineAsRoot: journalOf(() =>
    statesFrom(
      Timeline.of(ImmutableList.of('a'), { limit: 4 }),
      ...[...'bcdef'].map((item) => (history) => history.commit(history.present.push(item), item)),
      (history) => history.jump(1),
    ),
  ),
  pagesFoldedTwice: journalOf(() => Array.from({ length: 1060 }, (_, n) => ({ filler, n }))),
  oldSnapshotsNeverRemoved: journalOf(() => Array.from({ length: 90 }, (_, n) => ({ n })), {
    isRefused: () => true,
  }),
  partsAndSeveralWriters: journalOf(
    () =>
      Array.from({ length: 4 }, (_, n) => ({
        filler: filler.slice(0, 900),
        note: `${n}😀`.repeat(150),
      })),
    { maxItemLength: 200, isReopened: true },
  ),
};
