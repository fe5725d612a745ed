// Runs random operations on a bank of live versions and builders, each beside a native Map or Set.
// map-model.ts and set-model.ts supply the operations.
import fc from 'fast-check';
import { inspect } from 'node:util';
import { range } from './range';

export interface ModelKind {
  /** The statics, such as `ImmutableMap`. */
  factory;
  /** Passed to `from` and `builder`. */
  options?;
  /** Throws unless a collection or a builder is well formed. It should not seal a builder. */
  validate(subject): void;
  /** Turns keys in insertion order into keys in iteration order. Left out if that is unspecified. */
  order?(keys: unknown[]): unknown[];
  /** How many distinct keys to draw from. */
  keyCount?: number;
  runs?: number;
}

export const VALUES = [0, -0, 1, 2, NaN, undefined, null, 'text'];

/** Multiples of a power of two share their low bits, which makes a trie deep. */
function keyAt(index) {
  if (index < 5) return [undefined, NaN, null, false, 0.5][index];
  return [index, `key${index}`, index * 2 ** 15, -index][index % 4];
}

/** A quick `toBe`, for hot loops. */
export function same(actual, expected, what) {
  if (Object.is(actual, expected)) return;
  throw new Error(`${what}: expected ${inspect(expected)}, got ${inspect(actual)}`);
}

export function sameItems(actual, expected, what) {
  same(actual.length, expected.length, `length of ${what}`);
  actual.forEach((item, i) => same(item, expected[i], what));
}

/** In a set, a member is its own value. */
function valueIn(subject, key) {
  return subject.get ? subject.get(key) : key;
}

function sameContents(a, b, equal = Object.is) {
  if (a.size !== b.size) return false;
  return [...a.keys()].every((key) => b.has(key) && equal(valueIn(a, key), valueIn(b, key)));
}

/** Reads by key only, since iterating a builder would end its ownership of nodes. */
function checkLookups(kind, { real, model }) {
  kind.validate(real);
  same(real.size, model.size, 'size');
  same(real.isEmpty, model.size === 0, 'isEmpty');
  for (const [key, value] of model.entries()) {
    same(real.has(key), true, 'has');
    same(valueIn(real, key), value, 'get');
  }
}

function checkKeys(kind, keys, model) {
  if (kind.order) return sameItems(keys, kind.order([...model.keys()]), 'keys');
  same(keys.length, model.size, 'number of keys');
  same(new Set(keys.filter((key) => model.has(key))).size, model.size, 'distinct keys');
}

/** Every whole read agrees with the model, and all go in one order. */
function checkIteration(kind, { real, model }) {
  const keys = [...real.keys()];
  checkKeys(kind, keys, model);
  const values = keys.map((key) => valueIn(model, key));
  const pairs = keys.flatMap((key, i) => [key, values[i]]);
  sameItems([...real.values()], values, 'values');
  sameItems([...real.entries()].flat(), pairs, 'entries');
  sameItems(real.toArray().flat(), real.get ? pairs : keys, 'toArray');
  const visited: unknown[] = [];
  real.forEach((value, key) => visited.push(key, value));
  sameItems(visited, pairs, 'forEach');
  const folded = real.reduce((all, value) => (all.push(value), all), []);
  sameItems(folded, values, 'reduce');
  const isText = (value) => typeof value === 'string';
  same(real.find(isText), values.find(isText), 'find');
  same(real.some(isText), values.some(isText), 'some');
  same(real.every(isText), values.every(isText), 'every');
}

function checkEquality(kind, a, b) {
  const sameValueZero = (x, y) => x === y || Object.is(x, y);
  const keysOf = ({ model }) => kind.order?.([...model.keys()]) ?? [];
  const theirKeys = keysOf(b);
  const expected =
    sameContents(a.model, b.model, sameValueZero) &&
    keysOf(a).every((key, i) => Object.is(key, theirKeys[i]));
  same(a.real.equals(b.real), expected, 'equals');
  same(b.real.equals(a.real), expected, 'equals, reversed');
  if (expected) same(a.real.hashCode(), b.real.hashCode(), 'hashCode');
}

/**
 * `shape` has `modelOf(keys, salt)`, `checkDiff(changes, before, after)` and tables of operations.
 * Each is called with `(real, model, args)`, and may change `model`, which is a copy for a version.
 *
 * - `writes` return the next version.
 * - `builderWrites` change a builder.
 * - `reads` run on either.
 */
export function runModel(kind: ModelKind, shape) {
  const { factory, options, keyCount = 600, runs = 16 } = kind;
  const copy = (model) => new model.constructor(model);
  const pick = (items, index) => items[index % items.length];
  const keysFrom = (start, count) => range(count, start).map((i) => keyAt(i % keyCount));
  const index = fc.noBias(fc.nat(1_000_000));
  const step = fc.record({
    action: index,
    operation: index,
    target: index,
    other: index,
    key: index,
    salt: index,
    count: fc.noBias(fc.oneof(fc.nat(3), fc.nat(keyCount))),
  });

  function run(initialSize, steps) {
    const initial = shape.modelOf(keysFrom(0, initialSize), 0);
    const versions = [
      { real: factory.empty(options), model: shape.modelOf([], 0) },
      { real: factory.from(initial, options), model: initial },
    ];
    const builders = [{ real: factory.builder(options), model: shape.modelOf([], 0) }];
    const openIterators: { keys; model }[] = [];

    for (const { action, operation, target, other, key, salt, count } of steps) {
      const version = pick(versions.slice(target % 3 ? -3 : 0), target >> 2);
      const builder = pick(builders.slice(-2), target);
      const keys = keysFrom(key, count);
      const fresh = shape.modelOf(keys, salt);
      // A related version, an unrelated collection, a native one or an array.
      const argument = pick(
        [
          () => pick(versions, other >> 3),
          () => pick(versions.slice(-3), other >> 3),
          () => ({ real: factory.from(fresh, options), model: fresh }),
          () => ({ real: fresh, model: fresh }),
          () => ({ real: [...fresh], model: fresh }),
        ],
        other,
      )();
      const args = {
        key: keyAt(key % keyCount),
        value: pick(VALUES, salt),
        keys,
        chosen: new Set(keys),
        other: argument.real,
        otherModel: argument.model,
      };
      const nameIn = (table) => pick(Object.keys(table), operation);
      const apply = (table, real, model) => table[nameIn(table)](real, model, args);
      const keep = (bank, real, model) => {
        bank.push({ real, model });
        return bank.at(-1);
      };

      const write = () => {
        const model = copy(version.model);
        const real = apply(shape.writes, version.real, model);
        const isNoOp = sameContents(model, version.model);
        same(real === version.real, isNoOp, `${nameIn(shape.writes)} returns the receiver`);
        return keep(versions, real, model);
      };
      const writeInPlace = () => {
        apply(shape.builderWrites, builder.real, builder.model);
        return builder;
      };
      const edit = () => {
        const model = copy(version.model);
        const real = version.real.edit((draft) => apply(shape.builderWrites, draft, model));
        return keep(versions, real, model);
      };
      const read = () => {
        const subject = salt % 3 ? version : builder;
        for (const check of Object.values<(...args) => void>(shape.reads))
          check(subject.real, subject.model, args);
        checkIteration(kind, subject);
        return subject;
      };
      const compare = () => {
        shape.checkDiff(version.real.diff(args.other), version.model, args.otherModel);
        checkEquality(kind, version, pick(versions, other));
        const rebuilt = factory.from(version.model, options);
        checkEquality(kind, version, { real: rebuilt, model: version.model });
        return version;
      };
      const seal = () => keep(versions, builder.real.seal(), copy(builder.model));
      const toBuilder = () => keep(builders, version.real.toBuilder(), copy(version.model));
      const openIterator = () => {
        openIterators.push({ keys: builder.real.keys(), model: copy(builder.model) });
        return builder;
      };
      const actions = [edit, read, compare, seal, toBuilder, openIterator];
      for (let i = 0; i < 5; i++) actions.push(write, writeInPlace);
      checkLookups(kind, pick(actions, action)());
    }

    for (const subject of [...versions, ...builders]) {
      checkLookups(kind, subject);
      checkIteration(kind, subject);
    }
    for (const { keys, model } of openIterators) checkKeys(kind, [...keys], model);
  }

  // Shrinking takes minutes, since dropping a step changes what the later ones pick.
  const steps = fc.array(step, { maxLength: 120, size: 'max' });
  fc.assert(fc.property(fc.noBias(fc.nat(keyCount)), fc.noBias(steps), run), {
    numRuns: runs,
    endOnFailure: true,
  });
}
