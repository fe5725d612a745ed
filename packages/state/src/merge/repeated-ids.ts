import { ContainerWriter } from '../containers/writer';
import { type IdOf } from '../patch/row-ids';
import { type Sides } from './merger';

/**
 * `merged`, in which each row that `resolve` has `given` is the only one with its id. Of two given
 * rows the first stays. An id that a version repeats does not name one row, and is left alone. O(n).
 */
export function withoutRepeatedIds(
  merged: unknown,
  given: ReadonlySet<unknown>,
  { base, mine, theirs }: Sides,
  idOf: IdOf,
): unknown {
  const items = Array.from(merged as unknown[]);
  const keptAt = new Map<unknown, number>();
  items.forEach((item, i) => {
    if (given.has(item) && !keptAt.has(idOf(item))) keptAt.set(idOf(item), i);
  });
  for (const version of [base, mine, theirs]) {
    const seen = new Set<unknown>();
    for (const item of version as unknown[]) {
      const id = idOf(item);
      if (seen.has(id)) keptAt.delete(id);
      else if (keptAt.has(id)) seen.add(id);
    }
  }
  const writer = new ContainerWriter(merged, 'sequence');
  for (let i = items.length - 1; i >= 0; i--)
    if ((keptAt.get(idOf(items[i])) ?? i) !== i) writer.splice(i, 1, []);
  return writer.finish();
}
