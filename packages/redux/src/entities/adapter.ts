import { checkFunction, isObject, wrongType } from '@keepsake/core/internal';
import { nodeOf } from '@keepsake/state/internal';
import { isImmerDraft } from '../drafted/immer-draft';
import { type Comparer, type EntityAdapter, type EntityId, type IdSelector } from './api';
import { TableArrays } from './arrays';
import { DraftEditor, TableEditor } from './editors';
import { Guard } from './guard';
import { type Rules } from './listing';
import { operations, type Operation } from './operations';
import { payloadOf, Payloads } from './payloads';
import { fromPlain, toPlain } from './plain';
import { selectorsOf } from './selectors';
import { emptyTable, tableOf, undrafted, type Row, type State, type Table } from './table';

/**
 * Redux Toolkit's entity adapter, over an `ImmutableOrderedMap`. An operation costs what its
 * argument holds, and a row that is given again with the same contents keeps its identity.
 *
 * @example
 * const adapter = createEntityAdapter<Post>({ sortComparer: (a, b) => b.date - a.date });
 * const posts = createSlice({
 *   name: 'posts',
 *   initialState: adapter.getInitialState(),
 *   reducers: { added: adapter.addOne, fetched: adapter.setAll },
 * });
 */
export function createEntityAdapter<T, Id extends EntityId>(options: {
  selectId: IdSelector<T, Id>;
  sortComparer?: false | Comparer<T>;
}): EntityAdapter<T, Id>;
/** The same, for rows that have a field `id`. */
export function createEntityAdapter<T extends { id: EntityId }>(options?: {
  sortComparer?: false | Comparer<T>;
}): EntityAdapter<T, T['id']>;
export function createEntityAdapter(options: Partial<Rules> = {}): unknown {
  if (!isObject(options))
    throw wrongType('', 'createEntityAdapter', 'options', 'an object', options);
  const { selectId = (row: Row) => row.id as EntityId, sortComparer = false } = options;
  checkFunction('', 'createEntityAdapter', selectId, 'selectId');
  if (sortComparer) checkFunction('', 'createEntityAdapter', sortComparer, 'sortComparer');
  const arrays = new TableArrays({ selectId, sortComparer });
  const guard = new Guard();

  function methodOf(name: string, operation: Operation): (state: State, arg: unknown) => State {
    const read = new Payloads(name, selectId);
    return (state, argument) => {
      const table = tableOf(name, state);
      const node = nodeOf(state) && nodeOf(table);
      if (node) {
        operation(new DraftEditor(table), read, payloadOf(argument));
        if (guard.isOn) node.scope.atEnd((settler) => guard.watch(settler.settle(node) as Table));
        return state;
      }
      const before = undrafted(table);
      const editor = new TableEditor(before);
      operation(editor, read, payloadOf(argument));
      const entities = editor.current();
      guard.watch(entities);
      if (entities === before) return state;
      if (!isImmerDraft(state as unknown)) return { ...state, entities };
      state.entities = entities;
      return state;
    };
  }

  const all = operations();
  const fill = methodOf('getInitialState', all.setAll);
  return {
    selectId,
    sortComparer,
    ...Object.fromEntries(Object.keys(all).map((name) => [name, methodOf(name, all[name])])),
    getInitialState(extra?: object, rows?: unknown): State {
      const state = { entities: emptyTable(), ...extra };
      guard.watch(undrafted(tableOf('getInitialState', state)));
      return rows ? fill(state, rows) : state;
    },
    getSelectors: (selectState?: never, settings?: never) =>
      selectorsOf(arrays, guard, selectState, settings),
    fromPlain(plain: unknown): State {
      const state = fromPlain(new Payloads('fromPlain', selectId), plain);
      guard.watch(undrafted(state.entities));
      return state;
    },
    toPlain: (state: unknown) => toPlain(arrays, state),
  };
}
