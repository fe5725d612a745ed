import { ImmutableSet } from '@keepsake/set';

test('a comparer that tells 0 from -0 keeps both, even in one slot', () => {
  const set = ImmutableSet.from([0, -0], { comparer: { equals: Object.is, hash: () => 1 } });
  expect(set.size).toBe(2);
  expect(set.delete(0).toArray()).toEqual([-0]);
});
