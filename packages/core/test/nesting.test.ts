import { compare, equals, hash, structuralComparer, tuple } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';
import { ImmutableStack } from '@keepsake/stack';

const LIMIT = /cyclic or exceeds the nesting limit of 1000/;

function nest(wrap, levels) {
  let value = 0;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

function expectLimit(wrap, operation, expected): void {
  const run = (levels) => operation(nest(wrap, levels), nest(wrap, levels));
  expect(() => run(1001)).toThrow(LIMIT);
  // Coming second, this also shows that the failure reset the count.
  expect(run(1000)).toBe(expected);
}

const values = {
  lists: (x) => ImmutableList.of(x),
  tuples: (x) => tuple(x),
  stacks: (x) => ImmutableStack.of(x),
  'map values': (x) => ImmutableMap.of([1, x]),
};
const keys = { sets: (x) => ImmutableSet.of(x), 'map keys': (x) => ImmutableMap.of([x, 1]) };
const natives = {
  arrays: (x) => [x],
  objects: (x) => ({ x }),
  'native maps': (x) => new Map([[1, x]]),
};

test.each(Object.entries({ ...values, ...keys }))(
  'equals follows exactly 1,000 levels of %s',
  (_, wrap) => {
    expectLimit(wrap, equals, true);
  },
);

// Keys are left out: each is hashed as it is stored, and a cached hash is not followed again.
test.each(Object.entries(values))('hash follows exactly 1,000 levels of %s', (_, wrap) => {
  expectLimit(wrap, (a, b) => hash(a) === hash(b), true);
});

test.each(Object.entries({ ...values, ...natives, sets: keys.sets }))(
  'structuralComparer follows exactly 1,000 levels of %s',
  (_, wrap) => {
    expectLimit(wrap, structuralComparer.equals, true);
    expectLimit(wrap, (a, b) => structuralComparer.hash(a) === structuralComparer.hash(b), true);
  },
);

test.each([values.lists, values.tuples, natives.arrays])(
  'compare follows exactly 1,000 levels of sequence %#',
  (wrap) => {
    expectLimit(wrap, compare, 0);
  },
);

test('a cycle is a RangeError that names the limit', () => {
  const loop = () => {
    const array: unknown[] = [];
    array.push(ImmutableList.of(array));
    return array;
  };
  const knot = () => {
    const self = {
      equals: (other) => equals(tuple(self), tuple(other)),
      hashCode: () => hash(tuple(self)),
    };
    return self;
  };
  for (const run of [
    () => structuralComparer.equals(loop(), loop()),
    () => structuralComparer.hash(loop()),
    () => compare(loop(), loop()),
    () => equals(knot(), knot()),
    () => hash(knot()),
  ]) {
    expect(run).toThrow(RangeError);
    expect(run).toThrow(LIMIT);
  }
});
