import { createSlice } from '@reduxjs/toolkit';
import {
  fromPlain,
  FrozenMap,
  getIn,
  hasIn,
  ImmutableList,
  ImmutableMap,
} from '@keepsake/collections';
import { ImmutableSet, mergeDeep, record, setIn, Timeline, toPlain } from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
declare const json: Json;
accepts<Json>(toPlain(json));
accepts<Json>(toPlain(fromPlain(json)));
typeOf(toPlain([1, 'a'] as [number, ...string[]])).is<[number, ...string[]]>();

export const first = <T>(page: { items: ImmutableList<T> }): T | undefined =>
  getIn(page, ['items', 0]);
export const withFirst = <T>(page: { items: ImmutableList<T> }, item: T) =>
  setIn(page, ['items', 0], item);
export const byId = <T>(page: { rows: ImmutableMap<string, T> }): T | undefined =>
  getIn(page, ['rows', 'a']);

const user = record({ id: 7, name: 'Ada' });
declare const partial: Partial<{ id: number; name: string }>;
typeOf(user.with(partial)).is<typeof user>();
// @ts-expect-error: a field that is given must have its type
user.with({ name: undefined });
// @ts-expect-error: no such field
user.with({ id: 1, age: 3 });

const state = {
  users: ImmutableMap.of(['ada', { age: 36, tags: ['a'] }]),
  ids: ImmutableMap.of([1, user]),
  user,
};
typeOf(getIn(state, ['users', 'eve', 'age'], null)).is<number | null>();
typeOf(hasIn(state, ['users', 'eve'])).is<boolean>();
// @ts-expect-error: no such field
hasIn(state, ['users', 'eve', 'height']);
typeOf(mergeDeep(state, { users: { ada: { age: 37 } }, user: { name: 'Eve' } })).is<typeof state>();
mergeDeep(state, { ids: ImmutableMap.of([1, { name: 'Eve' }]) });
mergeDeep(state, state);
// @ts-expect-error: a wrong value
mergeDeep(state, { users: { ada: { age: '37' } } });
// @ts-expect-error: an object's keys are strings, and these are numbers
mergeDeep(state, { ids: { 1: { name: 'Eve' } } });

state.users.updateExisting('ada', (old) => ({ ...old, age: old.age + 1 }));
typeOf(FrozenMap.of([1, 'a']).getKey(1)).is<number | undefined>();
typeOf(ImmutableSet.of('a').toBuilder().getKey('a')).is<string | undefined>();
typeOf(Timeline.of(1).map(String).clear()).is<Timeline<string>>();

createSlice({
  name: 'timeline',
  initialState: { history: Timeline.of({ items: ImmutableList.of({ id: 1 }) }) },
  reducers: {
    undone(state) {
      state.history = state.history.undo();
    },
  },
});
