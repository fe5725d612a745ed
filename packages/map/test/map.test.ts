import { defaultComparer, identityComparer, ignoreCaseComparer, tuple } from '@keepsake/core';
import { ImmutableMap } from '@keepsake/map';
import { range } from '../../../test/support/range';

const ignoreCase = { comparer: ignoreCaseComparer };

describe.each([
  ['apart', ignoreCaseComparer],
  ['in a bucket', { ...ignoreCaseComparer, hash: () => 0 }],
])('with keys %s', (_, comparer) => {
  const from = (object) => ImmutableMap.fromObject(object, { comparer });
  const map = from({ Key: 1, other: 0 });

  test.each([
    ['set', () => map.set('KEY', 2)],
    ['update', () => map.update('KEY', () => 2)],
    ['a builder', () => map.edit((builder) => builder.set('KEY', 2))],
    ['merge of a map', () => map.merge(from({ KEY: 2 }))],
    ['merge under another comparer', () => map.merge(ImmutableMap.of(['KEY', 2]))],
    ['from', () => from({ Key: 1, other: 0, KEY: 2 })],
    [
      'from of many entries',
      () => ImmutableMap.from([...map, ...range(41).map((i) => ['KEY', 42 - i])], { comparer }),
    ],
  ])('%s keeps the first key, with the last value', (_, make) => {
    expect(make().toObject()).toEqual({ Key: 2, other: 0 });
  });

  test("diff reads its argument under the receiver's comparer", () => {
    expect(map.diff(Object.entries({ KEY: 2, OTHER: 0 }))).toStrictEqual([
      { type: 'change', key: 'Key', before: 1, after: 2 },
    ]);
  });

  test('every derived map keeps the comparer', () => {
    const derived = [
      map.clear(),
      map.deleteAll(['key', 'other']),
      map.filter(Boolean),
      map.mapValues(String),
      map.clear().merge(ImmutableMap.of(['a', 1])),
      map.edit((builder) => builder.clear()),
    ];
    for (const result of derived) expect(result.comparer).toBe(comparer);
  });
});

test('withComparer merges keys that become equal, and is a no-op for the same comparer', () => {
  const map = ImmutableMap.of(['a', 1], ['A', 1]);
  expect(map.withComparer(ignoreCaseComparer).size).toBe(1);
  expect(map.withComparer(defaultComparer)).toBe(map);
});

test('value objects are keys by contents, unless the comparer goes by identity', () => {
  const map = ImmutableMap.of([tuple(3, 4), 'goal']);
  expect(map.get(tuple(3, 4))).toBe('goal');
  expect(map.withComparer(identityComparer).has(tuple(3, 4))).toBe(false);
});

test.each([1, 50])('-0 is stored as the key 0, among %i keys', (count) => {
  const map = ImmutableMap.from(range(count).map((i) => [-i, i]));
  expect([...map.keys()].find((key) => key === 0)).toBe(0);
});

test('merge asks resolve about every common key, even in shared nodes', () => {
  const map = ImmutableMap.from(range(100).map((i) => [i, 1]));
  const doubled = map.merge(map, (mine, theirs) => mine + theirs);
  expect([...doubled.values()]).toEqual(Array(100).fill(2));
});

test('merge folds the repeated keys of its argument through resolve', () => {
  const entries = range(3).map(() => ['a', 1]);
  expect(
    ImmutableMap.of(['a', 10])
      .merge(entries, (a, b) => a + b)
      .get('a'),
  ).toBe(13);
});

test('diff leaves out the side that has no value, and tells equal values apart', () => {
  const map = ImmutableMap.of(['a', tuple(1)]);
  expect(map.diff([])).toStrictEqual([{ type: 'remove', key: 'a', before: tuple(1) }]);
  expect(map.clear().diff(map)).toStrictEqual([{ type: 'add', key: 'a', after: tuple(1) }]);
  expect(map.diff([['a', tuple(1)]])).toMatchObject([{ type: 'change' }]);
});

test('fromObject and toObject treat __proto__ as any other key', () => {
  const object = ImmutableMap.fromObject(JSON.parse('{"__proto__":1}')).toObject();
  expect(Object.entries(object)).toEqual([['__proto__', 1]]);
});

test('groupBy keeps the order of items, and passes their index', () => {
  const groups = ImmutableMap.groupBy('abAc', (item, i) => (i < 3 ? item : 'B'), ignoreCase);
  expect(groups.toObject()).toEqual({ a: ['a', 'A'], b: ['b', 'c'] });
});

test('asReadonlyMap reads as the native Map, and has no writes', () => {
  const view = ImmutableMap.from([['a', 1]], ignoreCase).asReadonlyMap();
  const visit = jest.fn();
  view.forEach(visit);
  expect(visit.mock.calls).toEqual([[1, 'a', view]]);
  expect([view.size, view.get('A'), view.has('A'), view.has('b')]).toEqual([1, 1, true, false]);
  expect(['b', 'a'].map(view.get, view)).toEqual([undefined, 1]);
  expect([...view.keys(), ...view.values(), ...view]).toEqual(['a', 1, ['a', 1]]);
  expect('set' in view).toBe(false);
});

test('getOrThrow names the absent key', () => {
  expect(() => ImmutableMap.empty().getOrThrow('a')).toThrow(
    new RangeError("ImmutableMap.getOrThrow: key 'a' is not in the map"),
  );
});

const map = ImmutableMap.of([1, 1]);

test.each([
  ['from: each entry', () => ImmutableMap.from(['ab'])],
  ['fromObject: object', () => ImmutableMap.fromObject(new Map())],
  ['groupBy: keyOf', () => ImmutableMap.groupBy([], 'id')],
  ['toObject: each key', () => map.toObject()],
  ['merge: other', () => map.merge({ a: 1 })],
  ['merge: each entry', () => map.merge([1])],
  ['merge: resolve', () => map.merge([], 1)],
  ['diff: other', () => map.diff(null)],
  ['deleteAll: keys', () => map.deleteAll(1)],
  ['update: callback fn', () => map.update(1, 2)],
  ['withComparer: comparer', () => map.withComparer({})],
])('a wrong argument is a TypeError that starts "%s"', (start, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`ImmutableMap.${start} must be`);
});
