// One view lives through a random history of two stores, and must always agree with a new view.
// The rows are awkward on purpose: some lack the sort field, and their owners are equal by id alone.
import fc from 'fast-check';
import * as K from '@keepsake/collections';
import { compare, derive, ImmutableMap } from '@keepsake/collections';
import { Person } from './person';

const numRuns = Number(process.env.KEEPSAKE_RUNS ?? 50);

/** All that a user could see of a value, with its key rule, its order and its keys' spelling. */
function seen(value) {
  if (value instanceof Person) return `${value.id} ${value.name}`;
  if (typeof value !== 'object' || value === null) return value;
  if (!(Symbol.iterator in value)) return Object.entries(value).map(seen);
  const rule = rules.indexOf(value.compare ?? value.comparer);
  return [value[Symbol.toStringTag], rule, Array.from(value, seen)];
}

const byLetter = K.comparerBy((key: string) => key.toLowerCase());
const backwards = K.reversed(compare);
const ignoringCase = K.compareBy((key: string) => key.toLowerCase());
const rules = [byLetter, backwards, ignoringCase, K.ignoreCaseComparer, compare];
const kinds = [
  (entries) => ImmutableMap.from(entries),
  (entries) => ImmutableMap.from(entries, { comparer: byLetter }),
  (entries) => K.ImmutableOrderedMap.from(entries),
  (entries) => K.ImmutableOrderedMap.from(entries, { comparer: K.ignoreCaseComparer }),
  (entries) => K.ImmutableSortedMap.from(entries),
  (entries) => K.ImmutableSortedMap.from(entries, { compare: backwards }),
  (entries) => K.ImmutableSortedMap.from(entries, { compare: ignoringCase }),
];

const TIMES = [undefined, undefined, Infinity, -Infinity, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const keyOf = (n: number) => `${'aAbB'[n % 4]}${(n >> 2) % 12}`;
const personOf = (n: number) => new Person(n % 3, ['Ada', 'Eve'][(n >> 2) % 2]);
const rowOf = (n: number) => ({ at: TIMES[n % TIMES.length], rank: n % 5, owner: personOf(n) });
const rowsOf = (kind: number, seed: number) =>
  kinds[kind % kinds.length](
    Array.from({ length: seed % 40 }, (_, i) => [keyOf(i * seed + i), rowOf(i * 7 + seed)]),
  );

/** Each takes a view of rows to another. */
const steps = {
  most: (view) => view.filter((row) => row.rank > 0),
  few: (view) => view.filter((row) => row.at === 3),
  copied: (view) => view.mapValues((row, key) => ({ ...row, key })),
  joined: (view) =>
    view.join(
      (state) => state.people,
      (row) => row.rank || null,
      (row, owner = row.owner) => ({ ...row, owner }),
    ),
};

const ends = {
  rows: (view) => view,
  'sort by subtraction': (view) => view.sort((a, b) => a.at - b.at),
  'sort, latest first': (view) => view.sort((a, b) => b.at - a.at),
  'sort that tests for equality first': (view) =>
    view.sort((a, b) => (a.at === b.at ? 0 : a.at - b.at)),
  'sort by two fields': (view) =>
    view.sort((a, b) => a.rank - b.rank || Math.abs(a.at) - Math.abs(b.at)),
  'sort by compareBy': (view) => view.sort(K.compareBy((row) => row.at)),
  owners: (view) => view.mapValues((row) => row.owner),
  'owners in tuples': (view) => view.mapValues((row) => K.tuple(row.owner, row.rank)),
  'joined owners': (view) =>
    view.join(
      (state) => state.people,
      (row) => row.rank,
      (row, person) => person ?? row.owner,
    ),
  'grouped by rank': (view) => view.groupBy((row) => row.rank),
  'grouped by owner': (view) => view.groupBy((row) => row.owner),
  'grouped by several owners': (view) =>
    view.groupByEach((row) => [K.tuple(row.owner), K.tuple(personOf(row.rank))]),
  'filtered groups': (view) =>
    view.groupBy((row) => row.rank).mapValues((group) => group.filter((row) => row.at > 9)),
  'counted by owner': (view) => view.countBy((row) => row.owner),
  'counted by tuples': (view) => view.countBy((row) => K.tuple(row.rank, row.at > 3)),
  'sorted groups': (view) =>
    view.groupBy((row) => row.owner).mapGroups((group) => group.sort((a, b) => a.at - b.at)),
  'named groups': (view) =>
    view.groupBy((row) => row.owner).mapGroups((group, owner) => group.mapValues(() => owner.name)),
  'joined groups': (view) =>
    view.groupBy((row) => row.rank).mapGroups((group) => steps.joined(group)),
  'groups with a hand-written selector': (view) =>
    view
      .groupBy((row) => row.rank)
      .mapGroups((group, rank) => (state) => [group(state).size, state.people.get(rank)]),
  'filtered after sorting': (view) =>
    view
      .sort((a, b) => a.at - b.at)
      .filter((row) => row.rank > 1)
      .filter((_, key) => key < 'b'),
  'a window of keys': (view) =>
    view
      .sort((a, b) => b.at - a.at)
      .keys()
      .slice(1, -1)
      .filter((key) => key > 'a'),
  'with an argument': (view) => {
    const select = view
      .sort((a, b) => a.at - b.at)
      .withArguments((all, rank) => all.filter((row) => row.rank !== rank).slice(0, 5));
    return (state) => select(state, state.people.size);
  },
  sum: (view) => view.sum((row) => row.at ?? 0.1),
  fold: (view) =>
    view
      .mapValues((row) => row.owner)
      .fold({
        initial: ImmutableMap.empty(),
        add: (all, owner, key) => all.set(key, owner),
        remove: (all, _, key) => all.delete(key),
      }),
};

function next(state, past, [move, a, b]: number[]) {
  const { rows, people } = state;
  const present = [...rows.keys()][a % rows.size] ?? keyOf(a);
  const row = rows.get(present) ?? rowOf(a);
  const moves = [
    () => ({ rows: rows.set(keyOf(a), rowOf(b)) }),
    () => ({ rows: rows.set(present, { ...row, at: rowOf(b).at }) }),
    () => ({ rows: rows.set(present, { ...row, owner: personOf(b) }) }),
    () => ({ rows: rows.delete(present) }),
    () => ({ rows: rows.delete(present).set(present.toUpperCase(), row) }),
    () => ({ rows: rows.merge([...rowsOf(0, b % 12)]) }),
    () => ({ rows: rows.mapValues((each) => (each.at ? each : { ...each, at: b % 9 })) }),
    () => ({ rows: kinds[a % kinds.length]([...rows]) }),
    () => ({ rows: rowsOf(a, b) }),
    () => ({ people: people.set(a % 5, personOf(b)) }),
    () => ({ people: people.delete(a % 5), rows: rows.set(present, rowOf(b)) }),
    () => past[a % past.length],
  ];
  return { ...state, ...moves[move % moves.length]() };
}

test.each(Object.keys(ends))('%s: always what a new view gives, and one object an input', (end) => {
  const chains = fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 2 });
  const move = fc.tuple(fc.nat(), fc.nat(999), fc.nat(999));
  const scripts = fc.array(fc.tuple(fc.nat(1), move), { maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(chains, fc.nat(999), scripts, (chain, seed, script) => {
      const newView = () =>
        ends[end](
          chain.reduce(
            (from, step) => steps[step](from),
            derive((state) => state.rows),
          ),
        );
      const view = newView();
      const first = { rows: rowsOf(seed, seed), people: ImmutableMap.of([1, personOf(1)]) };
      const stores = [first, first];
      const past = [first];
      const results = [view(first)];
      const texts = [JSON.stringify(seen(results[0]))];
      for (const [store, each] of script) {
        const state = (stores[store] = next(stores[store], past, each));
        past.push(state);
        results.push(view(state));
        texts.push(JSON.stringify(seen(newView()(state))));
        expect(JSON.stringify(seen(results.at(-1)))).toBe(texts.at(-1));
      }
      expect(results.map((result) => JSON.stringify(seen(result)))).toEqual(texts);
      expect(past.findIndex((state, i) => !Object.is(view(state), results[i]))).toBe(-1);
    }),
    { numRuns },
  );
});
