import { record, tuple } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import {
  applyPatch,
  deleteIn,
  diff,
  fromPlain,
  getIn,
  invertPatch,
  setIn,
  Timeline,
  toPlain,
  updateIn,
} from '@keepsake/state';
import type { FromPlain, Patch, TimelineOptions, ToPlain } from '@keepsake/state';
import { show, thrown, typed } from './show.js';

const state = {
  users: ImmutableMap.of([7, { name: 'Eve', tags: ['new'] }]),
  scores: ImmutableList.of(1, 2),
  origin: record({ x: 0, y: 0 }),
  pair: tuple(1, 'a'),
};
show(
  'map',
  typed<string | undefined>()(getIn(state, ['users', 7, 'name'])),
  getIn(state, ['users', 8, 'name']),
);
show('list', typed<number | undefined>()(getIn(state, ['scores', 1])));
show(
  'record and tuple',
  typed<number>()(getIn(state, ['origin', 'x'])),
  typed<string>()(getIn(state, ['pair', 1])),
);
const path: unknown[] = ['scores', 0];
show(
  'run-time path',
  getIn(state as unknown, path),
  thrown(() => setIn(state as unknown, ['no', 'where'], 1)),
);

const renamed = typed<typeof state>()(setIn(state, ['users', 7, 'name'], 'Ada'));
show('setIn', renamed, renamed.scores === state.scores, setIn(state, ['origin', 'x'], 0) === state);
show(
  'updateIn',
  updateIn(state, ['users', 7, 'tags'], (tags) => [...tags, 'admin']).users,
  updateIn(state, ['scores', 0], (n) => n + 1).scores,
);
show(
  'deleteIn',
  deleteIn(state, ['users', 7, 'tags', 0]).users,
  deleteIn(state, ['users', 7]).users,
);

const patch: Patch = diff(state, renamed);
show(
  'patch',
  patch,
  applyPatch(state, patch),
  applyPatch(renamed, invertPatch(patch)),
  thrown(() => applyPatch(renamed, patch)),
);
show(
  'own patch',
  applyPatch({ a: [1, 2] }, [{ op: 'splice', path: ['a', 1], before: [2], after: [8, 9] }]),
);

const options: TimelineOptions = { limit: 3 };
const history = Timeline.of<string>('a', options).commit('b').commit('c', 'Third').commit('d');
show(
  'timeline',
  history,
  history.size,
  history.limit,
  history.canUndo,
  history.canRedo,
  history.labelAt(1),
  history.at(-1),
);
show(
  'moves',
  history.undo().present,
  history.undo().redo().present,
  history.jump(0).commit('e'),
  history.amend('f'),
);

const plain: ToPlain<typeof state> = toPlain(state);
show(
  'toPlain',
  typed<number[]>()(plain.scores),
  typed<{ x: number; y: number }>()(plain.origin),
  typed<[number, string]>()(plain.pair),
  plain.users,
);
show(
  'toPlain of a map',
  typed<{ [key: string]: number[] }>()(toPlain(ImmutableMap.fromObject({ a: state.scores }))),
);
const deep: FromPlain<{ a: number[] }> = fromPlain({ a: [1, 2] });
show(
  'fromPlain',
  typed<ImmutableMap<string, ImmutableList<number>>>()(deep),
  ImmutableList.is(deep.get('a')),
);
