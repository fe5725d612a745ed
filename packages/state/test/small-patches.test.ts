import { stringify } from '@keepsake/codec';
import {
  applyPatch,
  diff,
  ImmutableArray,
  ImmutableList,
  ImmutableQueue,
  invertPatch,
  Timeline,
} from '@keepsake/collections';
import { range } from '../../../test/support/range';

function seeded(seed) {
  return (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
}

const SIZE = 40_000;

const contents = {
  'distinct numbers': () => range(SIZE),
  digits: (random) => range(SIZE).map(() => random(10)),
  flags: (random) => range(SIZE).map(() => random(2) === 0),
  'a short cycle': () => range(SIZE).map((i) => i % 7),
  rows: () => range(SIZE).map((id) => ({ id })),
};

/** Replaces, inserts and removes in turn, through `splice(index, count, items)`. */
function scatter(count, splice) {
  const random = seeded(7);
  for (const step of range(count))
    splice(random(SIZE - count), step % 3 === 1 ? 0 : 1, step % 3 === 2 ? [] : [-step]);
}

function expectSmall(before, after, changes) {
  const patch = diff(before, after);
  expect(stringify(patch).length).toBeLessThan(120 * changes);
  expect(JSON.stringify(applyPatch(before, patch))).toBe(JSON.stringify(after));
  expect(JSON.stringify(applyPatch(after, invertPatch(patch)))).toBe(JSON.stringify(before));
}

describe.each(Object.keys(contents))('among %s', (name) => {
  const items = contents[name](seeded(1));

  test.each([10, 300, 3000])('%i scattered changes take 120 characters each', (count) => {
    const array = items.slice();
    const base = ImmutableList.from(items);
    let list = base;
    scatter(count, (index, removed, added) => {
      array.splice(index, removed, ...added);
      list = list.replaceRange(index, index + removed, added);
    });
    expectSmall(items, array, count);
    expectSmall(base, list, count);
    for (const Kind of [ImmutableList, ImmutableArray, ImmutableQueue])
      expectSmall(Kind.from(items), Kind.from(array), count);
  });
});

test.each(['distinct numbers', 'digits', 'flags', 'rows'])(
  'what lies between two long insertions among %s is left out',
  (name) => {
    const items = contents[name](seeded(1));
    const block = (seed) => contents.digits(seeded(seed)).slice(0, 600).map(String);
    const after = items.toSpliced(SIZE - 50, 0, ...block(2)).toSpliced(50, 0, ...block(3));
    expect(diff(items, after).map(({ op, path }) => [op, path[0]])).toEqual([
      ['splice', 50],
      ['splice', SIZE + 550],
    ]);
  },
);

describe('a page that is fetched again', () => {
  const row = (id) => ({ id, title: `Row ${id}`, open: true, owner: { name: 'Ada' }, tags: ['a'] });
  const page = range(1000).map(row);
  const fetched = (from) => range(1000, from).map((id) => ({ ...row(id), open: id !== 500 }));

  test.each([Array, ImmutableList])('gives only the field that differs', (Kind) => {
    expect(diff(Kind.from(page), Kind.from(fetched(0)))).toEqual([
      { op: 'replace', path: [500, 'open'], before: true, after: false },
    ]);
  });

  test('gives the rows that came and went too', () => {
    expect(diff(page, fetched(-2)).map(({ op, path }) => [op, ...path])).toEqual([
      ['splice', 0],
      ['replace', 502, 'open'],
      ['splice', 1000],
    ]);
  });

  test('tells a changed row from a new one beside it', () => {
    const after = fetched(0).toSpliced(500, 0, { ...row(-1), tags: [] });
    expect(diff(page, after).map(({ op, path }) => [op, ...path])).toEqual([
      ['splice', 500],
      ['replace', 501, 'open'],
    ]);
  });

  test('is lined up though one row has moved, or the ids lie deep', () => {
    expect(diff(page, [page[999], ...range(999).map(row)])).toHaveLength(2);
    const deep = (from) => range(1000, from).map((id) => ({ node: { data: { attrs: { id } } } }));
    expect(diff(deep(0), deep(-1))).toHaveLength(2);
  });

  test('adds little to a stored timeline', () => {
    const history = Timeline.of(page).commit(fetched(-2));
    expect(stringify(history).length).toBeLessThan(stringify(page).length + 1000);
  });
});

test('the search among unrelated sequences reads each item a bounded number of times', () => {
  const comparisons = (size) => {
    const [before, after] = [1, 2].map((seed) =>
      range(size)
        .map(() => 0)
        .map(
          (
            (random) => () =>
              random(4)
          )(seeded(seed)),
        ),
    );
    const { is } = Object;
    let count = 0;
    Object.is = (a, b) => (count++, is(a, b));
    try {
      diff(before, after.concat(0));
    } finally {
      Object.is = is;
    }
    return count;
  };
  for (const size of [10_000, 100_000]) {
    const count = comparisons(size);
    expect(count).toBeGreaterThan(1000);
    expect(count).toBeLessThan(150 * size);
  }
});
