import { checkFunction, isObject } from '@keepsake/core/internal';
import { isDraft } from '@keepsake/state';
import { isImmerDraft } from '../drafted/immer-draft';
import { type EntityId } from './api';
import { type TableArrays } from './arrays';
import { type Guard } from './guard';
import { ADAPTER, keyIn, tableOf, undrafted, type Row, type Table } from './table';

type Selector = (state: unknown, argument: never) => unknown;
type CreateSelector = (...selectors: Selector[]) => Selector;

const rowIn = (table: Table, id: EntityId): Row | undefined => table.get(keyIn(table, id));

export function selectorsOf(
  arrays: TableArrays,
  guard: Guard,
  selectState: (state: unknown) => unknown = (state) => state,
  { createSelector }: { createSelector?: CreateSelector } = {},
): Record<string, Selector> {
  checkFunction(ADAPTER, 'getSelectors', selectState, 'selectState');
  const lastByIds = new WeakMap<object, Row[]>();

  function selectByIds(table: Table, ids: readonly EntityId[]): Row[] {
    const rows = Array.from(ids, (id) => rowIn(table, id)).filter((row) => row !== undefined);
    if (isDraft(table) || !isObject(ids)) return rows;
    const last = lastByIds.get(ids);
    if (last?.length === rows.length && last.every((row, i) => row === rows[i])) return last;
    lastByIds.set(ids, rows);
    return rows;
  }

  // From a draft of Keepsake's the rows are drafts, so that writes to them are kept.
  function selectAll(table: Table): Row[] {
    if (!isDraft(table)) return arrays.rowsOf(table);
    const now = undrafted(table);
    const keys = new Map(Array.from(now, ([id, row]) => [row, id]));
    return arrays.rowsOf(now).map((row) => table.get(keys.get(row)!)!);
  }

  function selector(
    name: string,
    read: (table: Table, argument: never) => unknown,
    givesRows: boolean,
  ): Selector {
    const select: Selector = (root, argument) => {
      const state = selectState(root);
      const table = tableOf(name, state);
      const result = read(table, argument);
      if (isDraft(table)) return result;
      guard.watch(table);
      // Immer cannot draft a row inside the map, so a write to it would alter the old state.
      if (givesRows && isImmerDraft(state)) guard.freeze(read === selectAll ? table : result);
      return result;
    };
    if (!createSelector) return select;
    const inputs: Selector[] = [(root) => undrafted(tableOf(name, selectState(root)))];
    if (read.length > 1) inputs.push((_, argument) => argument);
    const made = createSelector(...inputs, (table, argument) => read(table as Table, argument));
    // A memoizer would take a draft for unchanged, as it is one object throughout a reducer.
    const either: Selector = (root, argument) =>
      (isDraft(root) || isImmerDraft(root) ? select : made)(root, argument);
    return Object.assign(either, made);
  }

  return {
    selectIds: selector('selectIds', (table) => arrays.idsOf(undrafted(table)), false),
    selectEntities: selector('selectEntities', (table) => table, true),
    selectAll: selector('selectAll', selectAll, true),
    selectTotal: selector('selectTotal', (table) => table.size, false),
    selectById: selector('selectById', rowIn, true),
    selectByIds: selector('selectByIds', selectByIds, true),
  };
}
