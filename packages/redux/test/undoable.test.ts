import { combineReducers, combineSlices, configureStore, createSlice } from '@reduxjs/toolkit';
import type { PayloadAction, UnknownAction } from '@reduxjs/toolkit';
import { clearHistory, jump, redo, undo, undoable, type UndoableOptions } from '@keepsake/redux';
import { Timeline } from '@keepsake/state';
import { checkedStore } from './stores';

const { reducer, actions } = createSlice({
  name: 'text',
  initialState: '',
  reducers: { type: (text, { payload }: PayloadAction<string>) => text + payload },
});
const { type } = actions;

function play(options: UndoableOptions<string, UnknownAction>, ...script: UnknownAction[]) {
  const store = checkedStore(undoable(reducer, options));
  for (const action of script) store.dispatch(action);
  return store.getState().toJSON();
}

test('undo, redo and jump move through the steps, and a new step drops what was undone', () => {
  const abc = [type('a'), type('b'), type('c')];
  expect(play({})).toEqual({ index: 0, states: [''] });
  expect(play({}, ...abc, undo(), undo(), redo()).index).toBe(2);
  expect(play({}, ...abc, jump(1), type('x'))).toEqual({ index: 2, states: ['', 'a', 'ax'] });
});

test('an action that changes nothing returns the same timeline', () => {
  const history = undoable(reducer);
  const timeline = Timeline.of('a');
  const jumps = [0, -1, 1, 0.5, NaN].map(jump);
  for (const action of [type(''), { type: 'other' }, undo(), redo(), ...jumps])
    expect(history(timeline, action)).toBe(timeline);
});

test('the very first action is a step too', () => {
  expect(undoable(reducer)(undefined, type('a')).toJSON().states).toEqual(['', 'a']);
});

test('a preloaded plain state is wrapped, and replacing the reducer adds no step', () => {
  const store = configureStore({
    reducer: undoable(combineReducers({ text: reducer })),
    preloadedState: { text: 'a' },
  });
  store.replaceReducer(undoable(combineReducers({ text: reducer, more: reducer })) as never);
  expect(store.getState().toJSON().states).toEqual([{ text: 'a', more: '' }]);
});

test("the limit drops the oldest states, also a preloaded timeline's", () => {
  expect(play({ limit: 2 }, type('a'), type('b')).states).toEqual(['a', 'ab']);
  const preloaded = Timeline.of('').commit('a').commit('ab', 'kept');
  const next = undoable(reducer, { limit: 2 })(preloaded, type('c'));
  expect([next.toJSON().states, next.limit, next.labelAt(0)]).toEqual([['ab', 'abc'], 2, 'kept']);
});

test('a filtered-out action amends the present, and keeps what was undone', () => {
  const filter = jest.fn(({ payload }: UnknownAction) => payload !== '!');
  const { states } = play({ filter }, type('a'), type('b'), undo(), type('!'));
  expect(states).toEqual(['', 'a!', 'ab']);
  expect(filter).toHaveBeenLastCalledWith(type('!'), 'a!', 'a');
});

describe('groupBy', () => {
  const groupBy = ({ payload }: UnknownAction) => (payload === ' ' ? null : 0);

  test('joins consecutive actions with one key, and never those with none', () => {
    const { states } = play({ groupBy }, ...[...'ab  cd'].map((letter) => type(letter)));
    expect(states).toEqual(['', 'ab', 'ab ', 'ab  ', 'ab  cd']);
  });

  test('does not merge into a step reached by undo', () => {
    const { states } = play({ groupBy }, type('a'), type(' '), undo(), type('b'), type('c'));
    expect(states).toEqual(['', 'a', 'abc']);
  });

  test('keeps nothing outside the state, so that actions can be replayed', () => {
    const history = undoable(reducer, { groupBy });
    const start = history(undefined, type('a'));
    const first = history(start, type('b'));
    history(first, type(' '));
    expect(history(start, type('b')).toJSON()).toEqual(first.toJSON());
  });
});

test.each([
  [() => undoable(7 as never), TypeError, 'undoable: reducer must be a function, got 7'],
  [() => play(null as never), TypeError, 'options must be { limit, filter, groupBy }, got null'],
  [() => play({ limt: 1 } as never), TypeError, 'options must be { limit, filter, groupBy }'],
  [() => play({ limit: 0 }), RangeError, 'undoable: limit 0 is not a positive integer'],
  [() => play({ limit: '1' as never }), TypeError, "limit must be a number, got '1'"],
  [() => play({ filter: 1 as never }), TypeError, 'filter must be a function'],
  [() => play({ groupBy: 1 as never }), TypeError, 'groupBy must be a function'],
  [() => play({ groupBy: () => [] as never }, type('a')), TypeError, 'the result of groupBy'],
  [() => jump('1' as never), TypeError, "jump: index must be a number, got '1'"],
])('bad argument %# is refused', (run, kind, text) => {
  expect(run).toThrow(kind);
  expect(run).toThrow(text);
});

test('clearHistory keeps only the present', () => {
  const cleared = play({}, type('a'), type('b'), undo(), clearHistory());
  expect(cleared).toEqual({ index: 0, states: ['a'] });
});

test.each(['at the top', 'nested'])('filling in a slice injected %s is no step', (where) => {
  const slices = combineSlices({ text: reducer });
  const store = checkedStore(undoable(where === 'nested' ? combineReducers({ slices }) : slices));
  const late = createSlice({
    name: 'late',
    initialState: () => ({ n: 0 }),
    reducers: { bump: (state) => void state.n++ },
  });
  store.dispatch(type('a'));
  slices.inject(late);
  store.dispatch({ type: 'other' });
  store.dispatch(undo());
  store.dispatch({ type: 'other' });
  expect(store.getState()).toMatchObject({ size: 2, canRedo: true });
  expect(JSON.stringify(store.getState().present)).toContain('"late":{"n":0}');
  store.dispatch(late.actions.bump());
  expect(store.getState()).toMatchObject({ size: 2, index: 1 });
});

test('an action that adds a key is a step', () => {
  const history = undoable((state = {}, { type }) => (type === 'add' ? { a: 1 } : state));
  expect(history(undefined, { type: 'add' }).size).toBe(2);
});

describe('a slice that is newer than the history', () => {
  const theme = (state = { dark: false }) => state;
  const grown = undoable(combineReducers({ text: reducer, settings: combineReducers({ theme }) }));
  const settings = { theme: { dark: false } };

  function older() {
    const store = configureStore({
      reducer: undoable(combineReducers({ text: reducer })),
      middleware: () => [],
    });
    for (const letter of 'abc') store.dispatch(type(letter));
    store.dispatch(undo());
    return store;
  }

  test.each([
    [undo(), 'a'],
    [redo(), 'abc'],
    [jump(0), ''],
  ])('has its initial state at once after %j', (move, text) => {
    const replaced = older();
    const reopened = configureStore({
      reducer: grown,
      preloadedState: replaced.getState(),
      middleware: () => [],
    });
    replaced.replaceReducer(grown);
    for (const store of [replaced, reopened]) {
      store.dispatch(move);
      expect(store.getState().present).toEqual({ text, settings });
      expect(store.getState().size).toBe(4);
    }
  });

  test('undo gives back the very state of a reducer that answers every action', () => {
    const history = undoable((state = { n: 0 }) => ({ n: state.n + 1 }));
    const first = history(undefined, { type: 'tick' });
    expect(history(history(first, { type: 'tick' }), undo()).present).toBe(first.present);
  });
});

describe('a preloaded timeline that was flattened on the way', () => {
  const history = undoable(reducer);
  const state = history(undefined, type('a'));

  test.each([
    ['JSON', JSON.parse(JSON.stringify(state))],
    ['structuredClone', structuredClone(state)],
  ])('by %s is refused, with the way out', (_, preloadedState) => {
    expect(() => configureStore({ reducer: history, preloadedState })).toThrow(/encode.*decode/);
  });

  test("a reducer's own state may have the same fields", () => {
    const wizard = undoable((own = { index: 0, states: [] }) => own);
    const preloaded = { index: 1, states: ['CA', 'NY'] };
    expect(wizard(preloaded, { type: 'other' }).present).toBe(preloaded);
  });
});
