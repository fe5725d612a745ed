import { compare as natural, identityComparer, type Comparator } from '@keepsake/core';
import { ABSENT, describe, message, wrongType } from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';
import { type Operator } from '../follow';
import { type Entry, type Table } from '../tables';

type List = ImmutableList<unknown>;

/** The values in order, and the key of each. */
interface Sorted {
  readonly values: List;
  readonly keys: List;
}

export function sort(compare: Comparator<unknown>): Operator<Sorted> {
  /** As in an array's `sort`, `NaN` is a tie. */
  function byValue(a: unknown, b: unknown): number {
    const order = Object.is(a, b) ? 0 : compare(a, b);
    if (typeof order === 'number') return order || 0;
    throw wrongType('', 'sort', 'the result of compare', 'a number', order);
  }

  /** The index of an entry, or `~index` for the place where it belongs. */
  function search({ values, keys }: Sorted, key: unknown, value: unknown, input: Table): number {
    let low = 0;
    let high = values.size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = byValue(values.get(middle), value) || byKey(keys.get(middle), key, input);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return ~low;
  }

  return {
    build(input, last) {
      const entries: Entry[] = [];
      input.forEach((value, key) => entries.push([key, value]));
      entries.sort((a, b) => byValue(a[1], b[1]) || byKey(a[0], b[0], input));
      const values = ImmutableList.from(entries.map((entry) => entry[1]));
      return {
        values: oldIfSame(last, values),
        keys: ImmutableList.from(entries.map(([key]) => key)),
      };
    },

    update(kept, changes, input) {
      let sorted = kept;
      for (const { key, before, after } of changes) {
        if (before !== ABSENT) {
          const { values, keys } = sorted;
          const at = search(sorted, key, before, input);
          if (at < 0) return undefined; // `compare` is no consistent order.
          if (after !== ABSENT && byValue(before, after) === 0) {
            sorted = { values: values.set(at, after), keys };
            continue;
          }
          sorted = { values: values.removeAt(at), keys: keys.removeAt(at) };
        }
        if (after === ABSENT) continue;
        const at = ~search(sorted, key, after, input);
        if (at < 0) return undefined;
        sorted = { values: sorted.values.insert(at, after), keys: sorted.keys.insert(at, key) };
      }
      // Two entries may have traded their values.
      return changes.length > 1 ? { ...sorted, values: oldIfSame(kept, sorted.values) } : sorted;
    },
  };
}

function oldIfSame(last: Sorted | undefined, values: List): List {
  const isSame =
    last?.values.equals(values, identityComparer) && last.values.diff(values).length === 0;
  return isSame ? last!.values : values;
}

function byKey(a: unknown, b: unknown, { compare = natural }: Table): number {
  if (Object.is(a, b)) return 0;
  let cause: unknown;
  try {
    const order = compare(a, b);
    if (order) return order;
  } catch (error) {
    cause = error;
  }
  const problem =
    `the values of the keys ${describe(a)} and ${describe(b)} tie, and those keys have no order. ` +
    'Break the tie in compare';
  throw new TypeError(message('', 'sort', problem), { cause });
}
