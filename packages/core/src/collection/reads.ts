// The classes in and under this folder hold what all collections of one shape have in common. No base
// of a sealed collection has fields: a constructor shared by many classes would see many shapes, and
// slow every update. The members are documented on the interfaces in each api.ts.
import { checkFunction } from '../arguments/checks';
import { describe, DISPLAY_ROOM } from '../arguments/describe';
import { type CollectionIterator } from './iterator';

/** Returns something truthy to stop a walk. */
export type Visitor<K, V> = (value: V, key: K) => unknown;

type Inspect = (value: unknown, options: object) => string;

/** Node's own limit for arrays and maps. */
const INSPECTED_ITEMS = 100;

/** Node cannot see a cycle that passes through a collection, so even `depth: null` needs an end. */
const INSPECTED_DEPTH = 6;

/** The reads of every collection and builder. `K` is an index where there are no keys. */
export abstract class Reader<K, V, Item> {
  abstract readonly size: number;
  abstract readonly [Symbol.toStringTag]: string;
  abstract [Symbol.iterator](): CollectionIterator<Item>;

  /** Visits the values in order, and returns whether the visitor stopped early. */
  walk(visit: Visitor<K, V>): boolean {
    let index = 0;
    for (const item of this) if (visit(item as unknown as V, index++ as K)) return true;
    return false;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  forEach(fn: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction(this, 'forEach', fn);
    const bound = thisArg === undefined ? fn : fn.bind(thisArg);
    this.walk((value, key) => void bound(value, key, this));
  }

  toArray(): Item[] {
    return Array.from(this);
  }

  toJSON(): Item[] {
    return this.toArray();
  }

  toString(): string {
    return describe(this, DISPLAY_ROOM);
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: object,
    inspect: Inspect,
  ): string {
    try {
      const tag = this[Symbol.toStringTag];
      const shown: unknown[] = [];
      for (const item of this) if (shown.push(item) === INSPECTED_ITEMS) break;
      const contents = inspect(tag.includes('Map') ? new Map(shown as [K, V][]) : shown, {
        ...options,
        depth: Math.min(depth ?? Infinity, INSPECTED_DEPTH),
      });
      const rest = this.size > shown.length ? ` ... ${this.size - shown.length} more` : '';
      return `${tag}(${this.size}) ${contents.replace(/^Map\(\d+\) /, '')}${rest}`;
    } catch {
      return this.toString(); // An item's own inspector threw, or the host passes no `inspect`.
    }
  }
}
