import * as keepsake from '@keepsake/collections';
import { expectSame } from '../../../test/support/states';

const {
  deleteIn,
  getIn,
  setIn,
  updateIn,
  record,
  tuple,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
} = keepsake;

const sequences = ['ImmutableList', 'ImmutableArray', 'ImmutableStack', 'ImmutableQueue'];
const maps = ['ImmutableMap', 'ImmutableOrderedMap', 'ImmutableSortedMap', 'FrozenMap'];
/** Each makes a container from its children, which are at the keys 0, 1, 2. */
const containers = {
  array: (items) => items,
  tuple: (items) => tuple(...items),
  object: (items) => ({ ...items }),
  bare: (items) => Object.assign(Object.create(null), items),
  record: (items) => record({ ...items }),
  ...Object.fromEntries(sequences.map((kind) => [kind, (items) => keepsake[kind].from(items)])),
  ...Object.fromEntries(
    maps.map((kind) => [kind, (items) => keepsake[kind].from(items.entries())]),
  ),
};

describe.each(Object.entries(containers))('through a container of kind %s', (kind, make) => {
  const sibling = { n: 0 };
  const state = Object.freeze({
    box: Object.freeze(make([sibling, Object.freeze({ n: 1 }), undefined])),
  });

  test('reads', () => {
    expect(getIn(state, ['box', 1, 'n'])).toBe(1);
    for (const key of [3, -1, 0.5, 'size', 'length', 'toString'])
      expect(getIn(state, ['box', key])).toBeUndefined();
  });

  test('writes, and shares the rest', () => {
    const next = setIn(state, ['box', 1, 'n'], 2);
    expectSame(next, { box: make([sibling, { n: 2 }, undefined]) });
    expectSame(
      updateIn(state, ['box', 1, 'n'], (n) => n + 1),
      next,
    );
    expect(getIn(next, ['box', 0])).toBe(sibling);
  });

  test('returns the state when nothing changes', () => {
    expect(setIn(state, ['box', 1, 'n'], 1)).toBe(state);
    expect(setIn(state, ['box', 2], undefined)).toBe(state);
    expect(deleteIn(state, ['box', 7])).toBe(state);
  });

  test('deletes, unless the shape is fixed', () => {
    if (kind === 'tuple' || kind === 'record')
      expect(() => deleteIn(state, ['box', 2])).toThrow('nothing can be deleted');
    else expectSame(deleteIn(state, ['box', 2]), { box: make([sibling, { n: 1 }]) });
  });

  test('names the path when a parent is missing', () => {
    expect(() => setIn(state, ['box', 7, 'n'], 1)).toThrow(
      "setIn: at path ['box', 7, 'n']: the parent ['box', 7] is missing",
    );
    expect(() => deleteIn(state, ['box', 2, 'n'])).toThrow('is undefined, which has no children');
    expect(getIn(state, ['box', 7, 'n'])).toBeUndefined();
  });
});

test('the empty path is the state', () => {
  expect([getIn(1, []), setIn(1, [], 2), updateIn(1, [], (n) => n + 2)]).toEqual([1, 2, 3]);
  expect(() => deleteIn({}, [])).toThrow(RangeError);
});

test('keys keep their type', () => {
  const map = ImmutableMap.of([5, 'number'], ['5', 'string'], [tuple(5), 'tuple']);
  expect([5, '5', tuple(5)].map((key) => getIn(map, [key]))).toEqual(['number', 'string', 'tuple']);
  expect(getIn(['a'], ['0'])).toBeUndefined();
  expect(() => setIn(['a'], ['0'], 1)).toThrow('an index must be a number');
  expect(() => setIn({}, [['a']], 1)).toThrow('a property name must be');
});

test('only objects and maps gain keys', () => {
  expect(setIn({}, ['a'], undefined)).toStrictEqual({ a: undefined });
  expect(updateIn(ImmutableMap.empty(), ['a'], (old) => [old]).get('a')).toEqual([undefined]);
  expect(() => setIn([1], [1], 2)).toThrow(RangeError);
  expect(() => setIn(ImmutableList.of(1), [-1], 2)).toThrow('index -1 is out of range');
  expect(() => setIn(record({ a: 1 }), ['b'], 2)).toThrow("no field 'b'");
});

test('a member of a set can be read and deleted, but not written', () => {
  const state = { tags: ImmutableSet.of('a', 'b') };
  expect(getIn(state, ['tags', 'a'])).toBe('a');
  expect(deleteIn(state, ['tags', 'a']).tags.toArray()).toEqual(['b']);
  expect(() => setIn(state, ['tags', 'a'], 'c')).toThrow('members of a set');
});

test('no path reaches a prototype', () => {
  for (const state of [{}, [], record({}), tuple(), ImmutableList.empty()]) {
    expect(getIn(state, ['__proto__'])).toBeUndefined();
    expect(() => setIn(state, ['__proto__', 'polluted'], 1)).toThrow('is missing');
    expect(() => updateIn(state, ['constructor', 'prototype', 'polluted'], () => 1)).toThrow(
      'is missing',
    );
  }
  const next = setIn(setIn({}, ['__proto__'], {}), ['__proto__', 'polluted'], 1);
  expect(Object.entries(next)).toEqual([['__proto__', { polluted: 1 }]]);
  expect([next.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

test('instances of classes are never copied', () => {
  class Point {
    x = 1;
  }
  expect(() => setIn({ p: new Point() }, ['p', 'x'], 2)).toThrow('has no children');
  expect(() => setIn(new Map([[1, 1]]), [1], 2)).toThrow('has no children');
});

test('bad arguments are named', () => {
  expect(() => getIn({}, 'a.b')).toThrow("getIn: path must be an array of keys, got 'a.b'");
  expect(() => updateIn({}, ['a'], 1)).toThrow('updateIn: callback fn must be a function');
  expect(() => setIn({}, Array(1001).fill('a'), 1)).toThrow('nesting limit of 1000');
});
