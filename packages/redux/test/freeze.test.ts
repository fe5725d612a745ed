import { configureStore, createSlice } from '@reduxjs/toolkit';
import * as K from '@keepsake/collections';
import { range } from '../../../test/support/range';

function storeOf(data, options = { freeze: true }) {
  const slice = createSlice({
    name: 'data',
    initialState: { data },
    reducers: { replaced: (state, { payload }) => void (state.data = payload) },
  });
  const store = configureStore({
    reducer: { doc: K.undoable(slice.reducer) },
    middleware: (getDefault) =>
      getDefault({ ...K.createMiddlewareOptions(options), serializableCheck: false }),
  });
  return (next) => store.dispatch(slice.actions.replaced(next));
}

const row = (id) => ({ id, tags: ['a'] });
const pairs = (rows) => rows.map((each) => [each.id, each]);
const maps = [K.ImmutableMap, K.ImmutableOrderedMap, K.ImmutableSortedMap];
const growing = [
  ...maps.map((kind) => [(rows) => kind.from(pairs(rows)), (map, added) => map.set(7, added)]),
  [K.ImmutableSet.from, (set, added) => set.add(added)],
  [K.ImmutableList.from, (list, added) => list.set(7, added)],
  [K.ImmutableArray.from, (array, added) => array.insert(7, added)],
  [K.ImmutableStack.from, (stack, added) => stack.push(added)],
  [K.ImmutableQueue.from, (queue, added) => queue.enqueue(added)],
  [
    (rows) => K.record({ rows: K.tuple(...rows) }),
    (_, added) => K.record({ rows: K.tuple(added) }),
  ],
].map(([from, add]) => [from([])[Symbol.toStringTag], from, add]);

test.each(growing)('the rows in a %s are frozen, at first and when added', (_, from, add) => {
  const rows = range(200).map(row);
  const [first, added] = [from(rows), row(-1)];
  storeOf(first)(add(first, added));
  expect(
    [...rows, added].filter((each) => !Object.isFrozen(each) || !Object.isFrozen(each.tags)),
  ).toEqual([]);
});

test('an edit looks at the new row, and at no old one', () => {
  const lookUps = jest.spyOn(WeakSet.prototype, 'has');
  const table = K.ImmutableOrderedMap.from(pairs(range(20_000).map(row)));
  const replace = storeOf(table);
  expect(lookUps.mock.calls.length).toBeGreaterThan(20_000);
  lookUps.mockClear();
  replace(table.set(5, row(5)));
  const { length } = lookUps.mock.calls;
  lookUps.mockRestore();
  expect(length).toBeLessThan(100);
});

test('instances stay writable, and nothing is frozen unless asked', () => {
  const [url, plain] = [new URL('a:b'), row(1)];
  storeOf(K.ImmutableList.of(url));
  storeOf(K.ImmutableList.of(plain), {});
  expect([url, plain].map(Object.isFrozen)).toEqual([false, false]);
  expect(() => K.createMiddlewareOptions({ freeze: 'yes' })).toThrow('freeze must be a boolean');
});
