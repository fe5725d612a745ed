import { ImmutableList } from '@keepsake/list';
import fc from 'fast-check';
import { checkDiff, doubled, range, withBuffers } from './support';

const scatteredEdits = fc.array(
  fc.tuple(fc.constantFrom('set', 'insert', 'removeAt'), fc.noBias(fc.nat())),
  { maxLength: 12 },
);

function edited(list, edits) {
  return edits.reduce((all, [name, at]) => all[name](at % all.size, -1), list);
}

test('indices count in the list as the earlier edits left it', () => {
  expect(ImmutableList.from('abcde').diff('xyabdE')).toEqual([
    { index: 0, removed: [], inserted: ['x', 'y'] },
    { index: 4, removed: ['c'], inserted: [] },
    { index: 5, removed: ['e'], inserted: ['E'] },
  ]);
});

test('items are told apart by Object.is, whatever the shape of the tree', () => {
  expect(
    withBuffers(500)
      .push(NaN)
      .diff([...range(500), NaN]),
  ).toEqual([]);
  expect(ImmutableList.of(0).diff([-0])).toEqual([{ index: 0, removed: [0], inserted: [-0] }]);
});

test('leads from any list to an unrelated one', () => {
  const list = fc.array(fc.nat(3), { maxLength: 200, size: 'max' }).map(ImmutableList.from);
  fc.assert(fc.property(list, list, (a, b) => void checkDiff(a, b)));
});

test.each([
  ['distinct items', withBuffers(5000)],
  ['a list concatenated with itself', doubled(6)],
])('mentions only the edited items of %s', (_, list) => {
  fc.assert(
    fc.property(scatteredEdits, (edits) => {
      const after = edited(list, edits);
      return Math.max(checkDiff(list, after), checkDiff(after, list)) <= 2 * edits.length;
    }),
    { numRuns: 40 },
  );
});

test('stays small for a billion items that share their subtrees', () => {
  const list = doubled(24);
  fc.assert(
    fc.property(scatteredEdits, (edits) => {
      const items = list
        .diff(edited(list, edits))
        .flatMap((edit) => edit.removed.concat(edit.inserted));
      return items.length <= 2 * edits.length;
    }),
  );
});

test('stays correct when slices are repeated and reordered', () => {
  const list = withBuffers(1500);
  const collage = fc
    .array(fc.tuple(fc.nat(1500), fc.nat(700)), { maxLength: 5 })
    .map((cuts) =>
      list.clear().concat(...cuts.map(([start, count]) => list.slice(start, start + count))),
    );
  fc.assert(
    fc.property(collage, collage, (a, b) => void checkDiff(a, b)),
    { numRuns: 40 },
  );
});

describe('past the distance limit', () => {
  const list = ImmutableList.from(range(2000));

  test('overwrites are still reported one by one', () => {
    expect(
      checkDiff(
        list,
        list.map((item) => (item % 4 === 1 ? -1 : item)),
      ),
    ).toBe(1000);
  });

  test('other changes become one edit between the common ends', () => {
    const after = list.filter((item) => item < 100 || item > 1900 || item % 2);
    checkDiff(list, after);
    expect(list.diff(after).map((edit) => [edit.index, edit.removed.length])).toEqual([
      [100, 1801],
    ]);
  });
});
