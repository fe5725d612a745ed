// Journals written by hand from docs/journal-format.md.
import { eraseJournal } from '@keepsake/collections';
import { listingStorage, memoryStorage } from './storage';
import { itemsOf, open, reopened } from './support';

const envelope = (value: unknown, version = 1) =>
  JSON.stringify({ format: 'keepsake', version, value });
const setN = (n: number) => envelope(['[]', ['[]', '=', 1, 'n', n]]);
const format1 = {
  head: `abc 2 \n${setN(2)}`,
  anchor: 'abc',
  abc: `0\n${envelope(['{}', 'n', 0])}`,
  'abc-0-1': setN(1),
};

const snapshot = `0 r0 ${envelope([['seen'], [0]], 2)}`;
const push = (n: number) => `0 r${n + 1} [["~",["seen",${n}],0,${n}]]`;
const upTo = (length: number) => Array.from({ length }, (_, n) => n);
const format2 = {
  head: '7_abcdefgh',
  generations: '7_abcdefgh',
  '7_abcdefgh': `2 ${snapshot.slice(0, 20)}`,
  '7_abcdefgh.1': snapshot.slice(20),
  '7_abcdefgh-tip': 'r34 60 0 0 0=33 other=1',
  '7_abcdefgh-spare': 'r33 60 0 0 0=33 other=0',
  '7_abcdefgh-0-0-32': `1 ${upTo(32).map(push).join('\n')}`,
  '7_abcdefgh-0-32-1': `1 ${push(32)}`,
  '7_abcdefgh-0-33-1': '1 0 lost [["=",["seen"],"past the end of its segment"]]',
  '7_abcdefgh-other-0-1': `1 ${push(33)}`,
  '7_abcdefgh-other-1-1': `1 ${push(34)}`,
};

test('format 2 opens, with the record past the tip', async () => {
  expect(await reopened(memoryStorage(itemsOf(2, format2)))).toEqual({ seen: upTo(35) });
});

test('format 1 opens', async () => {
  expect(await reopened(memoryStorage(itemsOf(1, format1)))).toEqual({ n: 2 });
});

test('a generation that stands on format 1 opens', async () => {
  const generation = itemsOf(2, {
    head: '0_abcdefgh',
    generations: '0_abcdefgh',
    '0_abcdefgh': `1 0 r0 format-1 ${format1.head}`,
    '0_abcdefgh-tip': 'r1 60 0 0 0=1',
    '0_abcdefgh-spare': 'r0 60 0 0 0=0',
    '0_abcdefgh-0-0-1': '1 0 r1 [["=",["n"],3]]',
  });
  expect(await reopened(memoryStorage(new Map([...itemsOf(1, format1), ...generation])))).toEqual({
    n: 3,
  });
});

test('a newer format is refused, even with recover, and can be erased', async () => {
  const storage = listingStorage(itemsOf(3, { head: 'anything', unknown: 'anything' }));
  await expect(open(storage, { recover: true })).rejects.toMatchObject({ code: 'newer-version' });
  await eraseJournal({ storage, key: 'app' });
  expect(storage.items.size).toBe(0);
});
