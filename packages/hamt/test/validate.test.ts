import { defaultComparer } from '@keepsake/core';
import { validateTrie } from './validate';

const colliding = { ...defaultComparer, hash: () => 0 };
const group = (...keys) => [0, 0, ...keys];
const page = (...children) => [0, (1 << children.length) - 1, ...children];
const underEightLevels = (bucket) => page(page(page(page(page(page(page(page(bucket))))))));

test.each([
  ['the size counts', [0b10, 0, 1]],
  ['not both', [1, 1, 0, group()]],
  ['the length matches', [0b11, 0, 0]],
  ['the slot of its hash', [0b11, 0, 1, 0]],
  ['two entries or more', page([1, 0, 0])],
])('the validator rejects a trie that breaks "%s"', (invariant, root) => {
  const trie = { root, size: 2, width: 1, comparer: defaultComparer };
  expect(() => validateTrie(trie)).toThrow(invariant);
});

test.each([
  ['groups ascend', page(group(2), group(1))],
  ['a group tie', group(1, 2)],
  ['keys are distinct', group(1, 1)],
  ['equally deep', page(group(1), page(group(2)))],
  ['the top page', page(page(group(1), group(2)))],
])('the validator rejects a bucket that breaks "%s"', (invariant, bucket) => {
  const trie = { root: underEightLevels(bucket), size: 2, width: 1, comparer: colliding };
  expect(() => validateTrie(trie)).toThrow(invariant);
});
