import * as keepsake from '@keepsake/collections';
import { kinds } from '../contract/kinds';
import { range } from '../support/range';

const fail = () => {
  throw new Error('a key was converted');
};
const ORDERED = [
  ...[undefined, null, true, false, -0, NaN, Infinity, -Infinity, 0.1, 1, -1, 2 ** 32, 2 ** 53, 7n],
  ...['', '0', '1', 'NaN', 'undefined', '__proto__', 'constructor', 'size', '\ud800', '\0'],
];
const ODD = [
  ...ORDERED,
  ...[1n, Symbol(), Symbol(), Symbol.for('1'), fail, {}, [], new Date(0), new Date(0), Object(1)],
  ...[Object.create(null), Object.freeze({}), { valueOf: fail, toString: fail }, { equals: fail }],
];

describe.each(kinds.filter(({ shape }) => shape !== 'sequence'))('$name', (kind) => {
  const X = keepsake[kind.name];
  const isMap = kind.shape === 'map';
  const odd = kind.sorted ? ORDERED : ODD;
  const itemOf = (key) => (isMap ? [key, key] : key);

  function expectLikeNative(collection, keys) {
    const native = new Map(keys.map((key) => [key, key]));
    expect(collection.size).toBe(native.size);
    expect([...collection.keys()].every((key) => native.has(key) && !Object.is(key, -0))).toBe(
      true,
    );
    for (const probe of [...odd, 0]) {
      expect(collection.has(probe)).toBe(native.has(probe));
      if (isMap) expect(Object.is(collection.get(probe), native.get(probe))).toBe(true);
    }
  }

  test.each([0, 3, 1000])('treats odd keys as a native Map does, beside %i others', (count) => {
    const others = range(count).map((n) => n + 100);
    for (const chosen of [...odd.map((key) => [key]), odd]) {
      const keys = [...others, ...chosen];
      expectLikeNative(X.from(keys.map(itemOf)), keys);
      if (!kind.add) continue;
      const grown = chosen.map(itemOf).reduce(kind.add, X.from(others.map(itemOf)));
      expectLikeNative(grown, keys);
      expectLikeNative(
        chosen.reduce((rest, key) => rest.delete(key), grown),
        others,
      );
    }
  });
});

describe.each(kinds.filter(({ shape }) => shape === 'sequence'))('$name', ({ name }) => {
  test.each([0, 1000])('keeps odd values as they are, beside %i others', (count) => {
    const items = [...range(count).map((n) => n + 0.5), ...ODD];
    const kept = keepsake[name].from(items).toArray();
    expect(items.findIndex((item, i) => !Object.is(item, kept[i]))).toBe(-1);
  });
});

describe.each(['ImmutableList', 'ImmutableArray'])('%s', (name) => {
  const sequence = keepsake[name].of('a', 'b', 'c');

  test.each([
    ...[-1, 4, 0.5, NaN, Infinity, 2 ** 32].map((index) => [index, RangeError]),
    ...['1', null, undefined, true, 1n, [1]].map((index) => [index, TypeError]),
  ])('reads nothing at %p, and refuses to write there', (index, error) => {
    for (const target of [sequence, sequence.toBuilder()]) {
      expect(target.get(index)).toBeUndefined();
      for (const method of [
        'set',
        'update',
        'insert',
        'insertAll',
        'removeAt',
        'move',
        'replaceRange',
      ]) {
        const argument = { update: String, insertAll: [] }[method] ?? 1;
        expect(() => target[method](index, argument)).toThrow(error as never);
      }
      expect(target.toArray()).toEqual(['a', 'b', 'c']);
    }
  });
});
