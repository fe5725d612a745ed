// Keys that share all 32 bits of Keepsake's own hash, worked out as an attacker would.
import * as keepsake from '@keepsake/collections';
import { combine, mix, scramble } from '@keepsake/core/internal';
import { spyOn } from '../../packages/hamt/test/comparers';
import { range } from '../support/range';

const { defaultComparer, hash, tuple } = keepsake;
const COUNT = 10_000;

/** The second pair of code units cancels whatever the first has done to the running hash. */
function collidingString(n: number): string {
  const running = scramble(scramble(5) ^ n);
  return String.fromCharCode(n, 0, running & 0xffff, running >>> 16, 33);
}

/** Finds the inverse of `mix`: each shift undoes itself in rounds, and 0xa5cb9243 the multiply. */
function unmix(code: number): number {
  const product = code ^ (code >>> 15) ^ (code >>> 30);
  const shifted = Math.imul(product, 0xa5cb9243);
  return shifted ^ (shifted >>> 16);
}

/** The second item is the one whose mixed bits cancel the rotated running hash. */
function collidingTuple(n: number) {
  const running = combine(1, n);
  return tuple(n, unmix((running << 13) | (running >>> 19)));
}

test('unmix undoes mix', () => {
  expect(range(100).map((n) => unmix(mix(n * 40_503)))).toEqual(range(100).map((n) => n * 40_503));
});

describe.each([
  ['strings', collidingString],
  ['tuples of integers', collidingTuple],
  ['tuples of strings', (n) => tuple('same', collidingString(n))],
  ['records', (n) => keepsake.record({ name: collidingString(n), id: 1 })],
  ['sets', (n) => keepsake.ImmutableSet.of<unknown>(collidingString(n), 1)],
  ['maps', (n) => keepsake.ImmutableMap.of(['name', collidingString(n)])],
])('10,000 colliding %s', (_, keyOf) => {
  const keys = range(COUNT).map((n) => keyOf((n * 2003) % COUNT));

  test('have one hash, and stay apart', () => {
    expect(new Set(keys.map(hash)).size).toBe(1);
    expect(keepsake.FrozenSet.from(keys).size).toBe(COUNT);
    expect(keepsake.ImmutableSet.from(keys).size).toBe(COUNT);
  });

  test.each(['ImmutableMap', 'ImmutableOrderedMap'])('cost O(log n) each in an %s', (name) => {
    const spy = spyOn(defaultComparer);
    let map = keepsake[name].empty({ comparer: spy.comparer });
    const mostCalls = (step) =>
      keys.reduce((most, key, i) => {
        spy.calls = 0;
        step(key, i);
        return Math.max(most, spy.calls);
      }, 0);
    const bound = 2 * Math.log2(COUNT);
    let hits = 0;
    expect(mostCalls((key, i) => (map = map.set(key, i)))).toBeLessThan(bound);
    expect(mostCalls((key, i) => (hits += Number(map.get(key) === i)))).toBeLessThan(bound);
    expect(mostCalls((key) => (map = map.delete(key)))).toBeLessThan(bound);
    expect([hits, map.size]).toEqual([COUNT, 0]);
  });
});

test('plain objects and native sets that collide have an order under structuralComparer', () => {
  for (const wrap of [(name) => ({ name }), (name) => new Set([name])]) {
    const spy = spyOn(keepsake.structuralComparer);
    const keys = range(1000).map((n) => wrap(collidingString(n)));
    expect(keepsake.ImmutableSet.from(keys, { comparer: spy.comparer }).size).toBe(1000);
    expect(spy.calls).toBeLessThan(1000 * 20);
  }
});

test('equal containers tie among colliding keys, however they were made', () => {
  const {
    ImmutableMap,
    ImmutableSet,
    ignoreCaseComparer: comparer,
    record,
    structuralComparer,
  } = keepsake;
  const [a, b] = [{}, {}];
  const twins = [
    [record({ x: 1, y: 2 }), record({ y: 2, x: 1 })],
    [ImmutableSet.from(['a', 'B'], { comparer }), ImmutableSet.from(['b', 'A'], { comparer })],
    [keepsake.FrozenMap.of([a, 1], [b, 2]), keepsake.FrozenMap.of([b, 2], [a, 1])],
    [keepsake.FrozenSet.of<unknown>(undefined, 1), keepsake.FrozenSet.of<unknown>(1, undefined)],
    [ImmutableMap.from([['a', 1]], { comparer }), ImmutableMap.from([['A', 1]], { comparer })],
  ];
  for (const { compare } of [defaultComparer, structuralComparer]) {
    for (const [x, y] of twins) expect(compare(x, y)).toBe(0);
    for (const [x] of twins) for (const [y] of twins) expect(compare(x, y) + compare(y, x)).toBe(0);
  }
});
