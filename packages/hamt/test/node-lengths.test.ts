import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';
import { range } from '../../../test/support/range';
import { nodesOf, validateTrie } from './validate';

/** Integers are their own hashes, so these fill a root with `entries` entries and `children` children. */
const keysFor = (entries, children) => [
  ...range(entries + children),
  ...range(children).map((slot) => 16 + slot),
];

const mixes = range(17).flatMap((entries) => range(17 - entries).map((n) => [entries, n]));

test.each([
  ['map', (keys) => ImmutableMap.from(keys.map((key) => [key, key]))],
  ['set', (keys) => ImmutableSet.from(keys)],
])('a %s has one shape for each mix of entries and children, however it is made', (_, from) => {
  const all = from(range(32));
  const absent = (keys) => range(32).filter((key) => !keys.includes(key));
  for (const [entries, children] of mixes) {
    const keys = keysFor(entries, children);
    const added = from(keys);
    const removed = absent(keys).reduce((rest, key) => rest.delete(key), all);
    const filtered = all.filter((key) => keys.includes(key));
    for (const made of [added, removed, filtered]) {
      validateTrie(made);
      expect([...made.keys()].sort()).toEqual(keys.toSorted());
      expect([...nodesOf(made)]).toStrictEqual([...nodesOf(added)]);
    }
  }
});
