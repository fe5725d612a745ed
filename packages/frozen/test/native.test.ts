// Frozen collections beside the native ones.
import { FrozenMap, FrozenSet } from '@keepsake/frozen';
import fc from 'fast-check';
import { cityNames } from '../../../test/support/cities';
import { keySets } from './key-sets';

const refuse = () => {
  throw new Error('the probe was converted');
};

const awkwardProbes = [
  ...[0, -0, 1, -1, 0.5, 1e-20, NaN, Infinity, -Infinity, 2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 53],
  ...['', '0', '1', 'NaN', '__proto__', 'constructor', 'length', '\ud800'],
  ...[0n, 1n, true, false, null, undefined, Symbol(), Symbol.for('1'), Symbol.iterator],
  ...[Object(1), Object('1'), [1], ['1'], { length: 1 }, Object.create(null), refuse],
  { valueOf: refuse, toString: refuse, [Symbol.toPrimitive]: refuse },
];

/** Probes that a careless strategy would take for `key`, and an equal copy of it. */
function neighboursOf(key) {
  if (typeof key === 'number') return [key + 1, key - 1, key + 0.5, key + 2 ** 32, -key, `${key}`];
  if (typeof key !== 'string') return [];
  const altered = `${key[0]}?${key.slice(2)}`;
  return [key.split('').join(''), altered, `?${key.slice(1)}`, `${key}a`, key.slice(1), +key];
}

const sameItems = (a, b) => a.length === b.length && a.every((item, i) => Object.is(item, b[i]));

function expectAgreement(keys, probes = keys.flatMap(neighboursOf)) {
  const entries = keys.map((key, i) => [key, i % 5 === 1 ? undefined : i]);
  const [map, set, native] = [FrozenMap.from(entries), FrozenSet.from(keys), new Map(entries)];
  expect([map.size, set.size]).toEqual([native.size, native.size]);
  expect(sameItems([...map].flat(), [...native].flat())).toBe(true);
  expect(sameItems([...set], [...native.keys()])).toBe(true);
  const disagrees = (probe) =>
    map.get(probe) !== native.get(probe) ||
    map.get(probe, 'absent') !== (native.has(probe) ? native.get(probe) : 'absent') ||
    map.has(probe) !== native.has(probe) ||
    set.has(probe) !== native.has(probe);
  expect([...keys, ...probes, ...awkwardProbes].filter(disagrees)).toEqual([]);
}

describe('look-ups, order and repeats agree with Map and Set', () => {
  test.each(keySets)('on %s', (_, __, keys) => {
    expectAgreement(keys);
    expectAgreement([...keys.toReversed(), ...keys]);
  });

  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '😀'), maxLength: 6 });
  test.each([
    ['close integers', fc.oneof(fc.integer({ min: -20, max: 20 }), fc.constant(-0))],
    ['32-bit integers', fc.integer()],
    ['safe integers', fc.maxSafeInteger()],
    ['doubles', fc.double()],
    ['strings', fc.string({ unit: 'binary', minLength: 1 })],
    ['similar strings', text],
    ['strings with common ends', text.map((middle) => `ab${middle}ba`)],
    ['keys of every type', fc.constantFrom(...awkwardProbes)],
  ])('on random %s', (_, key: fc.Arbitrary<unknown>) => {
    const keys = fc.oneof(fc.array(key), fc.array(key, { maxLength: 200, size: 'max' }));
    fc.assert(fc.property(keys, (keys) => expectAgreement(keys)));
  });

  test('on all GeoNames city names, at once and in groups small enough to sample', () => {
    const names = cityNames();
    expect(names.length).toBeGreaterThan(100_000);
    const shortened = names.map((name) => name.slice(1));
    expectAgreement(names, shortened);
    for (let at = 0; at < names.length; at += 500) {
      expectAgreement(names.slice(at, at + 500), names.slice(at + 500, at + 1000));
    }
  });
});

test('the set algebra gives what the specification of Set does, order included', () => {
  const members = fc.uniqueArray(fc.constantFrom<unknown>(0, 1, 2, 3, 900, '1', 'a', NaN, null));
  const forms = [
    (items) => new Set(items),
    (items) => new Map(items.map((item) => [item, 'value'])),
    (items) => [...items, ...items],
    (items) => items.values(),
    (items) => ({ size: items.length, has: (x) => items.includes(x), keys: () => items.values() }),
    FrozenSet.from,
  ];
  const among = (a, b) => a.filter((item) => b.includes(item));
  const outside = (a, b) => a.filter((item) => !b.includes(item));
  const property = fc.property(members, members, fc.constantFrom(...forms), (a, b, form) => {
    const expected = {
      union: [...a, ...outside(b, a)],
      intersection: a.length <= b.length ? among(a, b) : among(b, a),
      difference: outside(a, b),
      symmetricDifference: [...outside(a, b), ...outside(b, a)],
      isSubsetOf: outside(a, b).length === 0,
      isSupersetOf: outside(b, a).length === 0,
      isDisjointFrom: among(a, b).length === 0,
    };
    for (const [method, result] of Object.entries(expected)) {
      const actual = FrozenSet.from(a)[method](form(b));
      expect(actual instanceof Set ? [...actual] : actual).toEqual(result);
      expect(actual instanceof Set).toBe(Array.isArray(result));
    }
  });
  fc.assert(property, { numRuns: 500 });
});

test('forEach passes the value, the key, the collection and thisArg', () => {
  const context = {};
  for (const [collection, key] of [
    [FrozenMap.of(['key', 'value']), 'key'],
    [FrozenSet.of('value'), 'value'],
  ] as const) {
    const visit = jest.fn();
    collection.forEach(visit, context);
    expect(visit.mock.calls).toEqual([['value', key, collection]]);
    expect(visit.mock.contexts[0]).toBe(context);
  }
});
