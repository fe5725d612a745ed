// Journals whose items are altered and then given valid checksums, so that the reader meets the damage itself.
import * as K from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { listingStorage, memoryStorage, type Items } from './storage';
import {
  errorOf,
  format1Items,
  framed,
  itemsOf,
  open,
  randomFrom,
  reopened,
  runs,
} from './support';

const PREFIX = 'keepsake:app:';
const options = { version: 2, maxWork: 100_000 };
const NUMBERS = [
  '0',
  '1',
  '-1',
  '31',
  '32',
  '1024',
  '999999999',
  '999999999999999',
  '1e308',
  '0.5',
  'NaN',
  '',
];
const PIECES = [
  ...NUMBERS,
  ...' \n=[]{},"?',
  'null',
  '"__proto__"',
  'format-1 ',
  '"T"',
  '"~"',
  ' 0=5',
  '\ud800',
];

/** One journal in parts, one with a fold and several writers, and one that stands on format 1. */
async function samples(): Promise<Items[]> {
  const [inParts, folded] = [memoryStorage(), memoryStorage()];
  for (const [storage, maxItemLength, count] of [
    [inParts, 200, 6],
    [folded, 9000, 36],
  ] as const) {
    let doc = K.Timeline.of(
      { map: K.ImmutableOrderedMap.of([0, [0]]), list: K.ImmutableList.of(1) },
      { limit: 3 },
    );
    let journal;
    for (const n of range(count)) {
      if (n === 0 || n > count - 3) journal = await open(storage, { ...options, maxItemLength });
      const { map, list } = doc.present;
      if (n < 6) doc = doc.commit({ map: map.set(n % 3, [n, n]), list: list.push(n) });
      await journal.save({ doc, n, filler: 'x'.repeat(maxItemLength * 2) });
    }
  }
  const onFormat1 = memoryStorage(format1Items(), (call, method, _, text) => {
    if (method === 'set' && text!.length > 1000) throw new Error('QuotaExceededError');
    return call();
  });
  const journal = await open(onFormat1, options);
  await journal.save({ ...journal.restored, n: 35 });
  await journal.close();
  return [inParts.items, folded.items, onFormat1.items];
}

function mutate(items: Items, random: () => number) {
  const pick = <T>(list: T[]): T => list[Math.floor(random() * list.length)];
  const bodyAt = (key: string) => items.get(key)!.replace(/^.*\n/, '');
  const key = pick([...items.keys()]);
  const body = bodyAt(key);
  const at = Math.floor(random() ** 2 * body.length);
  const [before, after] = [body.slice(0, at), body.slice(at)];
  const altered = pick<() => string | undefined>([
    () => before + after.replace(/\d+/, pick(NUMBERS)),
    () => body.replace(/\d+/, pick(NUMBERS)),
    () => before + pick(PIECES) + after.slice(pick([0, 1, 5])),
    () => before + after.slice(0, 20).repeat(pick([2, 500])) + after,
    () => before,
    () => bodyAt(pick([...items.keys()])),
    () => undefined,
  ])();
  const format = Number(/ (\d)\n/.exec(items.get(key)!)![1]);
  if (altered === undefined) items.delete(key);
  else items.set(key, framed(key.slice(PREFIX.length), format, altered));
}

/** It fails once it has had `maxCalls` calls. */
function metered(items: Items, maxCalls: number, kind = memoryStorage) {
  return kind(items, (call) => {
    if (maxCalls-- < 0) throw new Error('too many calls');
    return call();
  });
}

const isClear = (error) =>
  error instanceof K.JournalError ||
  error instanceof K.CodecError ||
  /Pass migrate/.test(error.message);

test('an altered journal gives a state or a clear error, and can be saved over and erased', async () => {
  const journals = await samples();
  const outcomes = new Set();
  for (const seed of range(runs(300))) {
    const random = randomFrom(seed);
    const items = new Map(journals[seed % 7 ? seed % 2 : 2]);
    for (let count = random() * 3; count > 0; count--) mutate(items, random);
    const unclear = (error) => {
      if (!isClear(error)) throw new Error(`seed ${seed}: ${error.stack}`);
      outcomes.add(error.code);
    };
    await open(metered(items, 500), options).then(() => outcomes.add('opened'), unclear);
    const storage = metered(new Map(items), 5000);
    const journal = await open(storage, { ...options, recover: true }).catch(unclear);
    if (journal) {
      outcomes.add(journal.recovered ? 'recovered' : 'opened');
      const error = await errorOf(journal.save('next').then(() => journal.close()));
      if (error) unclear(error);
      else expect([seed, await reopened(storage, options).catch(String)]).toEqual([seed, 'next']);
    }
    await K.eraseJournal({ storage: metered(items, 5000, listingStorage), key: 'app' });
    expect(items.size).toBe(0);
  }
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['opened', 'recovered', 'damaged', 'newer-version']),
  );
});

describe('the calls that a journal causes are bounded by its length', () => {
  const id = '1_aaaaaaaa';
  const snapshot = `0 r ${K.stringify({ n: 0 }, { formatVersion: 2 })}`;
  const tipOf = (segments: string[]) => `r 0 0 0 ${segments.join(' ')}`;
  const tip = tipOf(['0=0']);
  const whole = {
    head: id,
    generations: id,
    [id]: `1 ${snapshot}`,
    [`${id}-tip`]: tip,
    [`${id}-spare`]: tip,
  };

  test.each([
    ['a huge number of parts', { [id]: `999999999 ${snapshot}` }],
    ['a huge number of records', { [`${id}-tip`]: tipOf(['0=999999999']) }],
    ['many huge segments', { [`${id}-tip`]: tipOf(range(300).map((i) => `w${i}=999999999`)) }],
    [
      'many generations',
      {
        head: '0_gonegone',
        generations: range(300)
          .map((i) => `${i}_bbbbbbbb`)
          .join(' '),
      },
    ],
  ])('with %s', async (_, bodies) => {
    const items = itemsOf(2, { ...whole, ...bodies });
    const maxCalls = 12 * [...items.values()].join('').length;
    await expect(open(metered(items, maxCalls))).rejects.toMatchObject({ code: 'damaged' });
    expect((await open(metered(items, maxCalls), { recover: true })).recovered).toBe(true);
    await K.eraseJournal({ storage: metered(items, maxCalls), key: 'app' });
    expect(items.has(`${PREFIX}head`)).toBe(false);
  });

  test('recover replays at most twice, however many changes are damaged', async () => {
    let decoded = 0;
    const types = { link: { class: URL, encode: String, decode: () => ++decoded as never } };
    const text = K.stringify(
      { at: new URL('https://example.com/'), n: 0 },
      { types, formatVersion: 2 },
    );
    const lines = range(32).map((n) => `0 r [["=",[${n < 5 ? '' : '"absent",'}"n"],${n}]]`);
    const items = itemsOf(2, {
      ...whole,
      [id]: `1 0 r ${text}`,
      [`${id}-0-0-32`]: `1 ${lines.join('\n')}`,
    });
    expect((await reopened(memoryStorage(items), { types, recover: true })).n).toBe(4);
    expect(decoded).toBe(2);
  });
});
