import { ImmutableOrderedMap, ImmutableOrderedSet } from '@keepsake/ordered';
import { runMapModel } from '../../../test/support/map-model';
import { runSetModel } from '../../../test/support/set-model';
import { hashings } from '../../hamt/test/comparers';
import { validateTable } from './validate';

describe.each(hashings)('under $name', ({ comparer, keyCount }) => {
  const kind = {
    options: { comparer },
    validate: validateTable,
    order: (keys) => keys,
    keyCount,
    runs: 8,
  };

  test('the map agrees with the native Map', () => {
    runMapModel({ ...kind, factory: ImmutableOrderedMap });
  });

  test('the set agrees with the native Set', () => {
    runSetModel({ ...kind, factory: ImmutableOrderedSet });
  });
});
