import { ImmutableArray } from '@keepsake/array';
import { range } from '../../../test/support/range';
import { runSequenceModel } from '../../../test/support/sequence-model';
import { assertItems } from '../../avl/test/arrays';

const storageOf = (array) => array.storage;

test.each([0, 70])(
  'versions and builders follow arrays, starting from a view of %i items',
  (size) => {
    runSequenceModel({
      factory: ImmutableArray,
      first: ImmutableArray.from(range(size + 6, -3)).view(3, -3),
      // By index, because iterating a builder would seal it.
      check: (subject, items) =>
        assertItems(
          range(subject.size).map((i) => subject.get(i)),
          items,
        ),
      freeze: (array) => Object.freeze(storageOf(array)),
    });
  },
);

test('a view clamps as slice does, shares storage, and shows nothing outside itself', () => {
  const items = range(6);
  const array = ImmutableArray.from(items);
  const bounds = [undefined, NaN, -9, -2, 0, 1.5, 4, 6, Infinity];
  for (const start of bounds) {
    for (const end of bounds)
      expect(array.view(start, end).toArray()).toEqual(items.slice(start, end));
  }
  const inner = array.view(1, 5).view(1, 3);
  expect(storageOf(inner)).toBe(storageOf(array));
  expect([-1, 0, 1, 2].map((i) => inner.get(i))).toEqual([undefined, 2, 3, undefined]);
  expect([...inner.valuesReversed()]).toEqual([3, 2]);
  expect(inner.equals(ImmutableArray.of(2, 3))).toBe(true);
});

test('a slice lets go of the storage that it came from', () => {
  expect(storageOf(ImmutableArray.from(range(1000)).slice(5, 7))).toEqual([5, 6]);
});

test('seal hands over the storage, and only a later write copies it', () => {
  const builder = ImmutableArray.builder().push(1, 2);
  const storage = builder['own'];
  const first = builder.set(0, 3).seal();
  expect(storageOf(first)).toBe(storage);
  expect(builder.seal()).toBe(first);
  expect(builder.set(1, 4).seal().toArray()).toEqual([3, 4]);
  expect(first.toArray()).toEqual([3, 2]);
});

test('holes become undefined, and nested arrays stay items', () => {
  const array = ImmutableArray.from(new Array(1)).concat(new Array(1), [[1]]);
  expect(array.toArray()).toStrictEqual([undefined, undefined, [1]]);
});

test('a million items can be inserted at once', () => {
  const array = ImmutableArray.of(-1, -2).insertAll(1, range(1e6));
  expect([array.size, array.get(1), array.at(-2), array.last()]).toEqual([1e6 + 2, 0, 999_999, -2]);
});
