import * as keepsake from '@keepsake/collections';
import { range } from '../../../test/support/range';

const { mergeVersions, parse, stringify, tuple, ImmutableList } = keepsake;

const row = (id, changes = {}) => ({
  id,
  title: `Row ${id}`,
  done: false,
  owner: null,
  ...changes,
});
const [a, b, c, d, e] = [1, 2, 3, 4, 5].map((id) => row(id));
const ticked = (item) => ({ ...item, done: true });

describe.each([
  ['an array', Array, false],
  ['a list', ImmutableList, false],
  ['a list that they reloaded', ImmutableList, true],
])('in %s', (_, Kind, isReloaded) => {
  function merge(base, mine, theirs, options?) {
    const other = isReloaded ? parse(stringify(Kind.from(theirs))) : Kind.from(theirs);
    const { state, conflicts } = mergeVersions(Kind.from(base), Kind.from(mine), other, options);
    return { rows: [...state], conflicts };
  }
  const clean = (rows) => ({ rows, conflicts: [] });
  const takeTheirs = () => 'theirs';

  test('an edit never lands on a new row that looks like the removed one', () => {
    const sides = [
      [a, b, c],
      [a, b, ticked(c)],
      [a, b, d],
    ] as const;
    expect(merge(...sides)).toEqual({
      rows: [a, b, ticked(c), d],
      conflicts: [{ path: [2], base: [c], mine: [ticked(c)], theirs: [] }],
    });
    expect(merge(...sides, takeTheirs).rows).toEqual([a, b, d]);
  });

  test('an edit follows its row through a swap', () => {
    expect(merge([a, b, c, d], [ticked(a), b, c, d], [d, b, c, a])).toEqual(
      clean([d, b, c, ticked(a)]),
    );
  });

  test.each([
    ['rows with ids', [a, b, c]],
    ['rows without ids', [{ n: 1 }, { n: 2 }, { n: 3 }]],
    ['strings', ['a', 'b', 'c']],
  ])('a move and a removal are a conflict, among %s', (_, [x, y, z]) => {
    expect(merge([x, y, z], [y, z], [y, z, x])).toEqual({
      rows: [y, z],
      conflicts: [{ path: [0], base: [x], mine: [], theirs: [x] }],
    });
    expect(merge([x, y, z], [y, z], [y, z, x], takeTheirs).rows).toEqual([y, z, x]);
    expect(merge([x, y, z], [y, z, x], [y, z]).rows).toEqual([y, z, x]);
  });

  test('a move is told from the edits that it jumps over', () => {
    expect(merge([a, b, c], [b, c], [ticked(b), ticked(c), a]).conflicts).toHaveLength(1);
  });

  test('a row that one side edits and the other moves is there once', () => {
    expect(merge([a, b, c], [ticked(a), b, c], [b, c, a])).toEqual(clean([b, c, ticked(a)]));
    const [x, y, z] = [a, b, c].map(({ title, done, owner }) => ({ title, done, owner }));
    expect(merge([x, y, z], [ticked(x), y, z], [y, z, x])).toEqual(clean([y, z, ticked(x)]));
  });

  test('a row that both sides move has both edits, at the place chosen', () => {
    const [base, owned] = [[a, b, c, d, e], { ...a, owner: 'Ada' }];
    const sides = [base, [b, c, ticked(a), d, e], [b, c, d, e, owned]] as const;
    expect(merge(...sides).rows).toEqual([b, c, ticked(owned), d, e]);
    expect(merge(...sides).conflicts.map(({ path }) => path)).toEqual([[0]]);
    expect(merge(...sides, takeTheirs).rows).toEqual([b, c, d, e, ticked(owned)]);
    expect(merge(base, [b, c, d, e, ticked(a)], sides[2])).toEqual(
      clean([b, c, d, e, ticked(owned)]),
    );
  });

  test('a move that the other side would undo is a conflict', () => {
    const sides = [
      [a, b, c, d],
      [b, a, c, d],
      [a, c, d, b],
    ] as const;
    expect(merge(...sides).conflicts).toHaveLength(1);
    expect(merge(...sides).rows).toEqual([b, a, c, d]);
    expect(merge(...sides, takeTheirs).rows).toEqual([a, c, d, b]);
  });

  test('an id that both sides add is there once', () => {
    expect(merge([a, b], [c, a, b], [a, b, c])).toEqual({
      rows: [c, a, b],
      conflicts: [{ path: [0], base: [], mine: [c], theirs: [c] }],
    });
    expect(merge([a, b], [c, a, b], [a, b, c], takeTheirs).rows).toEqual([a, b, c]);
    expect(merge([a], [a, c], [a, ticked(c)], takeTheirs).rows).toEqual([a, ticked(c)]);
  });

  test.each([
    ['1', '12', '123', '123'],
    ['1', '21', '321', '321'],
    ['1', '124', '1234', '1234'],
    ['1', '123', '124', '1234'],
  ])(
    'what both insert counts once: %s, as %s and as %s, becomes %s',
    (base, mine, theirs, both) => {
      for (const itemOf of [Number, row]) {
        const [x, y, z, expected] = [base, mine, theirs, both].map((text) =>
          [...text].map((id) => itemOf(id)),
        );
        expect(merge(x, y, z)).toEqual(clean(expected));
      }
    },
  );

  test('no answer of resolve makes an id appear twice', () => {
    const keepBoth = ({ mine, theirs }) => ({ value: [...mine, ...theirs] });
    expect(merge([a], [a, c], [a, ticked(c)], keepBoth).rows).toEqual([a, c]);
    const bringAnother = () => ({ value: [ticked(c)] });
    expect(merge([a, b, c], [ticked(a), b, c], [b, c], bringAnother).rows).toEqual([ticked(c), b]);
  });

  test('an id that one side repeats loses no row', () => {
    const copy = { ...a, title: 'Copy' };
    expect(merge([a, b], [a, b, copy], [ticked(a), b])).toEqual(clean([ticked(a), b, copy]));
    expect(merge([a, b, c], [a, b, copy, c], [b, c, a])).toEqual(clean([b, copy, c, a]));
  });

  test('a row without an id that two rows resemble equally is not guessed at', () => {
    const [old, renamed, added] = ['Old', 'Renamed', 'Added'].map((title) => ({
      title,
      done: false,
    }));
    expect(merge([old], [ticked(old)], [added, renamed]).conflicts).toHaveLength(1);
  });

  test.each([
    ["a field's name", 'key'],
    ['a function', (item) => item.key],
    ['a function that gives a tuple', (item) => tuple(item.key, item.owner)],
  ])('idOf may be %s', (_, idOf) => {
    const [x, y, z] = ['x', 'y', 'z'].map((key) => ({ id: 0, key, done: false, owner: null }));
    expect(merge([x, y], [x, ticked(y)], [x, z], { idOf }).rows).toEqual([x, ticked(y), z]);
    expect(merge([x, y], [x, ticked(y)], [x, z], { idOf, resolve: takeTheirs }).rows).toEqual([
      x,
      z,
    ]);
  });
});

test('wrong options are refused', () => {
  expect(() => mergeVersions(1, 2, 3, { idOf: [] })).toThrow(
    "idOf must be a function or a field's name",
  );
  expect(() => mergeVersions(1, 2, 3, { resolve: 'mine' })).toThrow('resolve must be a function');
});

test('an edit never lands on the row that took its place in a tuple', () => {
  const { state, conflicts } = mergeVersions(tuple(a, b), tuple(ticked(a), b), tuple(b, a));
  expect([[...state], conflicts.length]).toEqual([[ticked(a), b], 1]);
});

test('a move in a long list reads only the rows that changed', () => {
  const read = new Set();
  const idOf = ({ id }) => (read.add(id), id);
  const base = ImmutableList.from(range(20_000).map((id) => row(id)));
  const [mine, theirs] = [base.set(0, ticked(row(0))), base.shift().push(base.first())];
  const { state } = mergeVersions(base, mine, theirs, { idOf });
  expect([state.size, state.last(), [...read]]).toEqual([20_000, ticked(row(0)), [0]]);
});
