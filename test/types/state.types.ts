import {
  deleteIn,
  fromPlain,
  getIn,
  setIn,
  Timeline,
  toPlain,
  tuple,
  updateIn,
  type ImmutableList,
  type ImmutableMap,
  type ImmutableRecord,
  type ImmutableSet,
  type ImmutableSortedMap,
  type Tuple,
} from '@keepsake/collections';
import { typeOf } from './assertions';

interface Folder {
  name: string;
  children: Folder[];
}

interface State {
  users: ImmutableMap<number, { name: string; nick?: string; role: 'admin' | 'guest' }>;
  cells: ImmutableSortedMap<Tuple<[number, number]>, boolean>;
  log: ImmutableList<ImmutableRecord<{ text: string; size: number }>>;
  tags: ImmutableSet<string>;
  pair: Tuple<[number, string]>;
  counts: Record<string, number>;
  selected: { id: number } | null;
  root: Folder;
  since: Date;
}

declare const state: State;
declare const id: number;

typeOf(getIn(state, [])).is<State>();
typeOf(getIn(state, ['root', 'name'])).is<string>();
typeOf(getIn(state, ['users', id, 'name'])).is<string | undefined>();
typeOf(getIn(state, ['cells', tuple(1, 2)])).is<boolean | undefined>();
typeOf(getIn(state, ['log', 0, 'size'])).is<number | undefined>();
typeOf(getIn(state, ['pair', 1])).is<string>();
typeOf(getIn(state, ['selected', 'id'])).is<number | undefined>();
typeOf(getIn(state, ['root', 'children', 0, 'children', 1, 'name'])).is<string | undefined>();
typeOf(getIn(state as unknown, ['any', 1] as (string | number)[])).is<unknown>();

typeOf(setIn(state, ['users', id, 'role'], 'admin')).is<State>();
setIn(state, ['selected'], null);
setIn(state, ['selected', 'id'], 1);
setIn(state, ['counts', 'a'], 1);
setIn(state, ['pair', 0], 1);
setIn(state, ['users', 1], { name: 'Ada', role: 'guest' });
updateIn(state, ['log', 0, 'size'], (size) => size + 1);
updateIn(state, ['users', id, 'role'], () => 'admin');
updateIn(state, ['counts', 'a'], (count) => (count ?? 0) + 1);
deleteIn(state, ['users', id]);
deleteIn(state, ['users', id, 'nick']);
deleteIn(state, ['tags', 'a']);
deleteIn(state, ['counts', 'a']);
deleteIn(state, ['root', 'children', 0]);

// @ts-expect-error: no such property
getIn(state, ['user']);
// @ts-expect-error: the keys are numbers
getIn(state, ['users', '1']);
// @ts-expect-error: a string has no children
getIn(state, ['root', 'name', 'length']);
// @ts-expect-error: a method is no child
getIn(state, ['since', 'getTime']);
// @ts-expect-error: nor is a record's
getIn(state, ['log', 0, 'with']);
// @ts-expect-error: past the end of a tuple
getIn(state, ['pair', 2]);
// @ts-expect-error: a path of unknown length cannot be checked
getIn(state, ['users'] as string[]);
// @ts-expect-error: a wrong value
setIn(state, ['users', id, 'role'], 'owner');
// @ts-expect-error: a key that may be absent does not make undefined a value
setIn(state, ['users', id, 'name'], undefined);
// @ts-expect-error: a member is not written
setIn(state, ['tags', 'a'], 'b');
// @ts-expect-error: the key may be absent
updateIn(state, ['counts', 'a'], (count) => count + 1);
// @ts-expect-error: a wrong result
updateIn(state, ['root', 'name'], (name) => name.length);
// @ts-expect-error: a required property
deleteIn(state, ['users', id, 'name']);
// @ts-expect-error: a record keeps its fields
deleteIn(state, ['log', 0, 'text']);

typeOf(Timeline.of(state).commit(state).undo().present).is<State>();
typeOf(Timeline.of(0).commit(1)).is<Timeline<number>>();
typeOf(fromPlain({ a: [1] })).is<ImmutableMap<string, ImmutableList<number>>>();
typeOf(toPlain(state.log)).is<{ text: string; size: number }[]>();
typeOf(toPlain(state.pair)).is<[number, string]>();
