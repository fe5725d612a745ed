import { structuralComparer } from '@keepsake/core';
import { isDate, isObject, isValueObject } from '@keepsake/core/internal';
import { layoutOf, type Fields } from '../containers/layout';

/** Gives an item's id, or `undefined` if it has none. Equal ids come out identical. */
export type IdOf = (item: unknown) => unknown;

/** Reads ids through `read`, which sees only objects. An id may be a tuple, a date or the like. */
export function idReader(read: (row: Fields) => unknown = (row) => row.id): IdOf {
  let idsByHash: Map<number, object[]> | undefined;
  return (item) => {
    const id = isObject(item) ? read(item as Fields) : undefined;
    if (!isObject(id)) return id ?? undefined;
    // Any other object cannot be recognised in a copy of its row.
    if (!layoutOf(id) && !isDate(id) && !isValueObject(id)) return undefined;
    const code = structuralComparer.hash(id);
    const ids = (idsByHash ??= new Map()).get(code) ?? [];
    const known = ids.find((other: object) => structuralComparer.equals(id, other));
    if (!known) idsByHash.set(code, [...ids, id]);
    return known ?? id;
  };
}

/** Rows with different ids are never one row, however alike they look. */
export function haveDifferentIds(a: unknown, b: unknown, idOf: IdOf): boolean {
  const [first, second] = [idOf(a), idOf(b)];
  return first !== undefined && second !== undefined && !Object.is(first, second);
}
