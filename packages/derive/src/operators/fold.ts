import { ABSENT } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { reuseIfInterchangeable } from '../reuse';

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
  return {
    build(input, last) {
      const total = input.reduce((soFar, value, key) => add(soFar, value, key), initial);
      return { total: reuseIfInterchangeable(last?.total, total) };
    },
    update(kept, changes) {
      let { total } = kept;
      for (const { key, before, after } of changes) {
        if (before !== ABSENT) total = remove(total, before, key);
        if (after !== ABSENT) total = add(total, after, key);
      }
      return { total: reuseIfInterchangeable(kept.total, total) };
    },
  };
}
