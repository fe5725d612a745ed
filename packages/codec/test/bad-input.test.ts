import fc from 'fast-check';
import { decode, parse } from '@keepsake/codec';
import { ImmutableList, Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { histories, states } from '../../../test/support/states';
import { failureOf, VERSIONS, writersOf } from './support';

const timelines = histories.map(([first, ...rest]) =>
  rest.reduce((past, next) => past.commit(next), Timeline.of(first)),
);
describe.each(VERSIONS)('version %i', (version) => {
  const { encode, stringify } = writersOf(version);

  const texts = fc.oneof(states, timelines).map((value) => stringify(value));
  const failureOn = (value) => failureOf(() => decode({ ...encode(null), value }));

  test('text that is cut off anywhere says so', () => {
    fc.assert(
      fc.property(texts, fc.nat(), (text, n) => {
        expect(failureOf(() => parse(text.slice(0, n % text.length)))).toMatch(/^truncated/);
      }),
      { numRuns: 300 },
    );
  });

  test("mutated text gives a value or the codec's own error", () => {
    const outcomes = new Set();
    fc.assert(
      fc.property(
        texts,
        fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 8 }),
        (text, swaps) => {
          const tokens = text.match(/"(?:[^"\\]|\\.)*"|[\w.-]+|./g)!;
          for (const [to, from] of swaps) {
            const mutated = tokens.with(to % tokens.length, tokens[from % tokens.length]).join('');
            outcomes.add(failureOf(() => parse(mutated)).split(':')[0]);
          }
        },
      ),
      { numRuns: 400 },
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['none', 'damaged']));
  });

  test('a newer version is told from damage', () => {
    expect(failureOf(() => decode({ ...encode(1), version: 3 }))).toMatch(/^newer-version/);
    expect(failureOf(() => decode({ ...encode(1), version: '1' }))).toMatch(/^damaged/);
    expect(failureOf(() => parse('{"a": 1}'))).toMatch(/^damaged/);
    expect(failureOf(() => parse(`${stringify(1)}}`))).toMatch(/^damaged/);
  });

  test.each([
    [{ a: 1 }],
    [['Function', 'return 1']],
    [['ref', 0]],
    [['{}', 'a']],
    [['{}', 1, 1]],
    [['ImmutableSet', 'default', 1, 1]],
    [['ImmutableSet', 'natural']],
    [['ImmutableSortedSet', 'natural', ['{}'], ['{}']]],
    [['Record', 'with', 1]],
    [['bigint', '0x1']],
    [['Date', 1.5]],
    [['Uint16Array', 'AA==']],
    [['Uint8Array', 2 ** 31]],
    [['Timeline', null, 1, null, ['=', [], 1]]],
    [['Timeline', null, 0, null, ['=', [], ['{}']], null, ['+', ['__proto__', 'polluted'], 1]]],
    [['Timeline', null, 0, null, ['=', [], ['[]']], null, ['~', [0], 2 ** 30]]],
  ])('%j is damaged', (value) => {
    expect(failureOn(value)).toMatch(/^damaged/);
  });

  describe('limits', () => {
    const nest = (levels, wrap) => range(levels).reduce(wrap, 0);

    test('1,000 levels are stored, and one more is refused both ways', () => {
      expect(failureOf(() => parse(stringify(nest(1000, (x) => ImmutableList.of(x)))))).toBe(
        'none',
      );
      expect(failureOf(() => encode(nest(1001, (x) => [x])))).toMatch(/^limit.*1000 levels/);
      expect(failureOn(nest(100_000, (x) => ['[]', x]))).toMatch(/^limit.*1000 levels/);
    });

    /** A value of 2^60 leaves, in which each level names the one below twice. */
    const doubled = (tag) =>
      range(60).reduce((below, i) => [tag, below, ['ref', i]], [tag, 1] as unknown[]);

    test('references may describe a vast value, but not a vast key', () => {
      expect(failureOn(doubled('[]'))).toBe('none');
      expect(failureOn(['ImmutableSet', 'structural', doubled('[]')])).toMatch(/^limit/);
      expect(failureOn(['ImmutableSortedSet', 'natural', doubled('Tuple')])).toMatch(/^limit/);
    });

    test('cloned data may not hold one array twice', () => {
      expect(failureOn(nest(60, (x) => ['[]', x, x]))).toMatch(/^damaged/);
    });

    test('short steps may not each copy a long array', () => {
      const steps = range(20_000).flatMap(() => [null, ['=', [0], 1]]);
      const first = ['=', [], ['[]', ...range(100_000)]];
      expect(
        failureOf(() =>
          decode(
            { ...encode(0), value: ['Timeline', null, 0, null, first, ...steps] },
            { maxWork: 1e6 },
          ),
        ),
      ).toMatch(/^limit.*maxWork/);
    });

    test('a copied property costs more than a copied item', () => {
      const fields = ['{}', ...range(1000).flatMap((n) => [`k${n}`, 0])];
      const steps = range(500).flatMap((n) => [null, ['=', ['k0'], n]]);
      const data = {
        ...encode(0),
        value: ['Timeline', null, 0, null, ['=', [], fields], ...steps],
      };
      expect(failureOf(() => decode(data, { maxWork: 1e6 }))).toMatch(/^limit/);
    });

    test('a list that shares its halves is refused before it is written out', () => {
      const list = range(30).reduce((half) => half.concat(half), ImmutableList.of(1));
      expect(failureOf(() => encode(list))).toMatch(/^limit.*maxWork/);
    });
  });
});
