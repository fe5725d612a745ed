import { ABSENT, newOwner, type Absent } from '@keepsake/core/internal';
import { buildTable } from './build';
import { TableWriter } from './writer';
import { walkTable } from './iterator';
import { type Table } from './table';

/** Single writes cost a few times as much per key as a bulk build, but share what they leave alone. */
const REBUILD_SHARE = 1 / 4;

/** Whether to reach a table of `size` entries by building it, rather than by `writes` writes. */
export function isWorthRebuilding(writes: number, size: number): boolean {
  return writes > size * REBUILD_SHARE;
}

/** Gives each entry, in order, the value that `fn` returns, or drops it for `ABSENT`. O(n). */
export function transformTable<K, V>(
  table: Table<K, V>,
  fn: (value: V, key: K) => V | Absent,
): Table<K, V> {
  const keys: K[] = [];
  const values: V[] = [];
  const changedKeys: K[] = [];
  const changes: (V | Absent)[] = [];
  walkTable(table, (value, key) => {
    const result = fn(value, key);
    if (result !== ABSENT) {
      keys.push(key);
      values.push(result);
    }
    if (!Object.is(result, value)) {
      changedKeys.push(key);
      changes.push(result);
    }
  });
  if (isWorthRebuilding(changes.length, keys.length))
    return buildTable(table.comparer, keys, values);
  const writer = new TableWriter(table, newOwner());
  changedKeys.forEach((key, i) => writer.write(key, changes[i]));
  return writer;
}
