import { equals } from '@keepsake/core';
import { ABSENT, isObject } from '@keepsake/core/internal';
import { type Operator } from '../follow';

type Step = (total: unknown, value: unknown, key: unknown) => unknown;

export interface Steps {
  readonly initial: unknown;
  readonly add: Step;
  readonly remove: Step;
}

/** In an object, since a total may be `undefined`. */
interface Folded {
  readonly total: unknown;
}

export function fold({ initial, add, remove }: Steps): Operator<Folded> {
  const oldIfEqual = (last: Folded | undefined, total: unknown): Folded =>
    last && isObject(total) && equals(last.total, total) ? last : { total };
  return {
    build: (input, last) =>
      oldIfEqual(
        last,
        input.reduce((total, value, key) => add(total, value, key), initial),
      ),
    update(kept, changes) {
      let { total } = kept;
      for (const { key, before, after } of changes) {
        if (before !== ABSENT) total = remove(total, before, key);
        if (after !== ABSENT) total = add(total, after, key);
      }
      return oldIfEqual(kept, total);
    },
  };
}
