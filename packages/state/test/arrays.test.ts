import { applyPatch, deleteIn, diff, getIn, setIn, updateIn } from '@keepsake/state';

class Row extends Array {
  label = 'row';
  constructor(label?) {
    super();
    if (label !== 'mine') throw new Error('only its owner makes a row');
  }
}
const rowOf = (...items) => Object.assign(new Row('mine'), items);
const holey = () => Object.assign(new Array(4), { 0: 'a', 3: 'd' });

test('a write keeps the holes of an array', () => {
  const spliced = applyPatch(holey(), [{ op: 'splice', path: [0], before: [], after: ['z'] }]);
  expect(Object.keys(setIn(holey(), [0], 'b'))).toEqual(['0', '3']);
  expect(Object.keys(updateIn(holey(), [1], () => 'b'))).toEqual(['0', '1', '3']);
  expect(Object.entries(deleteIn(holey(), [0]))).toEqual([['2', 'd']]);
  expect(Object.keys(spliced)).toEqual(['0', '1', '4']);
});

test('a write keeps the class and the fields of a subclass, and calls no constructor', () => {
  const row = rowOf(1, 2);
  for (const next of [
    setIn(row, [0], 2),
    deleteIn(row, [0]),
    applyPatch(row, diff(row, rowOf(2, 3, 4))),
  ]) {
    expect([next instanceof Row, next.label, next[0]]).toEqual([true, 'row', 2]);
  }
  expect(applyPatch<unknown>([1, 2], diff<unknown>([1, 2], row))).toBe(row);
});

test('only a collection has a size', () => {
  const array = Object.assign(['a', 'b'], { size: 1 });
  expect([getIn(array, [1]), setIn(array, [1], 'c'), deleteIn(array, [1])]).toEqual([
    'b',
    ['a', 'c'],
    ['a'],
  ]);
  expect(() => setIn(Object.assign(['a'], { size: 9 }), [5], 'b')).toThrow(
    'out of range for 1 items',
  );
});
