import { message, wrongType } from '../../arguments/checks';
import { describe } from '../../arguments/describe';
import { type CollectionIterator } from '../iterator';
import { ABSENT } from '../protocol';
import { type Visitor } from '../reads';
import { Searchable } from '../searches';

/** The reads of every map and map builder. */
export abstract class MapReader<K, V> extends Searchable<K, V, [K, V]> {
  abstract get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback;
  abstract keys(): CollectionIterator<K>;
  abstract values(): CollectionIterator<V>;
  abstract entries(): CollectionIterator<[K, V]>;
  abstract override walk(visit: Visitor<K, V>): boolean;

  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  has(key: K): boolean {
    return this.get(key, ABSENT) !== ABSENT;
  }

  getOrThrow(key: K): V {
    const value = this.get(key, ABSENT);
    if (value !== ABSENT) return value;
    throw new RangeError(message(this, 'getOrThrow', `key ${describe(key)} is not in the map`));
  }

  toObject(): Record<string, V> {
    for (const key of this.keys()) {
      if (typeof key !== 'string') throw wrongType(this, 'toObject', 'each key', 'a string', key);
    }
    return Object.fromEntries(this); // Defines `__proto__` as a key like any other.
  }
}
