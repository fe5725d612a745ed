import { isLeaf, LEAF_CAPACITY } from '@keepsake/avl';
import { defaultComparer } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { nodesOf } from '../../avl/test/validate';
import { range } from './support';

const SIZE = 50_000;
const big = ImmutableList.from(range(SIZE));
const { height } = big['root'];
const bigNodes = nodesOf(big['root']);

function newNodes(subject, known = bigNodes): number {
  return [...nodesOf(subject.root)].filter((node) => !known.has(node)).length;
}

test.each([
  ['set', [777, -1], 1],
  ['insert', [777, -1], 2],
  ['removeAt', [777], 1],
  ['move', [777, 40_000], 3],
  ['slice', [777, 40_000], 4],
  ['concat', [big], 1],
  ['insertAll', [777, big], 4],
  ['replaceRange', [777, 40_000, [1]], 4],
])('%s makes O(log n) nodes', (name, args, paths) => {
  expect(newNodes(big[name](...args))).toBeLessThanOrEqual(paths * (height + 1));
});

test.each(['push', 'unshift', 'pop', 'shift'])(
  '%s touches the tree about once in 32 steps',
  (name) => {
    let list = big;
    const roots = new Set(range(640).map((i) => (list = list[name](i))['root']));
    expect(roots.size).toBeLessThanOrEqual(640 / 32 + 2); // The two end leaves are short.
  },
);

test('pushing and popping in turn leaves the tree alone', () => {
  let list = big.pop();
  const root = list['root'];
  for (const i of range(100)) list = list.push(i).push(i).pop().pop();
  expect(list['root']).toBe(root);
});

test('a builder copies a path once, then writes in place until it is sealed', () => {
  const builder = big.toBuilder();
  expect(builder['root']).toBe(big['root']);
  const owned = nodesOf(builder.set(0, -1)['root']);
  for (const i of range(LEAF_CAPACITY)) builder.set(i, -2);
  expect(newNodes(builder, owned)).toBe(0);
  builder.removeAt(5);
  expect(newNodes(builder, owned)).toBe(1);
  const root = builder['root'];
  const sealed = builder.seal();
  expect(sealed['root']).toBe(root);
  expect(builder.seal()).toBe(sealed);
  expect(newNodes(builder.set(0, -3), nodesOf(root))).toBe(depthOfFirstLeaf(root) + 1);
  expect(sealed.first()).toBe(-2);
});

function depthOfFirstLeaf(node): number {
  return isLeaf(node) ? 0 : 1 + depthOfFirstLeaf(node.left);
}

test('equals and diff never open a shared leaf', () => {
  const list = ImmutableList.from(range(SIZE));
  const edited = list.set(777, -1);
  const restored = edited.set(777, 777);
  const opened = new Set();
  for (const node of nodesOf(list['root'])) {
    if (!isLeaf(node)) continue;
    const [item] = node;
    Object.defineProperty(node, 0, { get: () => opened.add(node) && item });
  }
  expect(list.equals(restored)).toBe(true);
  expect(list.diff(edited)).toEqual([{ index: 777, removed: [777], inserted: [-1] }]);
  expect(opened.size).toBe(1);
});

test("a caller's comparer sees every item, shared or not", () => {
  let calls = 0;
  expect(big.equals(big, { ...defaultComparer, equals: () => ++calls > 0 })).toBe(true);
  expect(calls).toBe(SIZE);
});

test('a small slice reaches nothing outside its range', () => {
  const reached = (value) =>
    Object(value) === value ? Object.values(value as object).flatMap(reached) : [value];
  const texts = big.map(String).push('last').unshift('first');
  for (const start of [1, 64, 25_000]) {
    const slice = texts.slice(start, start + 100);
    expect(new Set(reached(slice).filter((value) => typeof value === 'string'))).toEqual(
      new Set(slice),
    );
  }
});
