// Whatever the input, reading gives a value or a CodecError, at a cost that its size bounds.
import { decode, parse, stringify } from '@keepsake/codec';
import { Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { logOf } from './log';
import { failureOf } from './support';
import { picker, tableStates } from './tables';

const RUNS = Number(process.env.KEEPSAKE_RUNS ?? 15);

const PARTS =
  `0 1 2 -1 -2 3 1.5 1e9 4294967295 null true {} "" "__proto__" "length" "1000" "T" "k" "<"
  "=" "+" "-" "~" "." "at" "ref" "{}" "[]" "Map" "Set" "Tuple" "Record" "Timeline" "ImmutableSet"
  "structural" [] [0] [1] [-1] [[]] [["a","a"],1,2] [["__proto__"],[0]] ["."] ["ref",0] ["at",0,0]
  ["at",1,0] ["k",0,1] ["<",0] ["T",[],null,0,["k",0,1]] ["=",[],["at",0,0]]`.split(/\s+/);

/** `text` with up to three items replaced, added, removed, repeated or moved. */
function mutate(text: string, pick, rootOf = (json) => json): string {
  const json = JSON.parse(text);
  const arraysIn = (node) => (Array.isArray(node) ? [node, ...node.flatMap(arraysIn)] : []);
  const arrays = arraysIn(rootOf(json));
  const any = (items) => items[pick(items.length || 1)];
  for (let count = pick(3); count >= 0; count--) {
    const array = any(arrays);
    const at = pick(array.length + 1);
    const part = pick(2) ? any(PARTS) : JSON.stringify(any(any(arrays)) ?? 0);
    const action = pick(5);
    if (action === 0) array.splice(at, 1);
    else if (typeof array[at] === 'number' && action < 3) array[at] = any([-array[at], pick(5)]);
    else array.splice(at, pick(2), JSON.parse(part));
  }
  return JSON.stringify(json);
}

/** A fault of the reader's own would show as one of the engine's errors, wrapped as damage. */
function outcomeOf(read: () => unknown): string {
  const failure = failureOf(read);
  expect(failure).not.toMatch(/Cannot read|Cannot set|is not a function|not iterable|call stack/);
  return failure.split(':')[0];
}

test('a mutated value is refused, or can be stored again', () => {
  const outcomes = new Set();
  for (const seed of range(RUNS)) {
    const pick = picker(seed);
    const text = stringify(tableStates(seed, 8, 3), { formatVersion: 2 });
    for (let i = 0; i < 50; i++) {
      const mutated = mutate(text, pick, (json) => json.value);
      const outcome = outcomeOf(() => parse(mutated));
      if (outcome === 'none') stringify(parse(mutated));
      outcomes.add(outcome);
    }
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['none', 'damaged']));
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('a mutated record is refused or replayed, and never alters the snapshot', () => {
  const outcomes = new Set();
  for (const seed of range(RUNS)) {
    const pick = picker(seed);
    const [first, ...rest] = tableStates(seed, 6, 3);
    const writer = logOf(first);
    const texts = rest.map((state) => writer.write(state).text);
    for (let i = 0; i < 50; i++) {
      const log = logOf(first);
      const snapshot = log.state;
      const before = stringify(snapshot);
      const at = pick(texts.length);
      const outcome = outcomeOf(() => texts.with(at, mutate(texts[at], pick)).forEach(log.read));
      if (outcome === 'none') stringify(log.state); // It would refuse a cycle.
      expect(stringify(snapshot)).toBe(before);
      outcomes.add(outcome);
    }
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['none', 'damaged']));
});

describe('crafted values', () => {
  const read = (value) => decode({ format: 'keepsake', version: 2, value }, { maxWork: 1e6 });
  const failureOn = (value) => failureOf(() => read(value));
  const wide = () => [range(2000).map((n) => `f${n}`), ...range(2000)];

  test.each([
    [[1]],
    [[0, [['a'], 1], [1]]],
    [[0, [['a'], 1], [1, 1, 1]]],
    [[0, [['a'], 1], [1.5, 1]]],
    [[0, [['a'], 1], [-1, 1]]],
    [[['a', 'a'], 1, 2]],
    [[[1], 1]],
    [['Map', 1, [['a'], 1], [-1, 1]]],
    [['Map', 1, [['a'], 1], [-1, null]]],
    [['Map', 1, [['a'], 1], [-1, 2, 1]]],
    [['{}', 'a', [['a'], 1], [-1, 2]]],
    [['Timeline', null, 0, null, ['T', [], null, 0, null]]],
    [['Timeline', null, 0, null, ['k', 0, 1]]],
  ])('%j is damaged', (value) => {
    expect(failureOn(value)).toMatch(/^damaged/);
  });

  test('version 1 has no shapes', () => {
    const data = { format: 'keepsake', version: 1, value: [0, 1] };
    expect(failureOf(() => decode(data))).toMatch(/^damaged/);
  });

  test('a short row cannot use a wide shape', () => {
    expect(failureOn([0, wide(), [1, 0]])).toMatch(/^damaged/);
    expect(failureOn(['Map', 0, wide(), [-1, 1]])).toMatch(/^damaged/);
  });

  test('keys pay for the long names that their shape gives them', () => {
    const keys = range(2000).map((n) => [1, n]);
    const first = [['n'.repeat(100_000)], -1];
    expect(failureOn(['ImmutableSet', 'structural', first, ...keys])).toMatch(/^limit/);
  });

  test('shapes nest no deeper, and make no vaster key, than tags do', () => {
    const deep = range(5000).reduce((inner) => [1, inner], 0 as unknown);
    expect(failureOn([['a'], deep])).toMatch(/^limit.*1000 levels/);
    const doubled = range(60).reduce((below, i) => [0, below, ['ref', i]], [0] as unknown[]);
    expect(failureOn(['ImmutableSet', 'structural', doubled])).toMatch(/^limit/);
  });

  test.each([
    ['a shape', () => [1, 0]],
    ['its names', () => ['{}', '1000', 0]],
  ])("a field called '1000' takes no room for a thousand, in a row with %s", (_, row) => {
    const value = [0, [['1000'], 0], ...range(30_000).map(row)];
    const before = process.memoryUsage().heapUsed;
    const rows = read(value) as object[];
    // As arrays, they would take over 300 MB.
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(100e6);
    expect(rows.at(-1)).toEqual({ 1000: 0 });
  });
});

describe('crafted records', () => {
  const repeat = (count, ...changes) => JSON.stringify(range(count).flatMap(() => changes));
  const failureOn = (state, text, times = 1) => {
    const log = logOf(state, { maxWork: 1e5 });
    return failureOf(() => range(times).forEach(() => log.read(text)));
  };

  test('references cannot force a copy for each short change', () => {
    const state = { items: range(20_000), other: 0 };
    const text = repeat(1, ['=', ['items', 0], 1], ['.'], ['=', ['other'], ['at', 0, 0, 'items']]);
    expect(failureOn(state, text)).toBe('none');
    expect(failureOn(state, text, 5000)).toMatch(/^limit/);
  });

  test('short steps cannot each copy a long array', () => {
    const step = ['T', [], null, 0, null, ['<', 0], ['=', [0], 1]];
    expect(failureOn(Timeline.of(range(20_000)), repeat(5000, step))).toMatch(/^limit/);
  });

  test('short splices cannot each shift a long array', () => {
    expect(failureOn(range(20_000), repeat(20_000, ['~', [0], 0, 1]))).toMatch(/^limit/);
  });

  test('keeping steps shares them, however often it is done', () => {
    const history = range(5000).reduce((past, n) => past.commit(n), Timeline.of(-1));
    const keep = ['T', [], null, 0, ['k', 0, 2500], ['k', 2500, 2501]];
    expect(failureOn(history, repeat(2000, keep))).toBe('none');
  });

  test('changes to timelines nest no deeper than values', () => {
    const inner = range(1500).reduce((below) => ['T', [], null, 0, null, ['<', 0], below], [
      '.',
    ] as unknown[]);
    const nested = JSON.stringify([inner]).replaceAll(
      '["<",0]',
      '["=",[],["Timeline",null,0,null]]',
    );
    expect(failureOn(Timeline.of(0), nested)).toMatch(/^limit/);
  });
});
