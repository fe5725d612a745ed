// What `from`, `fromObject` and `groupBy` read, for every kind of map.
import {
  borrowItems,
  checkFunction,
  checkIterable,
  checkSize,
  wrongType,
  type Receiver,
} from '../../arguments/checks';
import { isIterable, isObject } from '../../arguments/natives';
import { type Entries } from './api';
import { toPair } from './pair';

/** Checks `entries`, and takes them apart into two new arrays. */
export function splitEntries<K, V>(
  receiver: Receiver,
  method: string,
  entries: Entries<K, V>,
  name = 'entries',
): [keys: K[], values: V[]] {
  checkIterable(receiver, method, entries, name);
  // Growing the arrays took a fifth of the time of `from`.
  const expected = Array.isArray(entries) ? entries.length : 0;
  checkSize(receiver, method, expected);
  const keys = new Array<K>(expected);
  const values = new Array<V>(expected);
  let count = 0;
  for (const entry of entries) {
    const pair = toPair(receiver, method, entry);
    keys[count] = pair[0];
    values[count++] = pair[1];
  }
  if (count < expected) keys.length = values.length = count;
  return [keys, values];
}

export function objectEntries<V>(kind: string, object: Readonly<Record<string, V>>): [string, V][] {
  // A `Map` or an array has no fields worth reading, and would silently give a wrong result.
  if (isObject(object) && !isIterable(object)) return Object.entries(object);
  throw wrongType(kind, 'fromObject', 'object', 'an object that is not iterable', object);
}

interface Groups<K, T> {
  get(key: K): T[] | undefined;
  set(key: K, group: T[]): unknown;
}

/** Fills the empty builder `groups`, and returns it. */
export function groupInto<K, T, Builder extends Groups<K, T>>(
  kind: string,
  groups: Builder,
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
): Builder {
  checkFunction(kind, 'groupBy', keyOf, 'keyOf');
  let index = 0;
  for (const item of borrowItems(kind, 'groupBy', items)) {
    const key = keyOf(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
