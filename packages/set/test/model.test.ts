import { ImmutableSet } from '@keepsake/set';
import { runSetModel } from '../../../test/support/set-model';
import { hashings } from '../../hamt/test/comparers';
import { validateTrie } from '../../hamt/test/validate';

test.each(hashings)('agrees with the native Set under $name', ({ comparer, keyCount }) => {
  runSetModel({ factory: ImmutableSet, options: { comparer }, validate: validateTrie, keyCount });
});
