import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createSelector } from '@reduxjs/toolkit';
import * as K from '@keepsake/collections';
import { derive, ImmutableMap, tuple } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { operators, rowOf } from './operators';

const state = {
  rows: ImmutableMap.from(range(5000).map((id) => [id, rowOf(id)])),
  owners: ImmutableMap.from(range(1000).map((id) => [id, `owner ${id}`])),
};
const edit = (from, id: number, fields) =>
  K.updateIn(from, ['rows', id], (row) => ({ ...row, ...fields }));
const rows = () => derive((s: typeof state) => s.rows);

describe.each(operators)('%s', (_, make) => {
  const afresh = (input) => make(rows(), (x) => x)(input);
  const expectRight = (view, input) => expect(K.equals(view(input), afresh(input))).toBe(true);
  const edited = edit(edit(state, 7, { n: 8, owner: 1 }), 9, { n: 11 });

  test.each(['ImmutableMap', 'ImmutableOrderedMap', 'ImmutableSortedMap', 'FrozenMap'])(
    'calls its functions only for what changed in a %s',
    (kind) => {
      const spy = jest.fn((x) => x);
      const view = make(rows(), spy);
      const first = { ...state, rows: K[kind].from(state.rows) };
      view(first);
      spy.mockClear();
      expect(view({ ...first })).toBe(view(first));
      expect(spy).not.toHaveBeenCalled();
      view(edit(first, 7, { n: 8 }));
      view(first);
      expect(spy.mock.calls.length).toBeLessThan(60);
    },
  );

  test.each([1, 2])('is right after call %i has thrown', (failing) => {
    let left = Infinity;
    const view = make(rows(), (x) => {
      if (--left === 0) throw new Error('mine');
      return x;
    });
    view(state);
    left = failing;
    expect(() => view(edited)).toThrow('mine');
    for (const input of [K.setIn(state, ['owners', 7], 'new'), edited, state])
      expectRight(view, input);
  });

  test('is right after its function has called it with another state', () => {
    const others = [];
    const view = make(rows(), (x) => (others.length > 0 && expectRight(view, others.pop()), x));
    view(state);
    others.push(edit(state, 1, { n: 2, owner: 7 }));
    for (const input of [edited, K.setIn(edited, ['owners', 7], 'new'), state])
      expectRight(view, input);
  });

  test('keeps no input but its last', async () => {
    setFlagsFromString('--expose-gc');
    const view = make(rows().filter(Boolean), (x) => x);
    const references = [1, 2].map((n) => {
      const input = edit(state, 7, { n });
      view(input);
      return [input, input.rows, input.rows.get(7)].map((part) => new WeakRef(part));
    });
    // The optimiser holds on to what a function saw, until it has compiled it.
    let alive = 1;
    for (let attempt = 0; alive > 0 && attempt < 20; attempt++) {
      range(50).forEach((n) => afresh({ ...state, rows: ImmutableMap.of([n, rowOf(n)]) }));
      await new Promise((resolve) => setTimeout(resolve, 5));
      runInNewContext('gc')();
      alive = references[0].filter((reference) => reference.deref()).length;
    }
    expect(alive).toBe(0);
    expectRight(view, state);
  });
});

test('untouched groups, and equal values, keep their identity', () => {
  const groups = rows().groupBy((row) => row.owner);
  const pairs = rows().mapValues((row) => tuple(row.id, row.n));
  const before = [groups(state), pairs(state)];
  const next = edit(state, 7, { note: 'new' });
  expect(before[0].diff(groups(next)).map(({ key }) => key)).toEqual([7]);
  expect(pairs(next)).toBe(before[1]);
  expect(pairs({ ...state, rows: state.rows.mapValues((row) => ({ ...row })) })).toBe(before[1]);
});

test('a change on the other side of a join recomputes only the entries that refer to it', () => {
  const combine = jest.fn((row, owner) => ({ ...row, owner }));
  const joined = rows().join(
    (s) => s.owners,
    (row) => row.owner,
    combine,
  );
  joined(state);
  combine.mockClear();
  expect(joined(K.deleteIn(state, ['owners', 3])).get(1003).owner).toBeUndefined();
  expect(combine).toHaveBeenCalledTimes(5);
});

test('views on one view share its work, and are inputs of createSelector', () => {
  const predicate = jest.fn((row) => row.n < 3);
  const few = rows().filter(predicate);
  const select = createSelector([few.sum((row) => row.n), few], (sum, map) => sum / map.size);
  expect([select(state), select(edit(state, 0, { n: -3 }))]).toEqual([1, 0]);
  expect(predicate).toHaveBeenCalledTimes(5001);
});

test("results keep the source's notion of key", () => {
  const groups = derive((map) => map).groupBy(() => 'all');
  const compare = K.reversed(K.compare);
  const sorted = groups(
    K.ImmutableSortedMap.from(
      [
        ['a', 1],
        ['b', 1],
      ],
      { compare },
    ),
  ).get('all');
  expect([...sorted.keys()]).toEqual(['b', 'a']);
  const hashed = groups(K.FrozenMap.from([['a', 1]], { comparer: K.ignoreCaseComparer })).get(
    'all',
  );
  expect([ImmutableMap.is(hashed), hashed.has('A')]).toEqual([true, true]);
});

test.each([
  [() => derive((s) => s)([1]), /derive: the selector gave \[1\], and not a Keepsake map. Keep/],
  [() => derive((s) => s)(ImmutableMap.builder()), /For a builder, select `builder.seal\(\)`/],
  [() => rows().join(() => undefined, Number, Number)(state), /join: the selector gave undefined/],
  [
    () => derive((m) => m).sort()(ImmutableMap.of([{}, 1], [{}, 1])),
    /tie, and those keys have no order/,
  ],
  [() => rows().sort((a, b) => a.n > b.n)(state), /compare must be a number/],
  [
    () => rows().sum((row) => row.note)(state),
    /sum: the result of fn for the key \d+ must be a number/,
  ],
  [
    () => rows().groupByEach(() => 'ab')(state),
    /keysOf must be an array or a collection, got 'ab'/,
  ],
  [() => rows().filter(), /filter: predicate must be a function/],
  [() => rows().fold({ initial: 0, add: Number }), /fold: remove must be a function/],
])('mistake %# is a TypeError that names it', (run, text) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(text);
});
