import { ImmutableSortedMap, ImmutableSortedSet } from '@keepsake/sorted';
import { range } from '../../../test/support/range';
import { nodesOf } from '../../avl/test/validate';
import { align } from '../src/tree/align';
import { validateSorted } from './validate';

let comparisons = 0;
const options = { compare: (a, b) => (comparisons++, a - b) };

function comparisonsOf(operation) {
  comparisons = 0;
  operation();
  return comparisons;
}

/** How many nodes of `result` are in none of the sources. */
function newNodes(result, ...sources) {
  const known = new Set();
  for (const { tree } of sources) nodesOf(tree, known);
  const { size } = known;
  return nodesOf(result.tree, known).size - size;
}

describe.each([2 ** 12, 2 ** 16])('among %i keys', (size) => {
  const log = Math.log2(size);
  const keys = range(size).map((i) => 2 * i);
  const set = ImmutableSortedSet.from(keys, options);
  const map = ImmutableSortedMap.from(
    keys.map((key) => [key, key] as const),
    options,
  );
  const edits = range(4).map((i) => 2 * Math.floor(((i + 0.3) * size) / 4));
  const nextSet = edits.reduce((all, key, i) => (i % 2 ? all.delete(key) : all.add(key + 1)), set);
  const nextMap = edits.reduce(
    (all, key, i) => (i % 2 ? all.delete(key) : all.set(key + 1, 0)),
    map,
  );

  test.each(['get', 'has', 'indexOf', 'floor', 'ceiling', 'lower', 'higher', 'set', 'delete'])(
    '%s compares once a level',
    (method) => {
      for (const key of [-1, size, size + 1, 2 * size]) {
        expect(comparisonsOf(() => map[method](key, 0))).toBeLessThanOrEqual(log + 3);
      }
    },
  );

  test('a write copies one path, and a range two', () => {
    for (const written of [map.set(size, 0), map.set(size + 1, 0), map.delete(size)]) {
      expect(newNodes(written, map)).toBeLessThanOrEqual(log);
    }
    expect(comparisonsOf(() => map.range(101, size + 101))).toBeLessThanOrEqual(2 * (log + 3));
    expect(newNodes(map.range(101, size + 101), map)).toBeLessThanOrEqual(3 * log);
  });

  test('loading keys in order is linear, with or without repeats', () => {
    expect(comparisonsOf(() => ImmutableSortedSet.from(keys, options))).toBe(size);
    const twice = keys.flatMap((key) => [key, key]);
    expect(comparisonsOf(() => ImmutableSortedSet.from(twice, options))).toBeLessThan(
      3 * twice.length,
    );
  });

  test('loading keys in any order is O(n log n)', () => {
    const scattered = keys.map((_, i) => (i * 40503) % size);
    expect(comparisonsOf(() => ImmutableSortedSet.from(scattered, options))).toBeLessThan(
      size * (log + 2),
    );
  });

  test('ranks, filter and mapValues compare nothing', () => {
    const reads = () => [
      map.at(7),
      map.last(),
      map.filter((value) => value % 3),
      map.mapValues(String),
    ];
    expect(comparisonsOf(reads)).toBe(0);
  });

  test('two versions are lined up without opening what they share', () => {
    let runs = 0;
    align(map, 'diff', nextMap.tree, () => void runs++);
    expect(runs).toBeLessThan(edits.length * (32 + 2 * log));
    expect(map.diff(nextMap)).toHaveLength(edits.length);
    expect(comparisonsOf(() => map.diff(nextMap))).toBeLessThan(edits.length * 6 * log);
  });

  test('merging two versions costs what changed', () => {
    expect(comparisonsOf(() => map.merge(nextMap))).toBeLessThan(edits.length * 6 * log);
    expect(newNodes(map.merge(nextMap), map, nextMap)).toBeLessThan(edits.length * 4 * log);
  });

  test.each(['union', 'intersection', 'difference', 'symmetricDifference'])(
    'the %s of two versions costs what changed',
    (method) => {
      expect(comparisonsOf(() => set[method](nextSet))).toBeLessThan(edits.length * 6 * log);
      validateSorted(set[method](nextSet));
      expect(newNodes(set[method](nextSet), set, nextSet)).toBeLessThan(edits.length * 4 * log);
    },
  );

  test('a few keys join many by splitting, from either side', () => {
    const few = ImmutableSortedSet.from(
      edits.map((key) => key + 1),
      options,
    );
    for (const [a, b] of [
      [set, few],
      [few, set],
    ]) {
      expect(comparisonsOf(() => a.union(b))).toBeLessThan(few.size * (64 + 3 * log));
      expect(newNodes(a.union(b), a, b)).toBeLessThan(few.size * 4 * log);
    }
  });

  test('sets that do not overlap are joined whole', () => {
    const above = ImmutableSortedSet.from(range(size, 2 * size), options);
    expect(comparisonsOf(() => set.union(above))).toBeLessThan(64 + 2 * log * log);
    expect(newNodes(set.union(above), set, above)).toBeLessThanOrEqual(log);
  });

  test('equals reads no shared leaf', () => {
    let reads = 0;
    const source = map.mapValues(() => 'same');
    const twin = source.delete(size).set(size, 'same');
    const shared = [...nodesOf(source.tree)].filter(Set.prototype.has, nodesOf(twin.tree));
    for (const node of shared) {
      const { values } = node;
      if (values) Object.defineProperty(node, 'values', { get: () => (reads++, values) });
    }
    expect(source.equals(twin)).toBe(true);
    expect(reads).toBe(0);
  });

  test('a builder copies a path once, and sealing copies nothing', () => {
    const builder = map.toBuilder().set(size, -1);
    const { tree } = builder.batch.writer;
    const owned = nodesOf(tree);
    builder.set(size, -2);
    expect([...nodesOf(builder.batch.writer.tree)].every((node) => owned.has(node))).toBe(true);
    expect(builder.seal().tree).toBe(tree);
    expect(map.get(size)).toBe(size);
  });
});
