import { defaultComparer, hash } from '@keepsake/core';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';
import { range } from '../../../test/support/range';
import { spyOn } from './comparers';
import { nodesOf, validateTrie } from './validate';

const SIZE = 5000;
const keys = range(SIZE).map((i) => `key${i}`);
const mapOf = (keys, comparer?) =>
  ImmutableMap.from(
    keys.map((key) => [key, 0]),
    { comparer },
  );
const countNew = (subject, old) => [...nodesOf(subject)].filter((node) => !old.has(node)).length;

/** How many of the nodes of `subject` are read during `action`. */
function nodesOpened(subject, action) {
  const opened = new Set();
  for (const node of nodesOf(subject)) {
    const entryMap = node[0];
    Object.defineProperty(node, 0, { get: () => (opened.add(node), entryMap) });
  }
  action();
  return opened.size;
}

describe('between two versions', () => {
  test.each(['equals', 'diff', 'merge'])("a map's %s opens only the changed paths", (method) => {
    const before = mapOf(keys);
    const after = before.delete('key1').set('new', 1).set('key2', 1);
    const opened = nodesOpened(before, () => before[method](after));
    expect(opened).toBeGreaterThan(0);
    expect(opened).toBeLessThan(12);
  });

  test.each([
    'equals',
    'diff',
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ])("a set's %s opens only the changed paths", (method) => {
    const before = ImmutableSet.from(keys);
    const after = before.delete('key1').add('new');
    const opened = nodesOpened(before, () => before[method](after));
    expect(opened).toBeGreaterThan(0);
    expect(opened).toBeLessThan(12);
  });
});

test.each(['union', 'intersection', 'difference', 'symmetricDifference'])(
  '%s of a small set and a large one leaves most of the large one unopened',
  (method) => {
    const [small, large] = [ImmutableSet.of('key1', 'new'), ImmutableSet.from(keys)];
    const bothWays = () => [small[method](large), large[method](small)];
    expect(nodesOpened(large, bothWays)).toBeLessThan(12);
  },
);

test.each([
  ['set', (map) => map.set('new', 1)],
  ['delete', (map) => map.delete('key1')],
  ['filter', (map) => map.filter((_, key) => key !== 'key1')],
  ['mapValues', (map) => map.mapValues((value, key) => (key === 'key1' ? 1 : value))],
  ['merge', (map) => map.merge(mapOf(['new']))],
])('%s copies one path when one entry changes', (_, change) => {
  const before = mapOf(keys);
  expect(countNew(change(before), nodesOf(before))).toBeLessThan(6);
});

test('from hashes each key once, and filter and mapValues hash none', () => {
  const spy = spyOn({ hash });
  const map = mapOf(keys, { ...defaultComparer, ...spy.comparer });
  map.filter((_, key) => key < 'key3').mapValues(() => 1);
  expect(spy.calls).toBe(SIZE);
});

describe('a builder', () => {
  test('writes in place on the nodes that it has copied, but for a few deep ones', () => {
    const builder = mapOf(keys).toBuilder();
    for (const key of keys) builder.set(key, 1);
    const owned = nodesOf(builder);
    for (const key of keys) builder.set(key, 2);
    expect(countNew(builder, owned)).toBeLessThan(owned.size / 8);
  });

  test.each([
    ['map', () => mapOf(keys)],
    ['set', () => ImmutableSet.from(keys)],
  ])('of a %s is made and sealed without opening or copying a node', (_, make) => {
    const source = make();
    expect(nodesOpened(source, () => source.toBuilder().seal())).toBe(0);
    const builder = make().toBuilder();
    builder.delete('key1');
    const nodes = nodesOf(builder);
    expect(nodesOpened(builder, () => builder.seal())).toBe(0);
    expect(countNew(builder.seal(), nodes)).toBe(0);
  });
});

describe.each([
  ['ascending', range(SIZE)],
  ['descending', range(SIZE).reverse()],
  ['scattered', range(SIZE).map((i) => (i * 2003) % SIZE)],
])('a bucket filled in %s order', (_, numbers) => {
  const spy = spyOn({ ...defaultComparer, hash: () => 0 });
  const full = mapOf(numbers, spy.comparer);

  test('reads and writes a key with O(log n) comparisons and new nodes', () => {
    const nodes = nodesOf(full);
    for (const key of [-1, 0, 1234, 1234.5, SIZE - 1, SIZE]) {
      spy.calls = 0;
      full.get(key);
      const changed = [full.set(key, 1), full.delete(key)];
      expect(spy.calls).toBeLessThan(3 * 2 * Math.log2(SIZE));
      for (const map of changed) expect(countNew(map, nodes)).toBeLessThan(20);
    }
  });

  test('shrinks back to a lone entry', () => {
    const few = full.deleteAll(numbers.slice(2));
    validateTrie(few);
    expect(nodesOf(few.delete(numbers[0])).size).toBe(1);
  });
});
