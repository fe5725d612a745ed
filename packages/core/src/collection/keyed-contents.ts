// What maps and sets pass to the functions in contents.ts.
import { defaultComparer, hashWith, keysEqual, type EqualityComparer } from '../equality/comparer';
import { sameItems, type Contents } from './contents';
import { accumulate, combine } from '../equality/mix';
import { ABSENT, TRAITS } from './protocol';

type Comparer = EqualityComparer<unknown>;
type Entry = readonly [unknown, unknown];

/** Sets have `has`, and maps have both. */
interface Keyed extends Contents {
  has(key: unknown): boolean;
  get(key: unknown, fallback: unknown): unknown;
}

export function sameEntries(self: Contents, other: Contents, values: Comparer): boolean {
  const { shape, ordered } = self[TRAITS];
  const keys = self.comparer ?? defaultComparer;
  if (ordered) {
    return sameItems(self, other, {
      equals: (a: Entry, b: Entry) =>
        shape === 'set'
          ? keysEqual(keys, a, b)
          : keysEqual(keys, a[0], b[0]) && values.equals(a[1], b[1]),
    });
  }
  for (const item of self) {
    if (shape === 'set') {
      if (!(other as Keyed).has(item)) return false;
    } else {
      const value = (other as Keyed).get((item as Entry)[0], ABSENT);
      if (value === ABSENT || !values.equals((item as Entry)[1], value)) return false;
    }
  }
  return true;
}

export function appendEntry(code: number, item: unknown, values: Comparer, self: Contents): number {
  const { shape, ordered } = self[TRAITS];
  const keys = self.comparer ?? defaultComparer;
  const part =
    shape === 'set'
      ? hashWith(keys, item)
      : combine(hashWith(keys, (item as Entry)[0]), hashWith(values, (item as Entry)[1]));
  return accumulate(code, part, ordered);
}
