// The classes in and under this folder hold what all collections of one shape have in common. No base
// of a sealed collection has fields: a constructor shared by many classes would see many shapes, and
// slow every update. The members are documented on the interfaces in each api.ts.
import { checkFunction } from '../arguments/checks';
import { describe, DISPLAY_ROOM } from '../arguments/describe';
import { INSPECT, inspected, type Inspection } from '../values/inspect';
import { type CollectionIterator } from './iterator';

/** Returns something truthy to stop a walk. */
export type Visitor<K, V> = (value: V, key: K) => unknown;

/** Node's own limit for arrays and maps. */
const INSPECTED_ITEMS = 100;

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

  [INSPECT](...inspection: Inspection): string {
    return inspected(this, inspection, () => {
      const { size, [Symbol.toStringTag]: tag } = this;
      const shown: unknown[] = [];
      for (const item of this) {
        if (shown.length >= (inspection[1].maxArrayLength ?? INSPECTED_ITEMS)) break;
        shown.push(item);
      }
      return [
        `${tag}(${size})`,
        tag.includes('Map') ? new Map(shown as [K, V][]) : shown,
        size > shown.length ? ` ... ${size - shown.length} more` : '',
      ];
    });
  }
}
