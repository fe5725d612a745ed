import { equals } from '@keepsake/core';
import { ABSENT, isObject } from '@keepsake/core/internal';
import { areAlike, keepIfSame } from '../changes';
import { type Operator } from '../follow';
import { asResult, put, type Fn, type Table } from '../tables';

export function mapValues(fn: Fn): Operator<Table> {
  return {
    build: (input, last) => mapAll(input, last, fn),
    update(kept, changes) {
      for (const { key, after } of changes)
        kept = put(kept, key, after === ABSENT ? ABSENT : oldIfEqual(kept, key, fn(after, key)));
      return kept;
    },
  };
}

export function mapAll(input: Table, last: Table | undefined, fn: Fn): Table {
  const old = last && areAlike(last, input) ? last : undefined;
  return keepIfSame(
    old,
    asResult(input).mapValues((value, key) => oldIfEqual(old, key, fn(value, key))),
  );
}

/** `fresh`, or what `table` has under `key` if that is an equal value object. */
export function oldIfEqual(table: Table | undefined, key: unknown, fresh: unknown): unknown {
  if (!table || !isObject(fresh) || !('equals' in fresh)) return fresh;
  const old = table.get(key);
  return equals(old, fresh) ? old : fresh;
}
