// Random nested states of every type, and pairs of versions of them.
import fc from 'fast-check';
import * as keepsake from '@keepsake/collections';

const { record, tuple, ignoreCaseComparer, structuralComparer, identityComparer } = keepsake;

const SEQUENCES = ['ImmutableList', 'ImmutableArray', 'ImmutableStack', 'ImmutableQueue'];
const HASHED = ['Immutable', 'ImmutableOrdered', 'Frozen'];

const names = fc.constantFrom(
  'a',
  'A',
  'b',
  'c',
  'd',
  '0',
  '5',
  '',
  'length',
  '__proto__',
  'constructor',
);
const primitives = fc.oneof(
  names,
  fc.integer({ min: 0, max: 5 }),
  fc.constantFrom(undefined, null, true, false, NaN, -0, Infinity, -Infinity, 1.5, 7n, '\ud800é'),
);
const leaves = fc.oneof(
  { weight: 6, arbitrary: primitives },
  fc.nat(3).map((time) => new Date(time)),
  fc.array(fc.nat(3), { maxLength: 3 }).map((items) => Float64Array.from(items)),
);
const orderable = fc.oneof(
  primitives,
  fc.array(primitives, { maxLength: 2 }).map((items) => tuple(...items)),
);
const keys = fc.oneof(
  { weight: 6, arbitrary: orderable },
  fc.nat(1000).map((id) => ({ id })),
);
const options = fc.constantFrom(
  undefined,
  undefined,
  { comparer: ignoreCaseComparer },
  { comparer: structuralComparer },
);

const few = (item) => fc.array(item, { maxLength: 5 });
const distinct = (item, keyOf = (x) => x) =>
  few(item).map((items) =>
    items.filter(
      (x, i) => items.findIndex((y) => structuralComparer.equals(keyOf(x), keyOf(y))) === i,
    ),
  );
const entries = (key, value) => distinct(fc.tuple(key, value), ([key]) => key);
const hashed = (shape, contents) =>
  fc
    .tuple(fc.constantFrom(...HASHED), contents, options)
    .map(([prefix, items, chosen]) => keepsake[prefix + shape].from(items, chosen));

export const states = fc.letrec((tie) => {
  const value = tie('value');
  const containers = [
    few(value),
    few(value).map((items) => tuple(...items)),
    entries(names, value).map(Object.fromEntries),
    entries(names, value).map((fields) => Object.setPrototypeOf(Object.fromEntries(fields), null)),
    entries(fc.constantFrom('a', 'b', 'size'), value).map((fields) =>
      record(Object.fromEntries(fields)),
    ),
    fc
      .tuple(fc.constantFrom(...SEQUENCES), few(value))
      .map(([kind, items]) => keepsake[kind].from(items)),
    hashed('Map', entries(keys, value)),
    hashed('Set', distinct(keys)),
    entries(primitives, value).map((items) =>
      keepsake.ImmutableMap.from(items, { comparer: identityComparer }),
    ),
    entries(orderable, value).map((items) => keepsake.ImmutableSortedMap.from(items)),
    few(orderable).map((items) => keepsake.ImmutableSortedSet.from(items)),
    entries(primitives, value).map((items) => new Map(items)),
    few(primitives).map((items) => new Set(items)),
  ];
  return {
    container: fc.oneof(...containers),
    value: fc.oneof({ maxDepth: 2, depthIdentifier: 'state' }, leaves, tie('container')),
  };
}).container;

const TRAITS = Symbol.for('keepsake.traits');
const REBUILD = Symbol.for('keepsake.rebuild');
const isObject = (value) => typeof value === 'object' && value !== null;
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
const hasFields = (value) => ['Object', 'Record'].includes(tagOf(value));

/** A later version of `state`, which shares most of it. `pick(n)` chooses one of `0..n-1`. */
function evolve(state, pick, draw) {
  const isContainer =
    isObject(state) && (state[TRAITS] || hasFields(state) || Array.isArray(state));
  if (!isContainer) return draw(states);
  const shape = hasFields(state) ? 'map' : (state[TRAITS]?.shape ?? 'sequence');
  const items = hasFields(state) ? Object.entries(state) : [...state];
  const at = pick(items.length || 1);
  const item = items[at];
  const action =
    items.length === 0 ? 'add' : ['descend', 'descend', 'add', 'remove', 'move'][pick(5)];
  const key = () => draw(hasFields(state) ? fc.constantFrom('a', 'e', '3') : primitives);

  // Persistent writes where there are any, so that the versions share nodes.
  if (state[TRAITS] && !hasFields(state) && state.delete) {
    const put = (target, item) => (shape === 'map' ? target.set(...item) : target.add(item));
    if (action === 'add') return put(state, shape === 'map' ? [key(), draw(leaves)] : key());
    if (action === 'descend' && shape === 'map')
      return state.set(item[0], evolve(item[1], pick, draw));
    const without = state.delete(shape === 'map' ? item[0] : item);
    return action === 'remove' ? without : put(without, item);
  }
  if (action === 'add') {
    items.splice(
      at,
      0,
      shape === 'map' ? [key(), draw(leaves)] : shape === 'set' ? key() : draw(leaves),
    );
  } else if (action === 'descend' && shape !== 'set') {
    items[at] = shape === 'map' ? [item[0], evolve(item[1], pick, draw)] : evolve(item, pick, draw);
  } else {
    items.splice(at, 1);
    if (action === 'move') items.splice(pick(items.length + 1), 0, item);
  }
  if (state[TRAITS]) return state[REBUILD](items);
  return Array.isArray(state)
    ? items
    : Object.setPrototypeOf(Object.fromEntries(items), Object.getPrototypeOf(state));
}

/** A state and one to eight later versions, each a few edits after the one before. */
export const histories = fc
  .tuple(states, fc.integer({ min: 1, max: 8 }), fc.nat())
  .map(([state, steps, seed]) => {
    const draw = (arbitrary) =>
      fc.sample(arbitrary, { seed: seed++, numRuns: 1, unbiased: true })[0];
    const pick = (count) => draw(fc.nat(count - 1));
    const versions = [state];
    while (versions.length <= steps) {
      for (let edits = pick(3); edits >= 0; edits--) state = evolve(state, pick, draw);
      versions.push(state);
    }
    return versions;
  });

/** Two versions of one state, or now and then two unrelated states. */
export const statePairs = fc.oneof(
  { weight: 4, arbitrary: histories.map((versions) => [versions[0], versions.at(-1)]) },
  fc.tuple(states, states),
);

/** Spells out everything that a user could tell apart: kinds, comparers, order, `-0`. */
export function spell(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isObject(value)) return `${typeof value}:${Object.is(value, -0) ? '-0' : String(value)}`;
  const tag = tagOf(value);
  if (tag === 'Date') return `Date(${value.getTime()})`;
  if (tag === 'Timeline') return `Timeline(${value.index},${value.limit},${spell(value.steps)})`;
  const parts = (hasFields(value) ? Object.entries(value) : Array.from(value)).map(spell);
  if (['Record', 'ImmutableMap', 'ImmutableSet'].includes(tag)) parts.sort();
  const comparer = hasFields(value)
    ? ''
    : (value.comparer?.[Symbol.for('keepsake.comparer')] ?? '');
  return `${Object.getPrototypeOf(value) ? tag : 'Bare'}<${comparer}>[${parts}]`;
}

/** Stricter than `structuralComparer`, and independent of it. */
export function expectSame(actual, expected) {
  expect(spell(actual)).toBe(spell(expected));
}
