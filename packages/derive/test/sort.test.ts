// Comparators that meet rows they were not written for.
import { derive, ImmutableMap } from '@keepsake/collections';
import { range } from '../../../test/support/range';

const sorted = (compare) => derive((map) => map).sort(compare);
const byTime = (a, b) => a.at - b.at;
const tableOf = (times) => ImmutableMap.from(times.map((at, id) => [id, { id, at }]));
const timesOf = (list) => list.toArray().map((row) => row.at);

test('rows that lack the field go last, and infinities go where they belong', () => {
  const table = tableOf([undefined, 2, -Infinity, 1, Infinity, -Infinity, NaN]);
  const expected = [-Infinity, -Infinity, 1, 2, undefined, Infinity, NaN];
  expect(timesOf(sorted(byTime)(table))).toEqual(expected);
});

test.each([
  ['subtraction', byTime],
  ['a test for equality', (a, b) => (a.at === b.at ? 0 : a.at - b.at)],
  ['a second field, which hides NaN', (a, b) => a.at - b.at || a.id - b.id],
  ['less than, which hides it too', (a, b) => (a.at < b.at ? -1 : a.at > b.at ? 1 : 0)],
])('the order is right once every row has the field, with %s', (_, compare) => {
  for (const lacking of range(20)) {
    const view = sorted(compare);
    const timeOf = (id) => (id * 7) % 20;
    let table = tableOf([]).set(lacking, { id: lacking });
    view(table);
    for (const id of range(20))
      if (id !== lacking) view((table = table.set(id, { id, at: timeOf(id) })));
    table = table.set(lacking, { id: lacking, at: timeOf(lacking) });
    expect(timesOf(view(table))).toEqual(range(20));
  }
});

test.each([undefined, Infinity])('an edit stays cheap while half the rows have %s', (odd) => {
  const compare = jest.fn(byTime);
  const view = sorted(compare);
  let table = tableOf(range(2000).map((id) => (id % 2 ? odd : id)));
  view(table);
  for (const id of range(40)) {
    compare.mockClear();
    view((table = table.set(id, { id, at: id % 3 ? odd : -id })));
    expect(compare.mock.calls.length).toBeLessThan(150);
  }
  expect(view(table).toArray()).toEqual(sorted(byTime)(table).toArray());
});

test('a change to a tenth of the rows compares only around those, and is right', () => {
  const compare = jest.fn(byTime);
  const view = sorted(compare);
  const table = tableOf(range(5000).map((id) => (id * 37) % 1000));
  view(table);
  compare.mockClear();
  const next = table.mapValues((row, id) => (id % 10 ? row : { id, at: (id * 7) % 1100 }));
  expect(view(next).toArray()).toEqual(
    [...next.values()].sort((a, b) => a.at - b.at || a.id - b.id),
  );
  expect(compare.mock.calls.length).toBeLessThan(500 * 16);
});
