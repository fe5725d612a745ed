import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as peer from 'fast-json-patch';
import * as keepsake from '@keepsake/collections';
import { range } from '../../../test/support/range';

const { applyJsonPatch, toJsonPatch, fromPlain, toPlain, record, tuple } = keepsake;
const { ImmutableList, ImmutableMap, ImmutableSet } = keepsake;

const SEQUENCES = ['ImmutableList', 'ImmutableArray', 'ImmutableStack', 'ImmutableQueue'];
const MAPS = ['ImmutableMap', 'ImmutableOrderedMap', 'ImmutableSortedMap', 'FrozenMap'];
const jsonOf = (value) => JSON.parse(JSON.stringify(toPlain(value)));

/** `json` in containers whose kinds depend on `seed` and their depth. */
function dressed(json, seed) {
  if (typeof json !== 'object' || json === null) return json;
  const entries = Object.entries(json).map(([key, child]) => [key, dressed(child, seed >> 2)]);
  if (!Array.isArray(json))
    return keepsake[MAPS[seed % 5]]?.from(entries) ?? Object.fromEntries(entries);
  const items = entries.map(([, item]) => item);
  return keepsake[SEQUENCES[seed % 5]]?.from(items) ?? items;
}

const { document } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1, 2.5, 'a', ''),
    tie('array'),
    tie('document'),
  ),
  array: fc.array(tie('value'), { maxLength: 6 }),
  document: fc.dictionary(
    fc.constantFrom('a', 'b', '', '0', '-', '~1', 'x/y', 'length'),
    tie('value'),
    { noNullPrototype: true },
  ),
}));

describe('beside fast-json-patch', () => {
  const cases = (check) =>
    fc.assert(fc.property(document, document, fc.nat(), check), { numRuns: 1500 });

  test('it applies ours, and so do we', () =>
    cases((before, after, seed) => {
      const patch = toJsonPatch(dressed(before, seed), dressed(after, seed));
      expect(peer.applyPatch(jsonOf(before), jsonOf(patch), true).newDocument).toEqual(after);
      expect(jsonOf(applyJsonPatch(dressed(before, seed), patch))).toEqual(after);
    }));

  test('we apply its, tests included, and alter nothing', () =>
    cases((before, after, seed) => {
      const state = dressed(before, seed);
      const result = applyJsonPatch(state, peer.compare(before as object, after as object, true));
      expect(jsonOf(result)).toEqual(after);
      expect(result.constructor).toBe(state.constructor);
      expect(jsonOf(state)).toEqual(before);
    }));

  test('random operations of every kind give what it gives', () => {
    const pointers = (json, at = '') =>
      typeof json !== 'object' || json === null
        ? [at]
        : [
            at,
            ...Object.keys(json).flatMap((key) =>
              pointers(json[key], `${at}/${peer.escapePathComponent(key)}`),
            ),
          ];
    const steps = fc.array(
      fc.tuple(
        fc.constantFrom('add', 'remove', 'replace', 'move', 'copy', 'test'),
        fc.nat(),
        fc.nat(),
      ),
      { minLength: 12 },
    );
    let applied = 0;
    fc.assert(
      fc.property(document, steps, fc.nat(), (before, steps, seed) => {
        let expected = jsonOf({ a: before, list: [1, [2, { c: 3 }]] });
        const state = dressed(expected, seed);
        const patch = steps.flatMap(([op, i, j]) => {
          const places = pointers(expected).slice(1);
          const [path, from] = [places[i % places.length], places[j % places.length]];
          // Moving out of a sequence shifts the target, which the peer does not check.
          if (!path || (op === 'move' && (path.startsWith(from) || /\/\d+$/.test(from)))) return [];
          const value = op === 'test' ? jsonOf(peer.getValueByPointer(expected, path)) : [{ i }];
          const operation = { op, path, from, value };
          expected = jsonOf(
            peer.applyOperation(expected, jsonOf(operation), true, false).newDocument,
          );
          return [operation];
        });
        applied += patch.length;
        expect(jsonOf(applyJsonPatch(state, patch))).toEqual(expected);
      }),
      { numRuns: 500 },
    );
    expect(applied).toBeGreaterThan(2000);
  });
});

const folder = process.env.KEEPSAKE_JSON_PATCH;
if (!folder) {
  test.skip('the RFC 6902 cases: skipped because KEEPSAKE_JSON_PATCH is unset', () => {});
} else {
  const cases = JSON.parse(readFileSync(join(folder, 'spec_tests.json'), 'utf8'));
  test.each(cases.filter(({ disabled }) => !disabled))('RFC 6902: $comment', (example) => {
    for (const seed of range(25)) {
      const run = () => jsonOf(applyJsonPatch(dressed(example.doc, seed), example.patch));
      if ('error' in example) expect(run).toThrow(/^applyJsonPatch: operation \d/);
      else expect(run()).toEqual(example.expected);
    }
  });
}

describe('toJsonPatch', () => {
  test('names only what changed, with escaped keys and dates as text', () => {
    const before = {
      byId: ImmutableMap.of(['a/b~', record({ due: new Date(0), n: 1 })]),
      pair: tuple(1, 2),
    };
    const after = {
      pair: tuple(1, 3),
      byId: before.byId.set('a/b~', record({ due: new Date(1), n: 1 })),
    };
    expect(toJsonPatch(before, after)).toEqual([
      { op: 'replace', path: '/pair/1', value: 3 },
      { op: 'replace', path: '/byId/a~1b~0/due', value: '1970-01-01T00:00:00.001Z' },
    ]);
  });

  test('replaces a set, and a map with any key that is no string, whole', () => {
    const words = ImmutableMap.from<unknown, number>(range(100).map((i) => [`k${i}`, i]));
    const mixed = words.set(5, 5);
    for (const [before, after] of [
      [words, mixed],
      [mixed, words],
      [mixed, mixed.set('k1', 0)],
      [ImmutableSet.of(1), ImmutableSet.of(2)],
    ])
      expect(toJsonPatch(before, after)).toEqual([
        { op: 'replace', path: '', value: toPlain(after) },
      ]);
    expect(toJsonPatch(ImmutableSet.of(1), ImmutableSet.of(1))).toEqual([]);
  });

  test('follows a key to another spelling', () => {
    const before = ImmutableMap.from([['a', 1]], { comparer: keepsake.ignoreCaseComparer });
    const patch = toJsonPatch(before, before.delete('a').set('A', 1));
    expect([...applyJsonPatch(before, patch)]).toEqual([['A', 1]]);
  });

  test('reads no shared entity, and checks the keys of a line of versions once', () => {
    let reads = 0;
    const entity = () => ({
      get n() {
        return ++reads;
      },
    });
    let state = ImmutableMap.from(range(1000).map((i) => [`k${i}`, entity()]));
    const scans = jest.spyOn(Object.getPrototypeOf(state), 'reduce');
    for (const i of range(5))
      expect(toJsonPatch(state, (state = state.set(`new${i}`, { n: 0 })))).toHaveLength(1);
    expect([reads, scans.mock.calls.length]).toEqual([0, 1]);
    scans.mockRestore();
  });

  test.each([
    undefined,
    NaN,
    Infinity,
    1n,
    Symbol('s'),
    () => 1,
    new Map(),
    new Date(NaN),
    new Uint8Array(1),
    { [Symbol('k')]: 1 },
  ])('refuses %p, with its pointer', (value) => {
    expect(() => toJsonPatch<unknown>({ a: [] }, { a: [ImmutableMap.of(['b', value])] })).toThrow(
      /^toJsonPatch: JSON cannot hold .*, at '\/a\/0\/b'$/,
    );
    expect(() => toJsonPatch<unknown>({}, { b: value })).toThrow("at '/b'");
  });

  test('refuses a cycle', () => {
    const [a, b] = [{}, {}].map((o) => Object.assign(o, { o }));
    expect(() => toJsonPatch(a, b)).toThrow('nesting limit');
  });
});

describe('applyJsonPatch', () => {
  const state = Object.freeze({
    list: ImmutableList.of(1, 2),
    plain: Object.freeze({ a: 1 }),
    point: record({ x: 1 }),
    set: ImmutableSet.of('a'),
    byNumber: ImmutableMap.of([1, 'a']),
  });

  test('keeps kinds, shares the rest, and gives the state itself if nothing changes', () => {
    const result = applyJsonPatch(state, [
      { op: 'move', from: '/list/0', path: '/list/-' },
      { op: 'replace', path: '/point/x', value: 2 },
    ]);
    expect(
      result.list.equals(ImmutableList.of(2, 1)) && result.point.equals(record({ x: 2 })),
    ).toBe(true);
    expect(result.plain).toBe(state.plain);
    expect(
      applyJsonPatch(state, [
        { op: 'test', path: '/set', value: ['a'] },
        { op: 'replace', path: '/plain/a', value: 1 },
      ]),
    ).toBe(state);
  });

  test.each([
    [null, 'must be an object'],
    [{ op: 'toString', path: '' }, 'op must be one of'],
    [{ op: 'add', path: 'list', value: 1 }, 'path must be a JSON Pointer'],
    [{ op: 'add', path: '/~2', value: 1 }, 'path must be a JSON Pointer'],
    [{ op: 'copy', path: '/b' }, 'from must be a JSON Pointer'],
    [{ op: 'add', path: '/b' }, 'no value'],
    ...['4', '01', '-1', '1e0', '', 'length'].map((index) => [
      { op: 'add', path: `/list/${index}`, value: 1 },
      'is no index among 3 items',
    ]),
    [{ op: 'remove', path: '/list/-' }, 'is no index'],
    [{ op: 'remove', path: '' }, 'whole state'],
    [{ op: 'replace', path: '/b', value: 1 }, "no member 'b'"],
    [{ op: 'test', path: '/plain/a', value: '1' }, "expected '1', found 1"],
    [{ op: 'move', from: '/plain', path: '/plain/b' }, 'into itself'],
    [{ op: 'add', path: '/point/y', value: 1 }, 'keeps its shape'],
    [{ op: 'add', path: '/set/0', value: 1 }, 'cannot lead into'],
    [{ op: 'add', path: '/byNumber/1', value: 1 }, 'cannot lead into'],
    [{ op: 'add', path: '/__proto__/polluted', value: 1 }, "no member '__proto__'"],
    [{ op: 'add', path: '/constructor/prototype/polluted', value: 1 }, "no member 'constructor'"],
    [{ op: 'copy', from: '/list/constructor', path: '/b' }, 'is no index'],
    [
      { op: 'add', path: '/b', value: JSON.parse('['.repeat(5000) + ']'.repeat(5000)) },
      'nesting limit',
    ],
    [{ op: 'remove', path: '/a'.repeat(100_000) }, 'nesting limit'],
  ])('refuses operation %#, and names it', (operation, cause) => {
    const run = () => applyJsonPatch(state, [{ op: 'add', path: '/list/-', value: 3 }, operation]);
    expect(run).toThrow(cause);
    expect(run).toThrow(
      `applyJsonPatch: operation 1${operation ? ` ('${operation.op}' at '${operation.path.slice(0, 40)}` : ':'}`,
    );
    expect([state.list.size, {}['polluted']]).toEqual([2, undefined]);
  });

  test('takes long patches that append between writes, or test every row of a queue', () => {
    const pair = (i) => [
      { op: 'replace', path: `/0/${i}`, value: -1 },
      { op: 'add', path: '/-', value: i },
    ];
    expect(applyJsonPatch([range(5000)], range(5000).flatMap(pair))).toHaveLength(5001);
    const queue = keepsake.ImmutableQueue.from(range(5000).map((v) => ({ v })));
    const tests = range(5000).map((i) => ({ op: 'test', path: `/queue/${i}/v`, value: i }));
    expect(applyJsonPatch({ queue }, tests).queue).toBe(queue);
  });

  test('shows a long pointer whole', () => {
    const path = `/${'a'.repeat(200)}/title`;
    expect(() => applyJsonPatch({}, [{ op: 'remove', path }])).toThrow(path);
  });

  test('takes __proto__ as only a key', () => {
    const result = applyJsonPatch({}, [
      { op: 'add', path: '/__proto__', value: {} },
      { op: 'add', path: '/__proto__/a', value: 1 },
    ]);
    expect([JSON.stringify(result), Object.getPrototypeOf(result)]).toEqual([
      '{"__proto__":{"a":1}}',
      Object.prototype,
    ]);
  });

  test.each([[{ a: 1 }], [fromPlain({ a: 1 })], [{ a: 'x'.repeat(100_000) }]])(
    'refuses copies that keep doubling the state',
    (start) => {
      const patch = range(200).map((i) => ({ op: 'copy', from: '', path: `/${i}` }));
      expect(() => applyJsonPatch(start, patch)).toThrow(
        /operation \d\d? .*copies more than the limit/,
      );
    },
  );

  test('refuses nesting that is built up step by step', () => {
    const wrap = [
      { op: 'add', path: '/b', value: {} },
      { op: 'move', from: '/a', path: '/b/a' },
      { op: 'move', from: '/b', path: '/a' },
    ];
    expect(() =>
      applyJsonPatch(
        { a: 1 },
        range(1100).flatMap(() => wrap),
      ),
    ).toThrow('nesting limit');
  });

  test('copies a large array once for any number of writes, and refuses to do so again and again', () => {
    const large = { rows: [range(200_000)] };
    const write = (i) => ({ op: 'replace', path: `/rows/0/${i}`, value: -1 });
    expect(applyJsonPatch(large, range(5000).map(write)).rows[0][4999]).toBe(-1);
    const shuffle = range(5000).flatMap((i) => [
      write(i),
      { op: 'move', from: '/rows/0', path: '/rows/-' },
    ]);
    expect(() => applyJsonPatch(large, shuffle)).toThrow('more than the limit');
  });
});
