import { inspect } from 'node:util';
import { defaultComparer } from '@keepsake/core';
import { ImmutableStack } from '@keepsake/stack';
import fc from 'fast-check';
import { assertItems, assertSame, range } from '../../avl/test/arrays';

// The arrays start at the top.
const changes = {
  push: (items, argument) => [argument, ...items],
  pushAll: (items, argument) => [...argument.toReversed(), ...items],
  pop: (items) => items.slice(1),
  reverse: (items) => items.toReversed(),
  clear: () => [],
};

test('versions and a builder follow arrays', () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(changes)),
    fc.nat(),
    fc.array(fc.constantFrom(1, 2, NaN, undefined)),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 30 }), (steps) => {
      const versions: [ImmutableStack<unknown>, unknown[]][] = [[ImmutableStack.empty(), []]];
      const builder = ImmutableStack.builder();
      let built: unknown[] = [];
      for (const [name, pick, argument] of steps) {
        const [stack, items] = versions[pick % versions.length];
        versions.push([stack[name](argument), changes[name](items, argument)]);
        assertSame(
          builder[name](argument),
          name === 'pop' ? built[0] : name === 'clear' ? undefined : builder,
        );
        built = changes[name](built, argument);
        assertItems([builder.size, builder.peek(), ...builder], [built.length, built[0], ...built]);
        versions.push([builder.seal(), built]);
      }
      for (const [stack, items] of versions) {
        assertItems([stack.size, stack.peek(), ...stack], [items.length, items[0], ...items]);
        assertSame(ImmutableStack.from(items).equals(stack), true);
        assertSame(ImmutableStack.of(...items).hashCode(), stack.hashCode());
      }
    }),
    { numRuns: 40 },
  );
});

test('an update that changes nothing returns the receiver', () => {
  const stack = ImmutableStack.of(1, 2, 1);
  for (const same of [
    stack.pushAll([]),
    stack.reverse(),
    stack.push(3).pop(),
    stack.edit(() => {}),
    ImmutableStack.from(stack),
  ])
    expect(same).toBe(stack);
  expect(stack.clear().pop()).toBe(stack.clear());
});

test("equals stops at the shared rest, unless the comparer is the caller's", () => {
  const rest = ImmutableStack.from(range(10));
  const equals = jest.fn(Object.is);
  expect(rest.push(1).equals(rest.push(1), { ...defaultComparer, equals })).toBe(true);
  expect(equals).toHaveBeenCalledTimes(11);
  const top = jest.fn();
  Object.defineProperty(rest, 'top', { get: top });
  expect([1, 2].map((item) => rest.push(1).equals(rest.push(item)))).toEqual([true, false]);
  expect(top).not.toHaveBeenCalled();
});

test('a builder is iterated as it was, and survives an iterable that throws', () => {
  const builder = ImmutableStack.of(1, 2).toBuilder();
  builder.forEach((item) => builder.push(item));
  function* failing() {
    yield 9;
    throw new Error('halfway');
  }
  expect(() => builder.pushAll(failing())).toThrow('halfway');
  expect(builder.toArray()).toEqual([2, 1, 1, 2]);
  expect(ImmutableStack.is(builder)).toBe(false);
});

test('a million items are hashed, compared and printed without recursion', () => {
  const items = new Array(1_000_000).fill(7);
  const [a, b] = [items, items].map(ImmutableStack.from);
  expect(a.equals(b)).toBe(true);
  expect(a.hashCode()).toBe(b.hashCode());
  for (const text of [String(a), inspect(a)]) {
    expect(text).toMatch(/^ImmutableStack\(1000000\) \[\s*7, 7/);
    expect(text.length).toBeLessThan(1000);
  }
});
