// `filter`, `keys` and `slice` on a sorted view: what they cost, and when they give the same list.
import { derive, ImmutableOrderedMap } from '@keepsake/collections';
import { range } from '../../../test/support/range';

const tableOf = (size: number) =>
  ImmutableOrderedMap.from(range(size).map((n) => [`r${n}`, { n, at: (n * 37) % size }]));
const edit = (table, n: number, fields) => table.set(`r${n}`, { ...table.get(`r${n}`), ...fields });
const byTime = (a, b) => a.at - b.at;
const sortedBy = (compare = byTime) => derive((map) => map).sort(compare);
const timesOf = (list) => list.toArray().map((row) => row.at);

test('the first call of a filter is one scan with no sorting, and an edit is no scan', () => {
  const [compare, predicate] = [jest.fn(byTime), jest.fn((row) => row.at % 2 === 0)];
  const sorted = sortedBy(compare);
  const table = tableOf(1000);
  sorted(table);
  compare.mockClear();
  const view = sorted.filter(predicate).slice(0, 3);
  expect(timesOf(view(table))).toEqual([0, 2, 4]);
  expect([compare.mock.calls.length, predicate.mock.calls.length]).toEqual([0, 1000]);
  predicate.mockClear();
  expect(timesOf(view(edit(table, 500, { at: -2 })))).toEqual([-2, 0, 2]);
  expect(predicate).toHaveBeenCalledTimes(2);
  expect(compare.mock.calls.length).toBeLessThan(60);
});

test('a window does not hide an error in a row beyond it', () => {
  const view = sortedBy()
    .filter((row) => row.at < 90 || row.title.includes('a'))
    .slice(0, 3);
  expect(() => view(tableOf(100))).toThrow(TypeError);
  expect(timesOf(view(tableOf(50)))).toEqual([0, 1, 2]);
});

test('keys gives the same list until the order changes', () => {
  const view = sortedBy().keys();
  let table = tableOf(100);
  const keys = view(table);
  expect(view((table = edit(table, 1, { note: 'new' })))).toBe(keys);
  expect(view((table = edit(table, 1, { at: 37.5 })))).toBe(keys);
  expect(view((table = table.mapValues((row) => ({ at: row.at * 2 }))))).toBe(keys);
  expect(view(edit(table, 1, { at: -1 })).get(0)).toBe('r1');
});

test('slice gives each of two stores the same list while its window holds the same rows', () => {
  const view = sortedBy().slice(10, 20);
  const tables = [tableOf(100), tableOf(200)];
  const windows = tables.map((table) => view(table));
  for (const n of range(6)) {
    tables[n % 2] = tables[n % 2].set(`new${n}`, { at: 50 + n });
    expect(view(tables[n % 2])).toBe(windows[n % 2]);
  }
  expect(timesOf(view(tables[0].delete('r0')))).toEqual(range(10).map((n) => n + 11));
});

test('a filter is right again once a row that confused the comparator is mended', () => {
  for (const lacking of range(20)) {
    const view = sortedBy((a, b) => a.at - b.at || a.n - b.n).filter((row) => row.n !== lacking);
    const table = tableOf(20);
    view(edit(table, lacking, { at: undefined }));
    expect(timesOf(view(table))).toEqual(range(20).filter((at) => at !== (lacking * 37) % 20));
  }
});

test('bad arguments are refused at once, with the name of the method', () => {
  expect(() => sortedBy().filter('open')).toThrow(/^filter: predicate must be a function/);
  expect(() => sortedBy().slice('1')).toThrow(/^slice: start must be a number/);
  expect(() => sortedBy().slice(0, null)).toThrow(/^slice: end must be a number/);
});
