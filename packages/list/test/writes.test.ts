import { compareBy, ignoreCaseComparer } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { check, doubled, range, withBuffers } from './support';

describe.each([
  ['ImmutableList', (list) => list],
  ['ImmutableListBuilder', (list) => list.toBuilder()],
])('%s', (kind, open) => {
  test.each([
    ['set', 2, (i) => [i, 0]],
    ['update', 2, (i) => [i, Number]],
    ['removeAt', 2, (i) => [i]],
    ['move', 2, (i) => [i, 0]],
    ['move', 2, (i) => [0, i]],
    ['insert', 3, (i) => [i, 0]],
    ['insertAll', 3, (i) => [i, []]],
    ['replaceRange', 3, (i) => [i, 3]],
    ['replaceRange', 3, (i) => [0, i]],
  ])('%s takes only an integer in 0..%i', (name, max, args) => {
    const subject = open(withBuffers(3));
    const call = (index) => () => subject[name](...args(index));
    for (const index of [-1, 0.5, NaN, Infinity, 2 ** 32]) expect(call(index)).toThrow(RangeError);
    for (const index of ['1', null, undefined, 1n]) expect(call(index)).toThrow(TypeError);
    expect(call(max + 1)).toThrow(
      new RegExp(`^${kind}.${name}: \\w+ ${max + 1} is out of range 0..${max}$`),
    );
    check(subject, range(3));
  });

  test('refuses a backward range, and items that are not iterable', () => {
    const subject = open(withBuffers(3));
    expect(() => subject.replaceRange(2, 1)).toThrow('end 1 is out of range 2..3');
    expect(() => subject.insertAll(0, 5)).toThrow('insertAll: items must be iterable, got 5');
  });

  test('grows to 2^31 - 1 items and no further', () => {
    const half = doubled(24);
    expect(() => half.concat(half)).toThrow(RangeError);
    const full = open(half.concat(half.pop()));
    expect([full.size, full.last(), full.get(2 ** 30 + 5)]).toEqual([2 ** 31 - 1, 62, 5]);
    for (const grow of [
      () => full.push(1),
      () => full.push(1, 2),
      () => full.unshift(1),
      () => full.insert(9, 1),
      () => full.splice(9, 1, 1, 2),
      () => full.insertAll(9, half),
    ]) {
      expect(grow).toThrow(/limit of 2147483647/);
    }
    expect(full.move(2 ** 31 - 2, 0).first()).toBe(62);
  });

  test('is unchanged by a callback or iterable that throws halfway', () => {
    const subject = open(withBuffers(300));
    const failing = () => {
      let calls = 0;
      return () => {
        if (++calls > 150) throw new Error('halfway');
        return 0;
      };
    };
    const next = failing();
    const items = { [Symbol.iterator]: () => ({ next: () => ({ value: next() }) }) };
    expect(() => subject.insertAll(7, items)).toThrow('halfway');
    expect(() => subject.update(7, next)).toThrow('halfway');
    expect(() => subject.sort(failing())).toThrow('halfway');
    expect(() => subject.remove(1, { equals: failing(), hash: Number })).toThrow('halfway');
    check(subject, range(300));
  });
});

test('an update that changes nothing returns the receiver', () => {
  const list = withBuffers(200).push(NaN);
  const results = [
    list.set(200, NaN),
    list.push(),
    list.unshift(),
    list.concat([], ImmutableList.empty()),
    list.slice(),
    list.splice(3, 1, 3),
    list.replaceRange(0, 150, list.slice(0, 150)),
    list.move(4, 4),
    list.remove(-1),
    list.sort(),
    list.map((x) => x),
    list.filter(() => true),
    list.flatMap((x) => [x]),
    list.edit((b) => b.set(1, 1).replaceRange(2, 3, [2])),
    ImmutableList.from(list),
  ];
  expect(results.findIndex((result) => result !== list)).toBe(-1);
  const empty = ImmutableList.of(1).pop();
  for (const name of ['pop', 'shift', 'clear', 'reverse']) expect(empty[name]()).toBe(empty);
  expect(list.set(0, -0).first()).toBe(-0);
});

test('no array is adopted or handed out', () => {
  const source = [1, 2];
  const lists = [
    ImmutableList.from(source),
    ImmutableList.empty<number>().concat(source),
    ImmutableList.builder<number>().insertAll(0, source).seal(),
  ];
  source.fill(0);
  for (const list of lists) {
    list.toArray().fill(0);
    list.diff([])[0].removed.fill(0);
    check(list, [1, 2]);
  }
});

test('sort is stable, and shows undefined to the comparator', () => {
  check(ImmutableList.of('bb', 'c', 'aa', 'a').sort(compareBy((s) => s.length)), [
    'c',
    'a',
    'bb',
    'aa',
  ]);
  check(ImmutableList.of(10, undefined, 9, null).sort(), [undefined, null, 9, 10]);
});

test('flatMap flattens iterables but not strings', () => {
  check(
    ImmutableList.of<unknown>('ab', new Set([1]), ImmutableList.of(2, 3)).flatMap((x) => x),
    ['ab', 1, 2, 3],
  );
});

test('remove drops only the first match under a comparer', () => {
  check(ImmutableList.of('b', 'A', 'a').remove('a', ignoreCaseComparer), ['b', 'a']);
});

test('a callback may use the list that calls it', () => {
  const list = withBuffers(200);
  check(
    list.map((item, i) =>
      list
        .removeAt(i)
        .unshift(item + 1)
        .get(0),
    ),
    range(200, 1),
  );
  check(list, range(200));
});

describe('a builder', () => {
  test('is iterated as it was when the iterator was made', () => {
    const builder = withBuffers(100).toBuilder().set(0, -1);
    const iterator = builder.values();
    builder.forEach((_, i) => builder.set(i, i).push(100 + i));
    check(builder, range(200));
    builder.clear();
    expect([...iterator]).toEqual([-1, ...range(99, 1)]);
    check(builder, []);
  });

  test('can be inserted into itself', () => {
    const builder = ImmutableList.builder<number>().push(1, 2);
    check(builder.insertAll(1, builder), [1, 1, 2, 2]);
  });

  test('refuses a sort whose comparator writes to it, and keeps that write', () => {
    const builder = ImmutableList.of(2, 1).toBuilder();
    expect(() => builder.sort((a, b) => (builder.set(0, 9), a - b))).toThrow(
      /wrote to the builder/,
    );
    check(builder, [9, 1]);
  });
});
