// A view may hand out an old object only where nobody could tell it from the fresh one.
import * as K from '@keepsake/collections';
import { derive, ImmutableMap, ImmutableSortedMap, tuple } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { Person } from './person';

const all = () => derive((map) => map);

test.each([
  ['filter', (view) => view.filter((n) => n > 0), (result) => result],
  ['groupBy', (view) => view.groupBy((n) => n > 0), (result) => result.get(true)],
  [
    'a map that mapValues gives',
    (view) => view.groupBy(() => 0).mapValues((group) => group.filter((n) => n > 0)),
    (result) => result.get(0),
  ],
])('%s follows a sorted map that is turned round', (_, make, matchesOf) => {
  const view = make(all());
  const forwards = ImmutableSortedMap.of(['a', 1], ['b', 0]);
  const backwards = ImmutableSortedMap.from(forwards, { compare: K.reversed(K.compare) });
  view(forwards);
  view(backwards);
  expect([...matchesOf(view(backwards.set('c', 1))).keys()]).toEqual(['c', 'a']);
});

test.each([
  ['mapValues', (view) => view.mapValues((row) => row.by), (result) => result.get(1)],
  ['mapValues, in a tuple', (view) => view.mapValues((row) => tuple(row.by)), (r) => r.get(1)[0]],
  [
    'join',
    (view) =>
      view.join(
        (map) => map,
        () => 1,
        (_, other) => other.by,
      ),
    (result) => result.get(1),
  ],
  ['groupBy', (view) => view.groupBy((row) => row.by), (result) => [...result.keys()][0]],
  ['groupByEach', (view) => view.groupByEach((row) => [row.by]), (r) => [...r.keys()][0]],
  [
    'fold',
    (view) => view.fold({ initial: null, add: (_, row) => row.by, remove: () => null }),
    (result) => result,
  ],
])(
  '%s shows the new name of a value that is equal by id, and keeps a mere copy',
  (_, make, personOf) => {
    const view = make(all());
    const named = (name: string) =>
      personOf(view(ImmutableMap.of([1, { by: new Person(7, name) }])));
    expect(named('Ada').name).toBe('Ada');
    const renamed = named('Eve');
    expect(renamed.name).toBe('Eve');
    expect(named('Eve')).toBe(renamed);
  },
);

test('a value object with cyclic fields is replaced, and nothing is thrown', () => {
  const view = all().mapValues((name) => {
    const loop = {};
    return Object.assign(new Person(7, 'Ada'), { loop: Object.assign(loop, { loop }), nick: name });
  });
  view(ImmutableMap.of([1, 'A']));
  expect(view(ImmutableMap.of([1, 'B'])).get(1).nick).toBe('B');
});

test('one entry in many groups costs a few comparisons for each group', () => {
  const equals = jest.spyOn(Person.prototype, 'equals');
  const view = all().groupByEach((row) => range(1000).map((id) => new Person(id + row.from, '')));
  view(ImmutableMap.of([1, { from: 0 }]));
  equals.mockClear();
  const groups = view(ImmutableMap.of([1, { from: 10 }]));
  const calls = equals.mock.calls.length;
  equals.mockRestore();
  expect([groups.size, groups.has(new Person(9, '')), groups.has(new Person(1009, ''))]).toEqual([
    1000,
    false,
    true,
  ]);
  expect(calls).toBeLessThan(20 * 1000);
});
