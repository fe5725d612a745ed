import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { drafted, ImmutableList, ImmutableMap, undo, undoable } from '@keepsake/collections';
import { captureConsole, checkedStore } from './stores';

const errors = captureConsole('error');
captureConsole('warn');

const reset = createAction('reset');
const initialState = {
  byId: ImmutableMap.of([1, { open: true, tags: ['a'] }]),
  form: { open: true, tags: ['new'] },
  count: 0,
};
const slice = createSlice({
  name: 'issues',
  initialState,
  reducers: {
    closed: drafted((state, { payload: id }: PayloadAction<number>) => {
      const issue = state.byId.get(id);
      if (issue) issue.open = false;
    }),
    added: {
      prepare: (id: number) => ({ payload: { id } }),
      reducer: drafted((state, { payload }: PayloadAction<{ id: number }>) => {
        state.byId.set(payload.id, state.form);
      }),
    },
    composed(state) {
      state.form.tags.push('by Immer');
      slice.caseReducers.added(state, slice.actions.added(9));
      state.count += state.byId.size;
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(
        reset,
        drafted(() => initialState),
      )
      .addMatcher(
        (action) => action.type === 'issues/added',
        drafted((state) => void state.count++),
      ),
});
const { closed, added, composed } = slice.actions;

test('case reducers, prepared ones and matchers compose, with the checks quiet', () => {
  const store = checkedStore(undoable(slice.reducer));
  const present = () => store.getState().present;
  store.dispatch(closed(1));
  store.dispatch(added(2));
  expect(present().byId.get(1)).toEqual({ open: false, tags: ['a'] });
  expect(present().byId.get(2)).toBe(initialState.form);
  expect([present().count, present().form === initialState.form]).toEqual([1, true]);
  store.dispatch(closed(404));
  expect(store.getState().size).toBe(3);
  store.dispatch(reset());
  expect(present()).toBe(initialState);
  store.dispatch(undo());
  expect([present().byId.size, errors]).toEqual([2, []]);
});

test("it can be called on a draft that Immer has changed, and leaves none of Immer's inside", () => {
  const state = slice.reducer(undefined, composed());
  expect([state.byId.get(9)!.tags, state.count]).toEqual([['new', 'by Immer'], 2]);
});

test.each([
  ['a collection', ImmutableList.of(1, 2)],
  ['an array', [1, 2]],
])('the slice may itself be %s', (_, initialState) => {
  const { reducer, actions } = createSlice({
    name: 'list',
    initialState,
    reducers: { shifted: drafted((state) => void state.shift()), idle: drafted(() => {}) },
  });
  expect([...reducer(undefined, actions.shifted())]).toEqual([2]);
  expect(reducer(initialState, actions.idle())).toBe(initialState);
});

test('it is a plain reducer too', () => {
  const reducer = drafted((state, { type }) => void delete state[type]);
  expect(reducer({ a: 1, b: 2 }, { type: 'a' })).toEqual({ b: 2 });
  expect(() => drafted(1 as never)).toThrow('drafted: recipe must be a function');
});
