// Random chains of operators over random histories, beside a recomputation on arrays of entries.
import fc from 'fast-check';
import * as K from '@keepsake/collections';
import { compare, derive, ImmutableMap } from '@keepsake/collections';

const byKey = (entries) => [...entries].sort(([a], [b]) => compare(a, b));
const weigh = (key) => String(key).charCodeAt(0);
const total = (entries) => [...entries].reduce((sum, [key, value]) => sum + value + weigh(key), 0);
const tags = (value: number) => [value % 2, value % 3, value % 3].slice(value % 4);
function grouped(entries, groupsOf) {
  const names = new Set(entries.flatMap(([, value]) => groupsOf(value)));
  return [...names].map((name) => [
    name,
    total(entries.filter(([, v]) => groupsOf(v).includes(name))),
  ]);
}

/** Each takes a map of numbers to another: on a view, and on entries. */
const steps = [
  [
    (view) => view.filter((v, k) => (v + weigh(k)) % 3),
    (all) => all.filter(([k, v]) => (v + weigh(k)) % 3),
  ],
  [
    (view) => view.mapValues((v, k) => (v >> 1) + weigh(k)),
    (all) => all.map(([k, v]) => [k, (v >> 1) + weigh(k)]),
  ],
  [(view) => view.groupBy((v) => v % 4).mapValues(total), (all) => grouped(all, (v) => [v % 4])],
  [(view) => view.groupByEach(tags).mapValues(total), (all) => grouped(all, tags)],
  [
    (view) => view.groupByEach(tags).mapGroups((group) => group.sum((v, k) => v + weigh(k))),
    (all) => grouped(all, tags),
  ],
  [
    (view) => view.countBy((v) => v % 6),
    (all) =>
      [...new Set(all.map(([, v]) => v % 6))].map((name) => [
        name,
        all.filter(([, v]) => v % 6 === name).length,
      ]),
  ],
  [
    (view) =>
      view.join(
        (s) => s.other,
        (v) => v % 5 || null,
        (v, other = 9) => v + other,
      ),
    (all, state) =>
      all.map(([k, v]) => [k, v + ((v % 5 ? state.other.get(v % 5) : undefined) ?? 9)]),
  ],
];
const byRest = (a, b) => (a % 3) - (b % 3);
const inOrder = (all) => byKey(all).sort(([, a], [, b]) => byRest(a, b));
const isKept = (v, k) => (v + weigh(k)) % 4;
const ends = [
  [
    (view) => view.sort(byRest).filter(isKept),
    (all) =>
      inOrder(all)
        .filter(([k, v]) => isKept(v, k))
        .map(([, v]) => v),
    Array.from,
  ],
  [(view) => view.sort(byRest).keys(), (all) => inOrder(all).map(([k]) => k), Array.from, 'keys'],
  [
    (view) => view.sort(byRest).filter(isKept).slice(1, 6).keys(),
    (all) =>
      inOrder(all)
        .filter(([k, v]) => isKept(v, k))
        .slice(1, 6)
        .map(([k]) => k),
    Array.from,
    'keys',
  ],
  [
    (view) => view.sort(byRest).slice(-9).filter(isKept),
    (all) =>
      inOrder(all)
        .slice(-9)
        .filter(([k, v]) => isKept(v, k))
        .map(([, v]) => v),
    Array.from,
  ],
  [(view) => view, byKey, byKey],
  [
    (view) => view.sort((a, b) => (a % 3) - (b % 3)),
    (all) =>
      byKey(all)
        .map(([, v]) => v)
        .sort((a, b) => (a % 3) - (b % 3)),
    Array.from,
  ],
  [(view) => view.sum((v, k) => v + weigh(k)), total, Number],
  [
    (view) =>
      view.fold({
        initial: 0,
        add: (t, v, k) => t + v + weigh(k),
        remove: (t, v, k) => t - v - weigh(k),
      }),
    total,
    Number,
  ],
];

const kinds = [
  ImmutableMap.from,
  (entries) => ImmutableMap.from(entries, { comparer: K.ignoreCaseComparer }),
  (entries) => K.ImmutableOrderedMap.from(entries, { comparer: K.ignoreCaseComparer }),
  K.ImmutableSortedMap.from,
  K.FrozenMap.from,
];
const keyOf = (n: number) => `${'aAbB'[n % 4]}${(n >> 2) % 40}`;
const write = (map, edit) => (map.set ? edit(map) : K.FrozenMap.from(edit(ImmutableMap.from(map))));
const fresh = (kind: number, seed: number) =>
  kinds[kind % 5](Array.from({ length: seed % 120 }, (_, i) => [keyOf(i * seed), (i + seed) % 23]));

function next(states, [move, a, b]: number[]) {
  const state = states.at(-1);
  const withMap = (edit) => ({ ...state, map: write(state.map, edit) });
  return [
    () => withMap((map) => map.set(keyOf(a), b % 23)),
    () =>
      withMap((map) =>
        map
          .set(keyOf(a), b % 23)
          .set(keyOf(b), a % 23)
          .delete(keyOf(a + b)),
      ),
    () => withMap((map) => map.delete(keyOf(a)).set(keyOf(a ^ 1), map.get(keyOf(a), 0))),
    () => ({ ...withMap((map) => map.delete(keyOf(a))), other: state.other.set(a % 5, b % 7) }),
    () => ({ ...state, other: state.other.delete(a % 5) }),
    () => states[a % states.length],
    () => withMap((map) => map.mapValues((v, k) => ((weigh(k) + v + a) % 3 ? v : (v + b) % 23))),
    () => ({ ...state, map: fresh(a, b) }),
  ][move % 8]();
}

test('a result depends on the input alone, and one that is the same is the same object', () => {
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat(999), fc.nat(999)), {
    maxLength: 30,
    size: 'max',
  });
  const chains = fc.array(fc.constantFrom(...steps), { maxLength: 3 });
  fc.assert(
    fc.property(
      chains,
      fc.constantFrom(...ends),
      fc.nat(999),
      moves,
      (chain, end, seed, script) => {
        const view = end[0](
          chain.reduce(
            (from, [step]) => step(from),
            derive((s) => s.map),
          ),
        );
        const states = [{ map: fresh(seed, seed), other: ImmutableMap.of([1, 3], [2, 4]) }];
        const results: [unknown, unknown][] = [];
        for (const move of script) {
          const state = next(states, move);
          const expected = end[1](
            chain.reduce((all, [, step]) => step(all, state), [...state.map]),
          );
          const [result, last] = [view(state), results.at(-1)];
          expect(end[2](result)).toEqual(expected);
          const isUnaffected = last && K.structuralComparer.equals(last, [result, expected]);
          // A state that comes back gives the object that it gave before, whatever came in between.
          const earlier = results[states.indexOf(state, 1) - 1];
          if (earlier) expect(result).toBe(earlier[0]);
          // Several earlier states may have had these keys, and the view continues from the nearest.
          else if (isUnaffected && end[3] === 'keys')
            expect(results.map(([each]) => each)).toContain(result);
          else if (isUnaffected && chain.length > 0) expect(result).toBe(last[0]);
          states.push(state);
          results.push([result, expected]);
        }
        for (const [result, expected] of results) expect(end[2](result)).toEqual(expected);
      },
    ),
    { numRuns: Number(process.env.KEEPSAKE_RUNS ?? 600) },
  );
});

test('a sum is that of exact fractions, rounded once, whatever came and went', () => {
  const exact = (x: number) => {
    const [mantissa, exponent] = [new BigUint64Array(Float64Array.of(x).buffer)[0], 52n];
    const biased = (mantissa >> exponent) & 2047n;
    const size =
      ((mantissa & (2n ** 52n - 1n)) + (biased ? 2n ** 52n : 0n)) << (biased ? biased - 1n : 0n);
    return x < 0 ? -size : size;
  };
  /** Reading a decimal rounds correctly, and 2^-1074 is 5^1074 / 10^1074. */
  const rounded = (terms: number[]) =>
    Number(`${terms.reduce((sum, x) => sum + exact(x), 0n) * 5n ** 1074n}e-1074`);
  const term = fc.oneof(
    fc.double(),
    fc.integer(),
    fc.constantFrom(0.1, 1e20, -1e20, 2 ** 53, 1, 1e308, -1e308, NaN, Infinity),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), term), { maxLength: 30, size: 'max' }), (writes) => {
      const sum = derive((map) => map).sum((x) => x);
      let map = ImmutableMap.empty<number, number>();
      for (const [key, value] of writes) {
        const terms = [...(map = map.set(key, value)).values()];
        const odd = terms.filter((x) => !Number.isFinite(x));
        expect(sum(map)).toBe(odd.length > 0 ? odd.reduce((a, b) => a + b) : rounded(terms));
      }
    }),
    { numRuns: 300 },
  );
});
