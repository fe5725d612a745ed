import {
  comparerBy,
  defaultComparer,
  equals,
  hash,
  identityComparer,
  ignoreCaseComparer,
  structuralComparer,
  tuple,
} from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';
import { ImmutableStack } from '@keepsake/stack';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as Immutable from 'immutable';

/** Values in one group must be equal, hash alike and tie. Values in different groups must differ. */
function checkGroups(comparer, groups: unknown[][]): void {
  const all = groups.flatMap((group, id) => group.map((value) => ({ value, id })));
  for (const a of all) {
    for (const b of all) {
      const same = a.id === b.id;
      const order = Math.sign(comparer.compare(a.value, b.value));
      const holds =
        comparer.equals(a.value, b.value) === same &&
        order === -Math.sign(comparer.compare(b.value, a.value)) &&
        (!same || (order === 0 && comparer.hash(a.value) === comparer.hash(b.value)));
      if (!holds) throw new Error(`groups ${a.id} and ${b.id} are misjudged`);
    }
  }
}

class Id {
  constructor(readonly id) {}
  equals(other) {
    return other instanceof Id && other.id === this.id;
  }
  hashCode() {
    return this.id;
  }
}

const twice = (make) => [make(), make()];
const apart = (make) => [[make()], [make()]];
const otherNaN = new Float64Array(new Uint32Array([1, 0xfff80000]).buffer)[0];
const primitives = [
  [undefined],
  [null],
  [false],
  [true],
  [0, -0],
  [NaN, otherNaN],
  [1],
  [1n],
  ['1'],
  [''],
  [0.1],
  [2 ** 53],
  [Symbol('s')],
  [Symbol('s')],
  twice(() => Symbol.for('s')),
];

test('by default, value objects count by contents and other objects by identity', () => {
  checkGroups(defaultComparer, [
    ...primitives,
    twice(() => new Id(1)),
    twice(() => tuple(1, tuple(NaN))),
    twice(() => ImmutableList.of(1, tuple(NaN))),
    twice(() => ImmutableStack.of(1, tuple(NaN))),
    ...apart(() => []),
    ...apart(() => Object.create(null)),
    ...apart(() => new Date(0)),
    ...apart(() => () => 1),
    ...apart(() => ({ equals: () => true })),
    ...apart(() => ({ valueOf: () => 1 })),
  ]);
});

test('identityComparer ignores value semantics', () => {
  checkGroups(identityComparer, [
    ...primitives,
    ...apart(() => tuple(1)),
    ...apart(() => new Id(1)),
  ]);
});

test('ignoreCaseComparer goes by toUpperCase', () => {
  checkGroups(ignoreCaseComparer, [['straße', 'STRASSE'], ['a', 'A'], ['á'], ['']]);
});

test('comparerBy judges the selected part', () => {
  checkGroups(
    comparerBy((pair: string[]) => pair[0], ignoreCaseComparer),
    [
      [
        ['a', 'x'],
        ['A', 'y'],
      ],
      [['b', 'x']],
    ],
  );
  expect(comparerBy(String, { equals, hash }).compare).toBeUndefined();
});

describe('hash', () => {
  test('is a 32-bit integer, whatever number a hashCode returns', () => {
    const value = fc.oneof(
      fc.anything({ withBigInt: true }),
      fc.double().map((code) => new Id(code)),
    );
    fc.assert(fc.property(value, (v) => Object.is(hash(v), hash(v) | 0)));
    expect(() => hash(new Id('1'))).toThrow(TypeError);
  });

  test.each([
    ['long strings', (i) => `${'x'.repeat(200)}${i}${'x'.repeat(200)}`],
    ['fractions', (i) => i / 4096],
    ['high bits', (i) => new Id(i * 2 ** 32)],
    ['grid points', (i) => tuple(i >> 5, i & 31)],
    ['sets with like sums', (i) => ImmutableSet.of(i, 5000 - i)],
  ])('tells %s apart', (_, make) => {
    expect(new Set(Array.from({ length: 1024 }, (_, i) => hash(make(i)))).size).toBe(1024);
  });
});

describe('structuralComparer', () => {
  test('looks inside each kind of container, and keeps the kinds apart', () => {
    const key = Symbol('key');
    checkGroups(structuralComparer, [
      ...primitives,
      ...[
        () => [],
        () => ({}),
        () => new Map(),
        () => new Set(),
        () => [1, 2],
        () => [2, 1],
        () => ({ 0: 1, 1: 2 }),
        () => ({ a: undefined }),
        () => ({ b: undefined }),
        () => ({ [key]: [1] }),
        () => ({ [key]: [2] }),
        () => JSON.parse('{"__proto__":1}'),
        () => new Date(1),
        () => new Date(NaN),
        () => Uint8Array.of(1, 2),
        () => Int8Array.of(1, 2),
        () => Float64Array.of(NaN),
        () => new Id(1),
        () => tuple([1]),
        () => ImmutableList.of([1]),
        () => ImmutableStack.of([1]),
        () => ImmutableSet.of([1]),
        () => ImmutableSet.of([1], [1], [2]),
        () => ImmutableSet.of([1], [2], [2]),
        () => ImmutableMap.of([{ a: 1 }, [1]]),
        () => ImmutableMap.of([{ a: 1 }, [2]]),
      ].map(twice),
      [{ a: 1, b: [2] }, { b: [2], a: 1 }, Object.assign(Object.create(null), { a: 1, b: [2] })],
      [[undefined], new Array(1)],
      [new Set([[1], [2]]), new Set([[2], [1]])],
      [
        new Map([
          [[1], 1],
          [[1], 2],
        ]),
        new Map([
          [[1], 2],
          [[1], 1],
        ]),
      ],
      [
        new Map([
          [[1], 1],
          [[1], 1],
        ]),
      ],
      ['a', 'A'].map((text) => ImmutableSet.from([text], { comparer: ignoreCaseComparer })),
      [ImmutableSet.of('a')],
      ...apart(() => /x/),
      ...apart(() => new (class {})()),
    ]);
  });

  test('recognises built-ins from another realm', () => {
    const source = '[{ a: new Date(1) }, new Map([[1, new Set([2])]]), Uint8Array.of(3)]';
    checkGroups(structuralComparer, [twice(() => runInNewContext(source))]);
  });

  test('finds any value equal to its deep copy', () => {
    const value = fc.anything({
      withMap: true,
      withSet: true,
      withDate: true,
      withTypedArray: true,
      withBigInt: true,
    });
    fc.assert(
      fc.property(value, (v) => checkGroups(structuralComparer, [[v, structuredClone(v)], [[v]]])),
    );
  });
});

describe('tuple', () => {
  test('reads like a frozen array', () => {
    const pair = tuple(1, 'a');
    const [first, second] = pair;
    expect([first, second, pair[1], pair.length, JSON.stringify(pair)]).toEqual([
      1,
      'a',
      'a',
      2,
      '[1,"a"]',
    ]);
    expect(Reflect.set(pair, 0, 2)).toBe(false);
  });

  test('with NaN is equal by default and by structure, but not under ===', () => {
    const [a, b] = twice(() => tuple(12.3, NaN, 16.4));
    const strict = { equals: (x, y) => x === y, hash };
    expect([
      a.equals(b),
      a.equals(b, structuralComparer),
      a.equals(b, strict),
      a.equals(a, strict),
    ]).toEqual([true, true, false, false]);
  });

  test('differs from its prefix under any comparer', () => {
    for (const comparer of [undefined, structuralComparer]) {
      expect([
        tuple(1).equals(tuple(1, undefined), comparer),
        tuple(1, undefined).equals(tuple(1), comparer),
      ]).toEqual([false, false]);
    }
  });

  test('hashes alike behind a proxy', () => {
    expect(new Proxy(tuple(1, 'a'), {}).hashCode()).toBe(tuple(1, 'a').hashCode());
  });
});

describe('Immutable.js', () => {
  test('values work as our keys', () => {
    const Point = Immutable.Record({ x: 0 });
    for (const make of [
      (x) => Immutable.List([tuple(x)]),
      (x) => Immutable.Map({ x }),
      (x) => Point({ x }),
    ]) {
      const set = ImmutableSet.of<unknown>(make(1));
      expect([set.has(make(1)), set.has(make(2))]).toEqual([true, false]);
    }
  });

  test('takes our values as keys', () => {
    for (const make of [
      tuple,
      ImmutableList.of,
      ImmutableStack.of,
      ImmutableSet.of,
      (x) => ImmutableMap.of([x, x]),
    ] as ((x) => unknown)[]) {
      // Past eight keys, its maps begin to hash.
      const set = Immutable.Range(0, 20)
        .map((x) => make(x))
        .toSet();
      expect([set.has(make(7)), set.has(make(20))]).toEqual([true, false]);
    }
  });

  test('lists never equal ours', () => {
    checkGroups(defaultComparer, [[Immutable.List([1])], [ImmutableList.of(1)], [tuple(1)]]);
  });
});
