import { ABSENT } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { type Fn, type Table } from '../tables';
import { mapAll, putMapped } from './map-values';
import { keysReferringTo, ReferrersBuilder, withReferrer, type Referrers } from './referrers';

type Combine = (value: unknown, other: unknown, key: unknown) => unknown;

interface Joined {
  readonly result: Table;
  readonly referrers: Referrers;
}

/** An entry's target is the key that `keyOf` gives it. `null` and `undefined` refer to nothing. */
export function join(keyOf: Fn, combine: Combine): Operator<Joined, Table> {
  function combined(value: unknown, key: unknown, target: unknown, other: Table): unknown {
    return combine(value, target == null ? undefined : other.get(target), key);
  }

  return {
    build(input, last, other) {
      const referrers = new ReferrersBuilder(other);
      const result = mapAll(input, last?.result, (value, key) => {
        const target = keyOf(value, key);
        if (target != null) referrers.add(target, key);
        return combined(value, key, target, other);
      });
      return { result, referrers: referrers.seal() };
    },

    update(kept, changes, input, other, otherChanges) {
      let { result, referrers } = kept;
      for (const { key, before, after } of changes) {
        const oldTarget = before === ABSENT ? undefined : keyOf(before, key);
        const target = after === ABSENT ? undefined : keyOf(after, key);
        if (!Object.is(oldTarget, target)) {
          if (oldTarget != null) referrers = withReferrer(referrers, oldTarget, key, false);
          if (target != null) referrers = withReferrer(referrers, target, key, true);
        }
        const joined = after === ABSENT ? ABSENT : combined(after, key, target, other);
        result = putMapped(result, key, joined);
      }
      if (otherChanges.length === 0) return { result, referrers };

      const done = new Set(changes.map(({ key }) => key));
      for (const { key: target } of otherChanges) {
        for (const key of keysReferringTo(referrers, target)) {
          if (!done.has(key))
            result = putMapped(result, key, combined(input.get(key), key, target, other));
        }
      }
      return { result, referrers };
    },
  };
}
