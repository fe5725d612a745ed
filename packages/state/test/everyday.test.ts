import {
  FrozenMap,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  record,
} from '@keepsake/collections';
import { getIn, hasIn, mergeDeep, setIn, Timeline } from '@keepsake/state';

test('the fallback of getIn, and hasIn, tell an absent path from a stored undefined', () => {
  const state = { users: ImmutableMap.of([7, { nick: undefined }]), list: [1] };
  const paths = [
    ['users', 7, 'nick'],
    ['users', 8, 'nick'],
    ['list', 1],
    ['list', 0],
    ['toString'],
  ];
  expect(paths.map((path) => getIn(state, path, 'none'))).toEqual([
    undefined,
    'none',
    'none',
    1,
    'none',
  ]);
  expect(paths.map((path) => hasIn(state, path))).toEqual([true, false, false, true, false]);
  expect(() => hasIn(state, 'users')).toThrow('hasIn: path must be an array of keys');
});

describe('mergeDeep', () => {
  const state = {
    users: ImmutableMap.fromObject({
      ada: record({ age: 36, tags: ['a'] }),
      eve: record({ age: 1 }),
    }),
    settings: { theme: 'light', sizes: ImmutableList.of(1, 2), flags: ImmutableSet.of('x') },
    codes: FrozenMap.of([47, { name: 'no', area: 1 }]),
  };

  test('merges objects, records and maps, and replaces the rest', () => {
    const sizes = ImmutableList.of(3);
    const next = mergeDeep(state, {
      users: { ada: { tags: [] }, bob: { age: 2 } },
      settings: { sizes, theme: undefined },
      codes: ImmutableMap.of([47, { area: 2 }]),
    });
    expect(String(next.users.get('ada'))).toBe('Record {age: 36, tags: []}');
    expect([next.users.get('bob'), next.codes.get(47)]).toEqual([
      { age: 2 },
      { name: 'no', area: 2 },
    ]);
    expect(next.settings).toStrictEqual({ theme: undefined, sizes, flags: state.settings.flags });
    expect(next.users.get('eve')).toBe(state.users.get('eve'));
    expect(state.users.size).toBe(2);
  });

  test('gives the state itself if nothing differs', () => {
    expect(mergeDeep(state, { users: { ada: { age: 36 } }, settings: {} })).toBe(state);
  });

  test('takes __proto__ for a key', () => {
    const next = mergeDeep(
      {},
      JSON.parse('{ "__proto__": { "admin": true }, "constructor": { "prototype": { "a": 1 } } }'),
    );
    expect([Object.keys(next), next.admin, {}.a]).toEqual([
      ['__proto__', 'constructor'],
      undefined,
      undefined,
    ]);
  });

  test('names the limit at a cycle', () => {
    const [a, b] = [{}, {}].map((object) => Object.assign(object, { self: object }));
    expect(() => mergeDeep(a, b)).toThrow(/mergeDeep: value is cyclic/);
  });
});

test('a field that a record lacks gets advice on optional fields', () => {
  const issue = record({ title: 'a' });
  const advice = /give it as undefined when making the record/;
  expect(() => issue.with({ assignee: 'Ada' })).toThrow(advice);
  expect(() => setIn({ issue }, ['issue', 'assignee'], 'Ada')).toThrow(advice);
  expect(() => mergeDeep({ issue }, { issue: { assignee: 'Ada' } })).toThrow(advice);
});

test('a timeline maps its states, and clears its history', () => {
  const history = Timeline.of(1, { limit: 5 }).commit(2, 'two').commit(3).undo();
  const mapped = history.map((n) => n * 10);
  expect([mapped.toJSON(), mapped.labelAt(1), mapped.limit]).toEqual([
    { index: 1, states: [10, 20, 30] },
    'two',
    5,
  ]);
  expect(history.map((n) => n)).toBe(history);
  const cleared = history.clear();
  expect([cleared.toJSON(), cleared.limit]).toEqual([{ index: 0, states: [2] }, 5]);
  expect(cleared.clear()).toBe(cleared);
});
