import fc from 'fast-check';
import {
  fromPlain,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  record,
  toPlain,
  tuple,
} from '@keepsake/collections';
import { range } from '../../../test/support/range';

test('JSON survives the round trip', () => {
  fc.assert(
    fc.property(
      fc.json(),
      (text) => void expect(toPlain(fromPlain(JSON.parse(text)))).toEqual(JSON.parse(text)),
    ),
  );
});

test('fromPlain makes lists and maps, and leaves the rest', () => {
  const [date, set] = [new Date(), ImmutableSet.of([1])];
  const expected = ImmutableMap.of(['a', ImmutableList.of(date, set, ImmutableMap.empty())]);
  expect(fromPlain({ a: [date, set, {}] }).equals(expected)).toBe(true);
});

test('toPlain opens every container, and loses no key', () => {
  const map = ImmutableMap.of([tuple(5), record({ tags: ImmutableSet.of('a') })]);
  expect(toPlain({ map })).toStrictEqual({ map: [[[5], { tags: ['a'] }]] });
  expect(toPlain(ImmutableMap.of([5, 1], ['5', 2]))).toHaveLength(2);
  expect(Object.keys(toPlain(ImmutableMap.of(['__proto__', { a: 1 }])))).toEqual(['__proto__']);
});

describe.each([fromPlain, toPlain])('%p', (convert) => {
  test('converts a value that is reached twice only once', () => {
    const [left, right] = convert(range(60).reduce((half) => [half, half], []));
    expect(left === right).toBe(true);
  });

  test('follows 1,000 levels, and refuses more or a cycle', () => {
    const deep = range(1000).reduce((inner) => [inner], 0);
    const cycle = [];
    cycle.push(cycle);
    expect([...convert(deep)].length).toBe(1);
    for (const bad of [[deep], cycle])
      expect(() => convert(bad)).toThrow(`${convert.name}: value is cyclic or exceeds`);
  });
});
