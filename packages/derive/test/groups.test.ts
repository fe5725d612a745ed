// `countBy` and `mapGroups`.
import { derive, ImmutableMap, ImmutableOrderedMap, produce, setIn } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { Person } from './person';

const state = {
  rows: ImmutableOrderedMap.from(range(2000).map((id) => [id, { at: id, owner: id % 20 }])),
  names: ImmutableMap.of([1, 'Ada']),
};
const rows = () => derive((root) => root.rows);
const groups = () => rows().groupBy((row) => row.owner);

test('countBy drops a group with its last entry, and ignores an edit within a group', () => {
  const counts = rows().countBy((row) => row.owner);
  const first = counts(state);
  const alone = setIn(state, ['rows', 0, 'owner'], 'new');
  expect(counts(setIn(state, ['rows', 0, 'at'], 5))).toBe(first);
  expect([counts(alone).get(0), counts(alone).get('new')]).toEqual([99, 1]);
  expect(counts(setIn(alone, ['rows', 0, 'owner'], 1)).has('new')).toBe(false);
});

test('countBy shows the new name of a value that is equal by id', () => {
  const counts = derive((map) => map).countBy((row) => row.by);
  const table = ImmutableMap.of([1, { by: new Person(7, 'Ada') }]);
  counts(table);
  expect([...counts(table.set(1, { by: new Person(7, 'Eve') })).keys()][0].name).toBe('Eve');
});

test('an edit costs what changed inside its group, and the other groups keep their results', () => {
  const compare = jest.fn((a, b) => b.at - a.at);
  const build = jest.fn((group) => group.sort(compare));
  const view = groups().mapGroups(build);
  const first = view(state);
  compare.mockClear();
  const next = view(setIn(state, ['rows', 3, 'at'], 9999));
  expect(first.diff(next).map(({ key }) => key)).toEqual([3]);
  expect(next.get(3).get(0).at).toBe(9999);
  expect(compare.mock.calls.length).toBeLessThan(20);
  expect(build).toHaveBeenCalledTimes(20);
});

test('an edit does not ask the other groups', () => {
  const select = jest.fn((root) => root.rows);
  const view = derive(select)
    .groupBy((row) => row.at)
    .mapGroups((group) => group.sum((row) => row.owner));
  view(state);
  select.mockClear();
  expect(view(setIn(state, ['rows', 3, 'owner'], 50)).get(3)).toBe(50);
  expect(select.mock.calls.length).toBeLessThan(5);
});

test('a selector that reads the rest of the state follows it, inside nested groups and drafts too', () => {
  const view = groups().mapGroups((group, owner) =>
    group.groupBy((row) => row.at < 1000).mapGroups(() => (root) => root.names.get(owner)),
  );
  const nameIn = (root) => view(root).get(1).get(true);
  expect([nameIn(state), nameIn(setIn(state, ['names', 1], 'Eve'))]).toEqual(['Ada', 'Eve']);
  produce(state, (draft) => {
    expect(nameIn(draft)).toBe('Ada');
    draft.names.set(1, 'Kim');
    expect(nameIn(draft)).toBe('Kim');
  });
});

test.each([
  [() => rows().countBy('owner'), /^countBy: keyOf must be a function/],
  [() => groups().mapGroups(), /^mapGroups: build must be a function/],
  [
    () => groups().mapGroups((group) => group.size)(state),
    /^mapGroups: the result of build must be a view/,
  ],
])('mistake %# is a TypeError that names it', (run, text) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(text);
});
