import {
  equals,
  hash,
  ignoreCaseComparer,
  record,
  structuralComparer,
  tuple,
} from '@keepsake/core';
import { Map as PeerMap } from 'immutable';

const user = record({ id: 7, name: 'Ada', email: 'ada@example.com' });

test('fields are own, read-only properties', () => {
  expect({ ...user }).toEqual({ id: 7, name: 'Ada', email: 'ada@example.com' });
  expect(() => Object.assign(user, { id: 8 })).toThrow(/read only/);
  expect(JSON.stringify(record({ a: 1 }))).toBe('{"a":1}');
  expect(String(record({ a: tuple(1), size: 3 }))).toBe('Record {a: Tuple(1) [1], size: 3}');
});

test('with changes exactly the named fields, to null and undefined too', () => {
  const changed = user.with({ name: null, email: undefined });
  expect(changed.toJSON()).toStrictEqual({ id: 7, name: null, email: undefined });
  expect(user.name).toBe('Ada');
  expect(user.with({ id: 7 })).toBe(user);
});

test('equality and hashes go by fields, in any order', () => {
  const [a, b] = [record({ x: NaN, y: tuple(1) }), record({ y: tuple(1), x: NaN })];
  expect([equals(a, b), hash(a) === hash(b)]).toEqual([true, true]);
  expect(
    PeerMap([[a, 'found']])
      .set(0, '')
      .withMutations((map) => [...'abcdefghij'].forEach((key) => map.set(key, '')))
      .get(b),
  ).toBe('found');
  expect(hash(record({ x: 1, y: 2 }))).not.toBe(hash(record({ x: 2, y: 1 })));
  for (const other of [
    record({ y: undefined }),
    record({}),
    record({ x: null }),
    { x: undefined },
  ]) {
    expect(record({ x: undefined }).equals(other)).toBe(false);
  }
});

test('a comparer judges the values', () => {
  const [a, b] = [record({ name: 'a' }), record({ name: 'A' })];
  expect([a.equals(b), a.equals(b, ignoreCaseComparer)]).toEqual([false, true]);
  expect(a.hashCode(ignoreCaseComparer)).toBe(b.hashCode(ignoreCaseComparer));
  expect(structuralComparer.equals(record({ a: [1] }), record({ a: [1] }))).toBe(true);
});

test.each(['with', 'equals', 'hashCode', 'toJSON', 'toString', 'constructor', '__proto__'])(
  'the name %s is reserved',
  (name) => {
    const fields = { [name]: 1 };
    expect(() => record(fields)).toThrow(
      new TypeError(`record: the field name '${name}' is reserved`),
    );
    expect(() => user.with(fields)).toThrow(`Record.with: unknown field '${name}'`);
  },
);

test.each([[null], [[1]], [new Map()], [{ [Symbol('s')]: 1 }]])(
  '%p is refused as fields',
  (fields) => {
    expect(() => record(fields)).toThrow(TypeError);
    expect(() => user.with(fields)).toThrow(TypeError);
  },
);
