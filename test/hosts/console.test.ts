import { inspect } from 'node:util';
import { ImmutableList, ImmutableMap, record, Timeline, tuple } from '@keepsake/collections';
import { range } from '../support/range';

const wrappers: [string, (value: unknown) => unknown][] = [
  ['Record', (value) => record({ value })],
  ['Tuple', (value) => tuple(value)],
  ['Timeline', (value) => Timeline.of(value)],
  ['ImmutableList', (value) => ImmutableList.of(value)],
  ['ImmutableMap', (value) => ImmutableMap.of([1, value])],
];

describe.each(wrappers)('console.log of a %s', (name, wrap) => {
  test('shows what is inside as Node would', () => {
    expect(inspect(wrap(new RangeError('too far')))).toContain('RangeError: too far');
    expect(inspect(wrap(new URL('https://example.com/a')))).toContain("pathname: '/a'");
    expect(inspect(wrap('x'.repeat(2000)))).toContain('x'.repeat(2000));
    expect(inspect(wrap(7), { colors: true })).toContain(inspect(7, { colors: true }));
    expect(inspect(wrap(range(9)), { maxArrayLength: 2 })).toContain('7 more items');
  });

  test('goes as deep as it is asked', () => {
    const deep = range(12).reduce(wrap, 'bottom');
    expect(inspect(deep)).toContain(`[${name}]`);
    expect(inspect(deep, { depth: 10 })).not.toContain('bottom');
    for (const depth of [11, null]) expect(inspect(deep, { depth })).toContain('bottom');
  });

  test('ends at a cycle', () => {
    const box = { left: null, right: null } as Record<string, unknown>;
    box.left = box.right = wrap(box);
    expect(inspect(box.left, { depth: null })).toContain('[Circular]');
  });
});

test('maxArrayLength counts the items of a collection', () => {
  const list = ImmutableList.from(range(300));
  expect(inspect(list, { maxArrayLength: 2 })).toBe('ImmutableList(300) [ 0, 1 ] ... 298 more');
  expect(inspect(list, { maxArrayLength: null })).toContain('299');
});

test('toString names an error and a URL', () => {
  const shown = String(tuple(new Error('lost'), new URL('https://example.com')));
  expect(shown).toBe('Tuple(2) [Error: lost, https://example.com/]');
});
