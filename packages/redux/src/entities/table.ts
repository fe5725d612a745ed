// A table is the map in a state's field `entities`.
import {
  builtInName,
  idComparer,
  isObject,
  message,
  traitsOf,
  wrongType,
} from '@keepsake/core/internal';
import { ImmutableOrderedMap } from '@keepsake/ordered';
import { current, isDraft } from '@keepsake/state';
import { nodeOf } from '@keepsake/state/internal';
import { type EntityId } from './api';

export type Row = Record<string, unknown>;
export type Table = ImmutableOrderedMap<EntityId, Row>;
export type State = { entities: Table };

/** The receiver that errors name. */
export const ADAPTER = 'entityAdapter';

export function emptyTable(): Table {
  return ImmutableOrderedMap.empty<EntityId, Row>({ comparer: idComparer });
}

export function isTable(value: unknown): value is Table {
  return traitsOf(nodeOf(value)?.base ?? value)?.kind === 'ImmutableOrderedMap';
}

/** The table of `state`. In a draft of Keepsake's, that is a draft too. */
export function tableOf(method: string, state: unknown): Table {
  if (!isObject(state)) throw wrongType(ADAPTER, method, 'state', 'an object', state);
  const { entities } = state as { entities?: unknown };
  if (isTable(entities)) return entities;
  if (!('ids' in state) && !Array.isArray(entities))
    throw wrongType(ADAPTER, method, 'state.entities', 'an ImmutableOrderedMap', entities);
  const shape = 'ids' in state ? "is Redux Toolkit's { ids, entities }" : 'has been through JSON';
  const problem = `the state ${shape}. Convert it with adapter.fromPlain(state)`;
  throw new TypeError(message(ADAPTER, method, problem));
}

/** What a draft of Keepsake's holds now. Any other value is returned. */
export function undrafted<T>(value: T): T {
  return isDraft(value) ? (current(value) as T) : value;
}

/** The key for `id`. A map that the user made may tell `1` from `'1'`, so both are tried there. */
export function keyIn(table: Pick<Table, 'comparer' | 'has'>, id: EntityId): EntityId {
  const { comparer } = table;
  if (comparer === idComparer || builtInName(comparer) === 'id' || table.has(id)) return id;
  const other = typeof id === 'number' ? String(id) : Number(id);
  return idComparer.equals(id, other) && table.has(other) ? other : id;
}

/** `table` with these rows and no others. Of equal ids, the first gives the place and the last the row. */
export function refilled(table: Table, ids: readonly EntityId[], rows: readonly Row[]): Table {
  const entries = ids.map((id, i): [EntityId, Row] => [id, rows[i]]);
  return ImmutableOrderedMap.from(entries, { comparer: table.comparer });
}
