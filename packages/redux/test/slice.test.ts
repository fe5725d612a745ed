import { ImmutableMap } from '@keepsake/collections';
import { slice } from './slice';
import { captureConsole, checkedStore } from './stores';

const errors = captureConsole('error');
captureConsole('warn');
const { actions, reducer } = slice;
const ada = { id: 1, name: 'Ada', roles: [] };

test("collections work under Immer's drafts and auto-freeze", () => {
  const { dispatch, getState } = checkedStore(reducer);
  dispatch(actions.add(ada));
  dispatch(actions.merge(ImmutableMap.of([2, { ...ada, id: 2 }])));
  dispatch(actions.tag(['a', 'b']));
  dispatch(actions.pin(2));
  dispatch(actions.retitle('Team'));
  dispatch(actions.rename({ id: 2, name: 'Eve' }));
  dispatch(actions.setTheme('dark'));

  const state = getState();
  expect(Object.isFrozen(state)).toBe(true);
  expect([state.byId.get(1)?.name, state.byId.get(2)?.name]).toEqual(['Ada', 'Eve']);
  expect([state.log.last(), state.byName.get('Ada')]).toEqual([ada, ada]);
  expect([state.tags.size, state.cursor[0], state.title.index]).toEqual([2, 2, 1]);
  expect([state.settings.theme, state.settings.pinned.toArray()]).toEqual(['dark', [2]]);
  expect(state.form).toEqual({ id: 0, name: '', roles: [] });
  expect(errors).toEqual([]);
});

test('a write that changes nothing leaves the same state', () => {
  const state = reducer(undefined, actions.tag(['a']));
  expect(reducer(state, actions.tag(['a']))).toBe(state);
});

test('a draft goes into a collection through current()', () => {
  const { dispatch, getState } = checkedStore(reducer);
  dispatch(actions.submit());
  expect(getState().byId.get(0)).toEqual({ id: 0, name: '', roles: ['member'] });
  expect(errors).toEqual([]);
});

test('a draft left inside a collection is reported with its path', () => {
  checkedStore(reducer).dispatch(actions.submitDraft());
  expect(errors).toEqual([expect.stringContaining('in the path: `byId.0`')]);
});
