// The rules that hold for every collection, run on each entry of kinds.ts.
import * as keepsake from '@keepsake/collections';
import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { range } from '../support/range';
import { kinds } from './kinds';

const { defaultComparer, equals, hash, structuralComparer, tuple } = keepsake;
const IteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const testIf = (condition) => (condition ? test : () => {});

/** The library as a second installed copy would give it. */
let secondCopy;
jest.isolateModules(() => (secondCopy = jest.requireActual('@keepsake/collections')));

/** Everything that can be reached from `root` through own properties. */
function reachable(root) {
  const objects = new Set([root]);
  for (const object of objects) {
    for (const key of Reflect.ownKeys(object)) {
      if (typeof object[key] === 'object' && object[key] !== null) objects.add(object[key]);
    }
  }
  return [...objects];
}

describe.each(kinds)('$name', (kind) => {
  const { name, shape, add, ignoreCase } = kind;
  const X = keepsake[name];
  const itemsOf = (values) => (shape === 'map' ? values.map((value, i) => [i, value]) : values);
  const make = (values, factory = X) => factory.from(itemsOf(values));
  const valuesOf = (source) => [...source].map((item) => (shape === 'map' ? item[1] : item));
  const ascending = (source) => valuesOf(source).sort((a, b) => a - b);
  const item = (n) => (shape === 'map' ? [n, n] : n);
  const keyed = (keys) => [...keys].map(item);
  const holdsObjects = !(kind.sorted && shape === 'set');
  const sizes = [0, 1, 3, 200];
  const callbackMethods = 'forEach map mapValues filter some every find reduce edit'
    .split(' ')
    .filter((method) => method in make([]));

  describe('creation', () => {
    test('from takes any iterable, and works detached', () => {
      const items = itemsOf([1, 2, 3]);
      const made = [items, new Set(items), items.values()].map(X.from);
      expect(made.map(ascending)).toEqual(Array(3).fill([1, 2, 3]));
    });

    testIf(add)('empty, of and builder work detached', () => {
      const { empty, of, builder } = X;
      expect(empty().equals(make([]))).toBe(true);
      expect(of(...itemsOf([1, 2])).equals(make([1, 2]))).toBe(true);
      expect(builder().seal().equals(make([]))).toBe(true);
    });

    test('from returns an argument of the same kind, and converts every other', () => {
      const collection = make([1, 2]);
      expect(X.from(collection)).toBe(collection);
      for (const other of kinds.filter((other) => other.shape !== 'map' || shape === 'map')) {
        const source = keepsake[other.name].from([item(1)]);
        expect(X.from(source).toArray()).toEqual([item(1)]);
      }
    });

    testIf(ignoreCase)('from inherits how keys compare, unless options say otherwise', () => {
      const source = X.from(keyed('a'), ignoreCase);
      expect(X.from(source).has('A')).toBe(true);
      expect(X.from(source, ignoreCase)).toBe(source);
      expect(X.from(X.from(keyed('aA')), ignoreCase).size).toBe(1);
      expect(X.from(secondCopy[name].from(keyed('a'), ignoreCase)).has('A')).toBe(true);
    });

    testIf(ignoreCase && add)('empty, builder and clear keep the options', () => {
      const cleared = X.from(keyed('b'), ignoreCase).clear();
      for (const target of [X.empty(ignoreCase), X.builder(ignoreCase), cleared]) {
        expect(add!(target, item('a')).has('A')).toBe(true);
      }
    });
  });

  testIf(shape === 'map' && add)(
    "merge keeps the receiver's key, and shows resolve the other",
    () => {
      const colliding = { comparer: { ...keepsake.ignoreCaseComparer, hash: () => 0 } };
      for (const options of kind.sorted ? [ignoreCase] : [ignoreCase, colliding]) {
        for (const other of [keyed('AB'), X.from(keyed('AB'), options)]) {
          const merged = X.from(keyed('ab'), options).merge(other, (_, __, key) => key);
          expect(merged.toObject()).toEqual({ a: 'A', b: 'B' });
        }
      }
    },
  );

  describe('reading', () => {
    test.each(sizes)('size, isEmpty, iteration, forEach and toArray agree on %i items', (size) => {
      const collection = make(range(size));
      const visited: unknown[] = [];
      collection.forEach((value) => visited.push(value));
      expect([collection.size, collection.isEmpty]).toEqual([size, size === 0]);
      expect(ascending(collection)).toEqual(range(size));
      expect(visited).toEqual(valuesOf(collection));
      expect(collection.toArray()).toEqual([...collection]);
    });

    testIf('reduce' in make([]))('reduce is shown what forEach is, in the same order', () => {
      const collection = make(range(200, 1000));
      const shown: unknown[] = [];
      collection.forEach((value, key) => shown.push([value, key]));
      expect(collection.reduce((all, value, key) => [...all, [value, key]], [])).toEqual(shown);
    });

    test('clear gives the empty collection', () => {
      expect(make([1]).clear().equals(X.empty())).toBe(true);
    });

    test('iterators inherit from the built-in prototype, and stay finished', () => {
      const collection = make([1]);
      for (const method of [Symbol.iterator, 'keys', 'values', 'entries']) {
        if (!(method in collection)) continue;
        const iterator = collection[method]();
        expect(Object.prototype.isPrototypeOf.call(IteratorPrototype, iterator)).toBe(true);
        expect([...iterator]).toHaveLength(1);
        expect(iterator.next()).toEqual({ done: true, value: undefined });
      }
    });
  });

  testIf(add)('an update that changes nothing returns the receiver', () => {
    for (const values of [[NaN], [undefined], range(200)]) {
      const collection = make(values);
      const noOps = [...kind.noOps!, (c) => c.edit(() => {}), (c) => c.toBuilder().seal()];
      if (collection.filter) noOps.push((c) => c.filter(() => true));
      const changing = noOps.filter((noOp) => noOp(collection, itemsOf(values)[0]) !== collection);
      expect(changing.map(String)).toEqual([]);
    }
    const empty = make([]);
    expect(empty.clear()).toBe(empty);
  });

  describe('values', () => {
    test('anything can be stored', () => {
      const objects = holdsObjects ? [{}, [], Symbol(), () => {}, Object.create(null)] : [];
      for (const value of [undefined, null, NaN, false, '', 1n, ...objects]) {
        const stored = valuesOf(make([value]));
        expect(stored).toHaveLength(1);
        expect(stored[0]).toBe(value);
      }
    });

    test.each([3, 64, 200])('no array of %i items is adopted or handed out', (size) => {
      const items = itemsOf(range(size));
      const collection = X.from(items);
      for (const array of [items, collection.toArray(), collection.toJSON()]) {
        if (shape === 'map') for (const entry of array) entry.fill(-1);
        array.fill(-1);
      }
      expect(ascending(collection)).toEqual(range(size));
    });
  });

  describe('equality', () => {
    testIf(add)('never depends on history', () => {
      const grown = keyed(range(200)).reduce((all, next) => add!(all, next), X.empty());
      const direct = X.from(grown.toArray());
      expect([grown.equals(direct), direct.equals(grown)]).toEqual([true, true]);
      expect(grown.hashCode()).toBe(direct.hashCode());
    });

    test('goes by contents, with value objects and NaN among them', () => {
      const [a, b] = range(2).map(() => make([tuple(1, 2), NaN]));
      expect(equals(a, b)).toBe(true);
      expect(hash(a)).toBe(hash(b));
      for (const other of [make([tuple(1, 3), NaN]), make([tuple(1, 2)])]) {
        expect([a.equals(other), other.equals(a)]).toEqual([false, false]);
        expect(a.hashCode()).not.toBe(other.hashCode());
      }
    });

    test(kind.ordered ? 'counts the order of insertion' : 'ignores the order of insertion', () => {
      expect(X.from(keyed([1, 33])).equals(X.from(keyed([33, 1])))).toBe(!kind.ordered);
    });

    test('needs the same kind', () => {
      const empty = make([]);
      const others = kinds.filter((k) => k !== kind).map((k) => keepsake[k.name].from([]));
      for (const other of [...others, [], new Map(), new Set(), tuple(), null, undefined]) {
        expect([empty.equals(other), X.is(other)]).toEqual([false, false]);
      }
    });

    testIf(ignoreCase && !kind.sorted)('needs the same key comparer, and goes by it', () => {
      const [lower, upper] = ['a', 'A'].map((key) =>
        X.from([shape === 'map' ? [key, 1] : key], ignoreCase),
      );
      const exact = X.from(lower, { comparer: defaultComparer });
      expect([lower.equals(exact), exact.equals(lower)]).toEqual([false, false]);
      expect(lower.equals(upper)).toBe(true);
      expect(lower.hashCode()).toBe(upper.hashCode());
    });

    testIf(shape !== 'set')('takes a comparer for items or values', () => {
      const [a, b] = range(2).map(() => make([{ id: 1 }]));
      expect([a.equals(b), a.equals(b, structuralComparer)]).toEqual([false, true]);
      expect(a.hashCode()).not.toBe(b.hashCode());
      expect(a.hashCode(structuralComparer)).toBe(b.hashCode(structuralComparer));
    });

    testIf(shape !== 'set')("shows a caller's comparer every item, shared or not", () => {
      const collection = make(range(200));
      const comparer = { equals: jest.fn(() => true), hash };
      expect(collection.equals(collection, comparer)).toBe(true);
      expect(comparer.equals).toHaveBeenCalledTimes(200);
    });

    testIf(holdsObjects)('caches the default hash', () => {
      const value = { equals: () => false, hashCode: jest.fn(() => 1) };
      const collection = make([value]);
      const code = collection.hashCode();
      value.hashCode.mockClear();
      expect(collection.hashCode()).toBe(code);
      expect(value.hashCode).not.toHaveBeenCalled();
    });

    test('holds across two installed copies, as does the guard', () => {
      const [ours, theirs] = [X, secondCopy[name]].map((factory) => make(range(200), factory));
      expect(theirs.constructor).not.toBe(ours.constructor);
      expect([X.is(ours), X.is(theirs)]).toEqual([true, true]);
      expect([ours.equals(theirs), theirs.equals(ours)]).toEqual([true, true]);
      expect(ours.hashCode()).toBe(theirs.hashCode());
      expect(X.from(theirs).equals(ours)).toBe(true);
      expect(make(range(200, 1)).equals(theirs)).toBe(false);
    });
  });

  (add ? describe : () => {})('a builder', () => {
    test('writes in place, and answers as the built-ins do', () => {
      const builder = X.builder();
      expect(add!(builder, item(1))).toBe(builder);
      expect([builder.size, builder.isEmpty, builder.toArray()]).toEqual([1, false, [item(1)]]);
      const [actual, expected] = kind.take!(builder, item(1));
      expect(actual).toBe(expected);
      expect(builder.isEmpty).toBe(true);
    });

    test('is no value', () => {
      const builder = X.builder();
      expect(['equals' in builder, 'hashCode' in builder]).toEqual([false, false]);
      expect([X.is(builder), X.empty().equals(builder)]).toEqual([false, false]);
    });

    test.each(sizes)('of %i items never alters its source, a seal or an iterator', (size) => {
      const source = make(range(size));
      const builder = source.toBuilder();
      const sealed = add!(builder, item(size)).seal();
      const iterator = add!(builder, item(size + 1))[Symbol.iterator]();
      add!(builder, item(size + 2));
      expect(ascending(builder)).toEqual(range(size + 3));
      builder.clear();
      expect([source, sealed, iterator, builder].map(ascending)).toEqual(
        [size, size + 1, size + 2, 0].map((count) => range(count)),
      );
    });

    test('that escapes from edit cannot alter the result', () => {
      let escaped;
      const edited = make([0]).edit((builder) => (escaped = add!(builder, item(1))));
      add!(escaped, item(2));
      expect(ascending(edited)).toEqual([0, 1]);
    });

    test('can be written from its own forEach', () => {
      const builder = make(range(100)).toBuilder();
      builder.forEach((value) => add!(builder, item(value + 100)));
      expect(ascending(builder)).toEqual(range(200));
    });
  });

  describe('errors', () => {
    test('a wrong type is a TypeError that names the method and what was expected', () => {
      const calls = [
        ['from', 'iterable', () => X.from(7)],
        ['equals', 'equals, hash', () => make([]).equals(make([]), 7)],
        ['hashCode', 'equals, hash', () => make([]).hashCode(7)],
        ...callbackMethods.map((method) => [method, 'a function', () => make([])[method](7)]),
      ];
      if (ignoreCase) calls.push(['from', 'compare', () => X.from([], '7')]);
      for (const [method, expected, call] of calls) {
        expect(call).toThrow(TypeError);
        expect(call).toThrow(new RegExp(`^${name}\\.${method}: .+ must be .*${expected}.*got '?7`));
      }
    });

    testIf(kind.outOfRange)('a wrong index is a RangeError that states the range', () => {
      const [call, message] = kind.outOfRange!;
      expect(() => call(make(range(3)))).toThrow(RangeError);
      expect(() => call(make(range(3)))).toThrow(message);
    });

    test.each(callbackMethods)('%s survives a callback that re-enters, then throws', (method) => {
      const collection = make(range(200));
      const failure = new Error('halfway');
      let calls = method === 'edit' ? 99 : 0;
      const callback = (first) => {
        if (++calls < 100) return method === 'every';
        collection[method](() => 0);
        add?.(method === 'edit' ? first : collection, item(-1));
        throw failure;
      };
      expect(() => collection[method](callback)).toThrow(failure);
      expect(ascending(collection)).toEqual(range(200));
    });
  });

  (holdsObjects ? describe : () => {})('limits', () => {
    const nest = (levels) => range(levels).reduce((inner) => make([inner]), 0);

    test('equality and hashing follow 1,000 levels', () => {
      expect(nest(1000).equals(nest(1000))).toBe(true);
      expect(nest(1000).hashCode()).toBe(nest(1000).hashCode());
    });

    test('one level more is a RangeError that states the limit', () => {
      const compare = () => nest(1001).equals(nest(1001));
      expect(compare).toThrow(RangeError);
      expect(compare).toThrow(/limit of 1,?000/);
      expect(nest(2).equals(nest(2))).toBe(true);
    });

    test('a cycle is a clear error', () => {
      const [a, b] = range(2).map(() => {
        const box = { self: null };
        return (box.self = make([box]));
      });
      expect(() => structuralComparer.hash(a)).toThrow(/cyclic/);
      expect(() => structuralComparer.equals(a, b)).toThrow(/cyclic/);
    });
  });

  describe('display', () => {
    describe.each([
      ['toString', String],
      ['console.log', (value) => inspect(value, { depth: null })],
    ])('%s', (_, show) => {
      test('shows the kind, the size and the contents, and no nodes', () => {
        const contents = shape === 'map' ? "{0=>'a'}" : "['a']";
        expect(show(make(['a'])).replaceAll(' ', '')).toBe(`${name}(1)${contents}`);
      });

      test('is bounded', () => {
        const text = show(make(range(5000)));
        expect(text).toContain(`${name}(5000)`);
        expect(text.length).toBeLessThan(2500);
      });

      testIf(holdsObjects)('never throws', () => {
        const fail = () => {
          throw new Error('unprintable');
        };
        const box = { self: null };
        const awkward = [Symbol(), Object.create(null), { toString: fail, [inspect.custom]: fail }];
        for (const value of [...awkward, box])
          expect(show((box.self = make([value])))).toContain(`${name}(1)`);
      });
    });

    test('toJSON is an array, and the tag is the name', () => {
      expect(JSON.stringify(make(['a']))).toBe(shape === 'map' ? '[[0,"a"]]' : '["a"]');
      expect(make([])[Symbol.toStringTag]).toBe(name);
    });
  });

  describe('among other libraries', () => {
    test.each(sizes)('%i items work after a deep freeze', (size) => {
      const built = add && X.empty().edit((b) => keyed(range(size)).forEach((i) => add(b, i)));
      for (const collection of [make(range(size)), built].filter(Boolean)) {
        for (const object of reachable(collection)) {
          if (!ArrayBuffer.isView(object)) Object.freeze(object);
        }
        const twin = X.from(collection.toArray());
        expect(collection.equals(twin)).toBe(true);
        expect(collection.hashCode()).toBe(twin.hashCode());
        if (collection.get) expect(range(size).map((i) => collection.get(i))).toEqual(range(size));
        if (!add) continue;
        expect(ascending(add(collection, item(size)))).toEqual(range(size + 1));
        expect(ascending(collection.edit((b) => add(b, item(size))))).toEqual(range(size + 1));
      }
    });

    test.each([1, 3, 200])('deepStrictEqual sees one of %i values differ', (size) => {
      for (const at of [0, size >> 1, size - 1]) {
        const changed = make(range(size).map((value) => (value === at ? value + 1024 : value)));
        expect(() => deepStrictEqual(make(range(size)), changed)).toThrow(/deep-equal/);
      }
    });
  });
});
