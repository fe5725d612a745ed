import { ImmutableSortedMap, ImmutableSortedSet } from '@keepsake/sorted';
import fc from 'fast-check';
import { range } from '../../../test/support/range';
import { validateSorted } from './validate';

const key = fc.noBias(fc.integer({ min: -5, max: 805 }));
const keyLists = fc.array(fc.noBias(fc.nat(800)), { maxLength: 600, size: 'max' });
const bound = fc.option(key, { nil: undefined });

describe.each([
  { name: 'map', factory: ImmutableSortedMap, item: (n) => [n, `v${n}`], value: (n) => `v${n}` },
  { name: 'set', factory: ImmutableSortedSet, item: (n) => n, value: (n) => n },
])('a $name and its builder agree with a sorted array', ({ factory, item, value }) => {
  const itemOrNone = (n) => (n === undefined ? undefined : item(n));

  /** Runs `check` on a loaded collection, and on a builder that took the keys one by one. */
  function forAll(argument, check) {
    const property = fc.property(keyLists, argument, (keys, drawn) => {
      const model = [...new Set(keys)].sort((a, b) => a - b);
      const builder = factory.builder();
      for (const n of keys) {
        if (builder.add) builder.add(n);
        else builder.set(n, value(n));
      }
      for (const real of [factory.from(keys.map(item)), builder]) check(real, model, drawn);
    });
    fc.assert(property, { numRuns: 30, examples: [[[], fc.sample(argument, 1)[0]]] });
  }

  test('on ranks', () => {
    forAll(fc.array(key, { minLength: 10 }), (real, model, probes) => {
      const ranks = [...range(2 * model.length + 4, -model.length - 2), 1.5, NaN, Infinity];
      expect(ranks.map((rank) => real.at(rank))).toEqual(
        ranks.map((rank) => itemOrNone(model.at(rank))),
      );
      expect([real.first(), real.last()]).toEqual([model[0], model.at(-1)].map(itemOrNone));
      const keys = [...model, ...probes];
      expect(keys.map((n) => real.indexOf(n))).toEqual(keys.map((n) => model.indexOf(n)));
    });
  });

  test('on neighbours', () => {
    forAll(fc.array(key, { minLength: 30 }), (real, model, probes) => {
      for (const n of [...probes, -1, 801, ...model.slice(0, 1), ...model.slice(-1)]) {
        expect([real.floor(n), real.ceiling(n), real.lower(n), real.higher(n)]).toEqual(
          [
            model.findLast((other) => other <= n),
            model.find((other) => other >= n),
            model.findLast((other) => other < n),
            model.find((other) => other > n),
          ].map(itemOrNone),
        );
      }
    });
  });

  test('on ranges', () => {
    forAll(fc.array(fc.tuple(bound, bound), { minLength: 8 }), (real, model, bounds) => {
      for (const [from, to] of bounds) {
        const part = real.range(from, to);
        const inside = model.filter((n) => n >= (from ?? -Infinity) && n < (to ?? Infinity));
        validateSorted(part);
        expect(factory.is(part)).toBe(true);
        expect(part.toArray()).toEqual(inside.map(item));
        if (factory.is(real)) expect(part === real).toBe(inside.length === model.length);
      }
    });
  });

  test('in reverse', () => {
    forAll(fc.constant(null), (real, model) => {
      const keys = model.toReversed();
      expect([...real.keysReversed()]).toEqual(keys);
      expect([...real.valuesReversed()]).toEqual(keys.map(value));
      expect([...real.entriesReversed()]).toEqual(keys.map((n) => [n, value(n)]));
    });
  });
});

test("a builder's range and reversed iterators keep the contents that they began with", () => {
  const builder = ImmutableSortedMap.builder();
  for (const n of range(100)) builder.set(n, n);
  const part = builder.range(10, 90);
  builder.set(50, -1);
  const values = builder.valuesReversed();
  builder.set(51, -1);
  expect([...part.values()]).toEqual(range(80, 10));
  expect([...values].slice(48, 50)).toEqual([51, -1]);
});
