// Reads and checks the argument of a method, before anything is written.
import { isIterable, isObject, isPlainObject, tagOf, wrongType } from '@keepsake/core/internal';
import { type EntityId, type Update } from './api';
import { ADAPTER, type Row } from './table';

const ACTION_FIELDS = ['type', 'payload', 'error', 'meta'];

/** The payload of a Flux Standard Action. Anything else is a payload itself. */
export function payloadOf(argument: unknown): unknown {
  const isAction =
    isPlainObject(argument) &&
    typeof argument.type === 'string' &&
    Object.keys(argument).every((name) => ACTION_FIELDS.includes(name));
  return isAction ? argument.payload : argument;
}

function isFields(value: unknown): value is Row {
  return isObject(value) && !Array.isArray(value);
}

/** The checks of one method. */
export class Payloads {
  constructor(
    private readonly method: string,
    private readonly selectId: (row: Row) => unknown,
  ) {}

  id(value: unknown, name = 'the id'): EntityId {
    if (typeof value === 'string' || (typeof value === 'number' && value === value)) return value;
    throw this.refusal(name, 'a string or a number', value);
  }

  idOf(row: unknown): EntityId {
    if (!isObject(row)) throw this.refusal('a row', 'an object', row);
    const id = this.selectId(row as Row);
    if (typeof id === 'string' || (typeof id === 'number' && id === id)) return id;
    throw this.refusal('a row', 'an object whose id is a string or a number', row);
  }

  /** The ids of `rows`. A hole in the array is refused too. */
  idsOf(rows: readonly unknown[]): EntityId[] {
    const ids = new Array<EntityId>(rows.length);
    for (let i = 0; i < rows.length; i++) ids[i] = this.idOf(rows[i]);
    return ids;
  }

  rows(value: unknown): readonly Row[] {
    if (Array.isArray(value)) return value;
    // A promise or a map has no fields, and would pass for no rows.
    if (isObject(value) && tagOf(value) === 'Object' && !isIterable(value))
      return Object.values(value);
    throw this.refusal('the rows', 'an array, or an object of rows by id', value);
  }

  list(name: string, value: unknown): readonly unknown[] {
    if (Array.isArray(value)) return Array.from(value);
    throw this.refusal(name, 'an array', value);
  }

  update(value: unknown): Update<Row, EntityId> {
    if (!isFields(value) || !isFields(value.changes))
      throw this.refusal('an update', '{ id, changes }', value);
    return { id: this.id(value.id, "an update's id"), changes: value.changes };
  }

  where(value: unknown): Row {
    if (isFields(value) && isFields(value.where)) return value.where;
    throw this.refusal('the argument', 'an array of ids, or { where }', value);
  }

  refusal(name: string, expected: string, value: unknown): TypeError {
    return wrongType(ADAPTER, this.method, name, expected, value);
  }
}
