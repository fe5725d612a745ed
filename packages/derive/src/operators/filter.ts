import { ABSENT } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { reuseIfIdenticalInside } from '../reuse';
import { asResult, put, type Fn, type Table } from '../tables';

export function filter(predicate: Fn): Operator<Table> {
  return {
    build: (input, last) =>
      reuseIfIdenticalInside(
        last,
        asResult(input).filter((value, key) => predicate(value, key)),
      ),
    update(kept, changes) {
      for (const { key, after } of changes)
        kept = put(kept, key, after !== ABSENT && predicate(after, key) ? after : ABSENT);
      return kept;
    },
  };
}
