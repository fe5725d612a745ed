import { ImmutableOrderedMap } from '@keepsake/ordered';
import { applyPatch, diff } from '@keepsake/state';

const pairsOf = (size: number) => Array.from({ length: size }, (_, i) => [`k${i}`, i] as const);

/** A map built at once has no tail, and one that grew by single writes mostly has. */
const builds = {
  'built at once': (size: number) => ImmutableOrderedMap.from(pairsOf(size)),
  grown: (size: number) =>
    pairsOf(size).reduce(
      (map, [key, value]) => map.set(key, value),
      ImmutableOrderedMap.empty<string, number>(),
    ),
};
const ways = Object.keys(builds) as (keyof typeof builds)[];

describe.each(ways.flatMap((a) => ways.map((b) => [a, b] as const)))(
  'a map %s, against one %s',
  (a, b) => {
    test.each([3, 70, 1000])('of %i entries, has its changed values found in order', (size) => {
      const before = builds[a](size);
      const changed = [0, size >> 1, size - 1];
      const after = changed.reduce((map, i) => map.set(`k${i}`, -1), builds[b](size));
      expect(before.diff(after).map(({ key }) => key)).toEqual(changed.map((i) => `k${i}`));
      expect(diff(before, after)).toEqual(
        changed.map((i) => ({ op: 'replace', path: [`k${i}`], before: i, after: -1 })),
      );
    });

    test.each([3, 70, 1000])(
      'of %i entries, is not taken for one of the same size with other keys or order',
      (size) => {
        const before = builds[a](size);
        const shorter = builds[b](size)
          .set('k0', -1)
          .delete(`k${size - 2}`);
        for (const after of [shorter.set('new', 0), shorter.set(`k${size - 2}`, size - 2)])
          expect([...applyPatch(before, diff(before, after))]).toEqual([...after]);
      },
    );
  },
);
