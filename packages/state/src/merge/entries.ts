import { ABSENT, REBUILD } from '@keepsake/core/internal';
import { childOf, withEntry, withoutEntry } from '../containers/children';
import {
  isFrozenKind,
  keepsInsertionOrder,
  type Collection,
  type Layout,
} from '../containers/layout';

/** What a map or a set is to hold for the key `probe`. To hold nothing, `key` is `ABSENT`. */
export interface Entry {
  readonly probe: unknown;
  readonly key: unknown;
  /** In a set, the same as `key`. */
  readonly value: unknown;
}

/** `target` with every entry written. A key that gives way to an equal one keeps its place. */
export function withEntries(
  target: Collection,
  layout: Layout,
  entries: readonly Entry[],
): Collection {
  const keepsKey = ({ probe, key }: Entry): boolean => Object.is(key, target.getKey(probe));
  const writes = entries.filter((entry) => {
    const old = childOf(target, layout, entry.probe);
    if (old === ABSENT || entry.key === ABSENT) return old !== entry.key;
    return !keepsKey(entry) || (layout === 'map' && !Object.is(old, entry.value));
  });
  if (writes.length === 0) return target;
  const swapsKey = (entry: Entry): boolean =>
    entry.key !== ABSENT && target.has(entry.probe) && !keepsKey(entry);
  if (isFrozenKind(target) || (keepsInsertionOrder(target) && writes.some(swapsKey)))
    return rebuilt(target, layout, writes);
  let result = target;
  for (const entry of writes) {
    if (entry.key === ABSENT || swapsKey(entry)) result = withoutEntry(result, layout, entry.probe);
    if (entry.key !== ABSENT) result = withEntry(result, layout, entry.key, entry.value);
  }
  return result;
}

/** Makes all the writes in one pass. O(n). */
function rebuilt(target: Collection, layout: Layout, writes: readonly Entry[]): Collection {
  const byStoredKey = new Map<unknown, Entry>();
  const added: Entry[] = [];
  for (const entry of writes) {
    if (target.has(entry.probe)) byStoredKey.set(target.getKey(entry.probe), entry);
    else added.push(entry);
  }
  const entries = Array.from(target as Iterable<unknown[]>, (item) => {
    const [key, value] = layout === 'set' ? [item, item] : item;
    return byStoredKey.get(key) ?? { key, value };
  });
  return target[REBUILD](
    [...entries, ...added]
      .filter(({ key }) => key !== ABSENT)
      .map(({ key, value }) => (layout === 'set' ? key : [key, value])),
  );
}
