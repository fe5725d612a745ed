import { ImmutableList } from '@keepsake/list';
import fc from 'fast-check';
import { runSequenceModel } from '../../../test/support/sequence-model';
import { freezeTree } from '../../avl/test/validate';
import { assertItems, check, withBuffers } from './support';

test.each([0, 70, 2500])('versions and builders follow arrays, starting from %i items', (size) => {
  const freeze = (list) => freezeTree(list.root);
  runSequenceModel({ factory: ImmutableList, first: withBuffers(size), check, freeze });
});

test('runs of writes at the ends cross the buffers in every direction', () => {
  const run = fc.tuple(fc.constantFrom('push', 'unshift', 'pop', 'shift'), fc.nat(140));
  fc.assert(
    fc.property(fc.array(run, { minLength: 8 }), (runs) => {
      let list = ImmutableList.empty<number>();
      const items: number[] = [];
      let next = 0;
      const kept = runs.map(([name, times]) => {
        for (let i = 0; i < times; i++) {
          items[name](++next);
          list = list[name](next);
          assertItems([list.first(), list.last()], [items[0], items.at(-1)]);
        }
        return [list, items.slice()] as const;
      });
      for (const [version, expected] of kept) check(version, expected);
    }),
    { numRuns: 40 },
  );
});
