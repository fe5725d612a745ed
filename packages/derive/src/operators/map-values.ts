import { ABSENT, haveSameKeyRule } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { hasEquals, reuseIfIdenticalInside, reuseIfInterchangeable } from '../reuse';
import { asResult, put, type Fn, type Table } from '../tables';

export function mapValues(fn: Fn): Operator<Table> {
  return {
    build: (input, last) => mapAll(input, last, fn),
    update(kept, changes) {
      for (const { key, after } of changes)
        kept = putMapped(kept, key, after === ABSENT ? ABSENT : fn(after, key));
      return kept;
    },
  };
}

/** Maps every value of `input`, and reuses what it can of the result `last`. */
export function mapAll(input: Table, last: Table | undefined, fn: Fn): Table {
  const old = last && haveSameKeyRule(last, input) ? last : undefined;
  const fresh = asResult(input).mapValues((value, key) => toStore(old, key, fn(value, key)));
  return reuseIfIdenticalInside(old, fresh);
}

/** Like `put`, for a value that a user's function has made. */
export function putMapped(result: Table, key: unknown, mapped: unknown): Table {
  return put(result, key, toStore(result, key, mapped));
}

/** Most values have no `equals`, and for those the old value is not even looked up. */
function toStore(old: Table | undefined, key: unknown, mapped: unknown): unknown {
  return old && hasEquals(mapped) ? reuseIfInterchangeable(old.get(key), mapped) : mapped;
}
