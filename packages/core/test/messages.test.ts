import { inspect } from 'node:util';
import { compareBy, compareItems, comparerBy, reversed, tuple } from '@keepsake/core';
import { describe as show } from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';
import { ImmutableSet } from '@keepsake/set';

const fail = () => {
  throw new Error('hostile');
};

test.each([
  ['a', "'a'"],
  [1n, '1n'],
  [-0, '-0'],
  [Symbol('s'), 'Symbol(s)'],
  [fail, 'a function'],
  [new Date(NaN), 'Date(null)'],
  [{ a: [1, null] }, '{a: [1, null]}'],
  [new Map([[1, 2]]), 'Map(1) {1 => 2}'],
  [ImmutableList.of(tuple(1)), 'ImmutableList(1) [Tuple(1) [1]]'],
])('value %# is described by kind and contents', (value, text) => {
  expect(show(value)).toBe(text);
});

test('display is bounded and never throws', () => {
  const long = 'x'.repeat(100_000);
  const cycle: unknown[] = [];
  cycle.push(ImmutableList.of(cycle, cycle));
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const endless = { size: 1, [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  const getter = Object.defineProperty({}, 'a', { get: fail, enumerable: true });
  for (const value of [
    long,
    { [long]: 1 },
    { [Symbol.toStringTag]: long },
    Symbol(long),
    [...long],
    cycle,
    proxy,
    endless,
    getter,
    { toString: fail },
    Object.create(null),
  ]) {
    expect(String(ImmutableList.of(value)).length).toBeLessThan(2000);
    expect(String(tuple(value)).length).toBeLessThan(2000);
  }
  expect(inspect(cycle, { depth: null }).length).toBeLessThan(20_000);
  expect(inspect(ImmutableList.of({ [inspect.custom]: fail }))).toBe('ImmutableList(1) [{}]');
});

test('describing an iterator does not use it up', () => {
  const iterator = [1].values();
  show(iterator);
  expect([...iterator]).toEqual([1]);
});

const list = ImmutableList.of(1);
const wrong = 5 as never;

test.each([
  [() => compareBy(wrong), 'compareBy: selector must be a function, got 5'],
  [() => reversed(wrong), 'reversed: compare must be a function, got 5'],
  [() => compareItems(fail)([], wrong), 'compareItems: b must be iterable, got 5'],
  [() => comparerBy(String, wrong), 'comparerBy: comparer must be'],
  [() => tuple(1).equals(tuple(1), wrong), 'Tuple.equals: comparer must be'],
  [() => list.hashCode({ hash: fail } as never), 'ImmutableList.hashCode: comparer must be'],
  [() => list.at(1n as never), 'ImmutableList.at: index must be a number, got 1n'],
  [() => ImmutableList.from(wrong), 'ImmutableList.from: items must be iterable, got 5'],
  [
    () => ImmutableSet.empty({ equals: fail } as never),
    'ImmutableSet.empty: options must be { comparer }',
  ],
])('wrong argument %# is a TypeError that names it', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([
  'forEach',
  'map',
  'filter',
  'flatMap',
  'reduce',
  'reduceRight',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
  'every',
  'sort',
  'edit',
])('%s checks its callback even with no items', (name) => {
  expect(() => list.clear()[name](5)).toThrow(
    new RegExp(`^ImmutableList.${name}: .* must be a function`),
  );
});
