import { decode, encode, parse, stringify } from '@keepsake/codec';
import { ImmutableMap, ImmutableOrderedMap, Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { expectSame } from '../../../test/support/states';
import { Decoder } from '../src/read/decoder';
import { logOf } from './log';
import { VERSIONS } from './support';
import { tableStates } from './tables';

const RUNS = Number(process.env.KEEPSAKE_RUNS ?? 8);
const second = { formatVersion: 2 } as const;
const rows = (count, text = 'a') => range(count).map((n) => ({ id: `r${n}`, text }));
const tableOf = (items) => ImmutableMap.from(items.map((row) => [row.id, row]));

afterEach(() => jest.restoreAllMocks());

test.each(VERSIONS)('version %i keeps any history of tables', (formatVersion) => {
  for (const seed of range(RUNS)) {
    const [first, ...rest] = tableStates(seed, 5);
    const history = rest.reduce<Timeline<unknown>>(
      (past, next) => past.commit(next),
      Timeline.of(first),
    );
    const value = { history, last: history.present };
    const text = stringify(value, { formatVersion });
    expect(JSON.stringify(encode(value, { formatVersion }))).toBe(text);
    const back = parse(text) as typeof value;
    expectSame(back.history, history);
    expect(back.last).toBe(back.history.present);
  }
});

test('version 2 has these spellings for good', () => {
  const value = ImmutableOrderedMap.of<unknown, unknown>(
    ['a', { id: 'a', n: 1 }],
    ['b', { id: 'b', n: [2] }],
    [3, { id: 'c', n: 3 }],
    ['d', { id: 'e', n: 4 }],
  );
  const text =
    '["ImmutableOrderedMap","default","a",[["id","n"],"a",1],[-1,"b",[0,2]],[-1,"c",3,1],"d",[1,"e",4]]';
  expect(JSON.stringify(encode(value, second).value)).toBe(text);
  expectSame(decode({ format: 'keepsake', version: 2, value: JSON.parse(text) }), value);
});

test('version 1 puts no checkpoint before a long value that needs none', () => {
  const history = Timeline.of({ a: { n: 0 }, b: 0 as unknown }).commit({
    a: { n: 1 },
    b: rows(300),
  });
  expect(stringify(history)).not.toContain('["."]');
});

test('a table that is loaded under a timeline is stored whole', () => {
  const table = tableOf(rows(1000));
  const loaded = stringify(Timeline.of(tableOf([])).commit(table), second);
  expect(loaded.length).toBeLessThan(stringify(table, second).length + 100);
});

// Reading back cannot be paused, so it would hold up the page.
test('everyday edits are written without being read back', () => {
  const items = rows(3000);
  const arrays = range(100).reduce(
    (past, n) => past.commit(past.present.with(n, { id: 'x', text: `${n}` })),
    Timeline.of(items),
  );
  const table = tableOf(items);
  const edited = rows(1000, 'b').reduce((map, row) => map.set(row.id, row), table);
  const log = logOf({ table });
  const open = jest.spyOn(Decoder.prototype, 'open');
  stringify(arrays, second);
  log.write({ table: edited });
  expect(open).not.toHaveBeenCalled();
});
