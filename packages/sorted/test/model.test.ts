import { compare, reversed } from '@keepsake/core';
import { ImmutableSortedMap, ImmutableSortedSet } from '@keepsake/sorted';
import { runMapModel } from '../../../test/support/map-model';
import { runSetModel } from '../../../test/support/set-model';
import { validateSorted } from './validate';

describe.each([
  ['the natural order', compare],
  ["a caller's order", reversed(compare)],
])('under %s', (_, order) => {
  const kind = {
    options: { compare: order },
    validate: validateSorted,
    // Boxed, since `sort` puts `undefined` last without asking.
    order: (keys) =>
      keys
        .map((key) => [key])
        .sort(([a], [b]) => order(a, b))
        .flat(),
    runs: 10,
  };

  test('the map agrees with the native Map', () => {
    runMapModel({ ...kind, factory: ImmutableSortedMap });
  });

  test('the set agrees with the native Set', () => {
    runSetModel({ ...kind, factory: ImmutableSortedSet });
  });
});
