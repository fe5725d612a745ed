import { ImmutableMap } from '@keepsake/map';
import { runMapModel } from '../../../test/support/map-model';
import { hashings } from '../../hamt/test/comparers';
import { validateTrie } from '../../hamt/test/validate';

test.each(hashings)('agrees with the native Map under $name', ({ comparer, keyCount }) => {
  runMapModel({ factory: ImmutableMap, options: { comparer }, validate: validateTrie, keyCount });
});
