import { nodesOf as treeNodes } from '../../avl/test/validate';
import { defaultComparer } from '@keepsake/core';
import { ImmutableOrderedMap, ImmutableOrderedSet } from '@keepsake/ordered';
import { range } from '../../../test/support/range';
import { spyOn } from '../../hamt/test/comparers';
import { nodesOf, validateTable } from './validate';

const SIZE = 20_000;
const entriesOf = (size) => range(size).map((i) => [i, i] as const);

function newNodes(before, after) {
  const old = nodesOf(before);
  return [...nodesOf(after)].filter((node) => !old.has(node)).length;
}

test('a write makes O(log n) nodes', () => {
  const map = ImmutableOrderedMap.from(entriesOf(SIZE));
  for (const key of [0, 64, 9_999, SIZE - 1, SIZE]) {
    expect(newNodes(map, map.delete(key))).toBeLessThan(25);
    expect(newNodes(map, map.set(key, -1))).toBeLessThan(25);
  }
});

test('overwriting and deleting hash the key once', () => {
  const hash = jest.fn(defaultComparer.hash);
  const map = ImmutableOrderedMap.from(entriesOf(500), { comparer: { ...defaultComparer, hash } });
  hash.mockClear();
  map.set(7, -1).delete(8);
  expect(hash.mock.calls).toEqual([[7], [8]]);
});

test('no version on the way from full to empty is costly to reuse', () => {
  let set = ImmutableOrderedSet.from(range(600));
  for (const i of range(600)) {
    const next = set.delete((i * 7) % 600);
    expect(newNodes(set, next)).toBeLessThan(20);
    set = next;
  }
  expect(nodesOf(set).size).toBe(1);
});

test('appending to a version with a full tail is cheap every time', () => {
  const full = ImmutableOrderedSet.from(range(SIZE)).union(range(63, SIZE));
  for (const key of [-1, -2, -3]) expect(newNodes(full, full.add(key))).toBeLessThan(25);
});

test.each([
  ['oldest', () => 0],
  ['scattered', (step) => (step * 7919) % 1000],
])('endless churn of the %s keys leaves the node count flat', (_, pick) => {
  const live = range(1000);
  let set = ImmutableOrderedSet.from(live);
  const start = nodesOf(set).size;
  for (const step of range(30_000, 1000)) {
    set = set.delete(live.splice(pick(step), 1)[0]).add(step);
    live.push(step);
    if (step % 5000 === 0) expect(nodesOf(set).size).toBeLessThan(start + 500);
  }
  validateTable(set);
  expect(set.toArray()).toEqual(live);
});

describe('between versions', () => {
  const spy = spyOn(defaultComparer);
  const options = { comparer: spy.comparer };
  let reads = 0;

  /** Counts reads of entries too, since identical keys never reach the comparer. */
  function watch(table) {
    for (const node of treeNodes(table.tree)) {
      for (const entry of Array.isArray(node) ? node : []) {
        const { key } = entry;
        Object.defineProperty(entry, 'key', { get: () => (reads++, key) });
      }
    }
    return table;
  }

  function work(operation) {
    reads = spy.calls = 0;
    operation();
    return reads + spy.calls;
  }

  const map = watch(ImmutableOrderedMap.from(entriesOf(SIZE), options));
  const set = watch(ImmutableOrderedSet.from(range(SIZE), options));

  test('equals costs what changed', () => {
    const restored = map
      .set(5, -1)
      .set(5, 5)
      .delete(SIZE - 1)
      .set(SIZE - 1, SIZE - 1);
    expect(work(() => expect(map.equals(restored)).toBe(true))).toBeLessThan(200);
  });

  test.each(['diff', 'merge'])("a map's %s costs what changed", (method) => {
    const edited = map.set(5, -1).delete(9000).set(-1, 0);
    expect(work(() => map[method](edited))).toBeLessThan(200);
  });

  test.each([
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isDisjointFrom',
    'diff',
  ])("a set's %s costs what changed", (method) => {
    const edited = set.delete(5).delete(9000).add(-1);
    expect(work(() => [set[method](edited), edited[method](set)])).toBeLessThan(200);
  });

  test('a small argument costs its own size', () => {
    for (const method of ['union', 'intersection', 'difference', 'symmetricDifference']) {
      expect(work(() => set[method]([7, -1]))).toBeLessThan(200);
    }
    const small = ImmutableOrderedMap.from([[7, 0]], options);
    expect(work(() => map.merge(small))).toBeLessThan(200);
  });
});
