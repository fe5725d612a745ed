import fc from 'fast-check';
import * as K from '@keepsake/collections';
import { applyPatch, diff, ImmutableList, ImmutableMap, invertPatch } from '@keepsake/collections';
import { CodecError, decode, encode, parse } from '@keepsake/codec';
import { range } from '../../../test/support/range';
import { expectSame, statePairs, states } from '../../../test/support/states';
import { failureOf, VERSIONS, writersOf } from './support';

describe.each(VERSIONS)('version %i', (version) => {
  const { copy, encode, stringify } = writersOf(version);

  test('any state comes back the same, as data and as text', () => {
    fc.assert(
      fc.property(states, (state) => {
        expectSame(decode(structuredClone(encode(state))), state);
        expectSame(copy(state), state);
      }),
      { numRuns: 500 },
    );
  });

  test('a stored patch applies and inverts', () => {
    fc.assert(
      fc.property(statePairs, ([before, after]) => {
        const patch = copy(diff(before, after));
        expectSame(applyPatch(before, patch), after);
        expectSame(applyPatch(after, invertPatch(patch)), before);
      }),
      { numRuns: 300 },
    );
  });

  test('an object reached twice is stored once, and is one object again', () => {
    const user = { name: 'a name to look for' };
    const text = stringify([user, ImmutableMap.of([user, ImmutableList.of(user)])]);
    expect(text.split(user.name)).toHaveLength(2);
    const [first, map] = parse(text) as [object, ImmutableMap<object, ImmutableList<object>>];
    expect(map.get(first)!.first()).toBe(first);
  });

  test.each([
    [['ref', 0]],
    [['ImmutableList', 1]],
    [{ format: 'keepsake', version: 1, value: ['NaN'] }],
    [JSON.parse('{"__proto__": {"polluted": true}, "constructor": 1}')],
  ])('data that looks like the format stays data: %j', (value) => {
    expectSame(copy(value), value);
    expect(({} as { polluted?: boolean }).polluted).toBeUndefined();
  });

  test('the text holds contents only, whatever the history of a list', () => {
    const pushed = range(500).reduce((list, item) => list.push(item), ImmutableList.empty());
    expect(stringify(pushed)).toBe(stringify(ImmutableList.from(range(500))));
  });

  test('a typed array keeps only the elements that it shows', () => {
    for (const length of range(5)) {
      const view = Uint8Array.of(9, 8, 7, 6, 5, 4).subarray(1, 1 + length);
      expect(new Uint8Array(copy(view).buffer)).toEqual(view.slice());
    }
    const large = Float64Array.from(range(5000), Math.sqrt);
    expect(copy(large)).toEqual(large);
  });

  test('a byte-order mark, CRLF and indentation change nothing', () => {
    const value = ImmutableMap.of(['a\r\nb', ImmutableList.of(1n)]);
    const saved = `\uFEFF${JSON.stringify(encode(value), null, 2).replaceAll('\n', '\r\n')}\r\n`;
    expectSame(parse(saved), value);
  });

  describe("a user's names", () => {
    class Money {
      constructor(readonly cents: bigint) {}
    }
    const money = { class: Money, encode: (m) => m.cents, decode: (cents) => new Money(cents) };
    const byLength = K.comparerBy((text: string) => text.length);
    const falling = K.reversed(K.compare);
    const options = { types: { money }, comparers: { byLength, default: falling } };
    const value = [
      new Money(5n),
      K.ImmutableSet.from(['ab'], { comparer: byLength }),
      K.ImmutableSortedSet.from([1, 2], { compare: falling }),
    ] as const;

    test('bring classes and comparers back', () => {
      const [price, set, sorted] = copy(value, options);
      expect([price, set.has('xy'), sorted.add(3).toArray()]).toStrictEqual([
        new Money(5n),
        true,
        [3, 2, 1],
      ]);
    });

    test.each(['types', 'comparers'])('are needed in both directions: %s', (name) => {
      const fewer = { ...options, [name]: undefined };
      expect(failureOf(() => encode(value, fewer))).toMatch(`unsupported: encode: cannot store`);
      expect(failureOf(() => decode(encode(value, options), fewer))).toMatch(
        `unknown-name: decode: options.${name} has no`,
      );
    });

    test('are never looked up on a prototype', () => {
      const data = { ...encode(null), value: ['class', 'constructor', 1] };
      expect(failureOf(() => decode(data, options))).toMatch(/^unknown-name/);
    });

    test("carry what a type's decode throws as the cause", () => {
      const cause = new Error('no such sum');
      const refusing = {
        ...money,
        decode: jest.fn().mockImplementation(() => {
          throw cause;
        }),
      };
      expect(() => decode(encode(value[0], options), { types: { money: refusing } })).toThrow(
        expect.objectContaining({ constructor: CodecError, code: 'damaged', cause }),
      );
    });
  });

  describe('what cannot be stored is refused with its path', () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    test.each([
      ['a function', Math.abs],
      ['a symbol', Symbol('s')],
      ['a symbol key', { [Symbol('s')]: 1 }],
      ['an array hole', new Array(1)],
      ['an extra property', Object.assign([], { extra: 1 })],
      ['a subclass', new (class Stack extends Array {})()],
      ['a regular expression', /a/],
      ['a builder', ImmutableList.builder()],
      ['a cycle', cycle],
    ])('%s', (_, value) => {
      const state = { users: ImmutableMap.of([7, ImmutableList.of(0, value)]) };
      expect(failureOf(() => encode(state))).toMatch(/^unsupported: .*at path \['users', 7, 1/);
    });
  });
});

test.each([
  [() => parse(null as never), 'parse: text must be a string'],
  [() => encode(1, { types: {}, maxwork: 1 } as never), 'encode: options must be'],
  [() => encode(1, { formatVersion: '2' } as never), 'formatVersion must be'],
  [() => decode(1, { types: { a: {} } } as never), 'options.types.a.class'],
])('bad argument %# is a TypeError', (run, text) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(text);
});

test('version 1 is the default, and an unknown version is a RangeError', () => {
  expect([encode(1).version, encode(1, { formatVersion: 2 }).version]).toEqual([1, 2]);
  expect(() => encode(1, { formatVersion: 3 } as never)).toThrow(RangeError);
});
