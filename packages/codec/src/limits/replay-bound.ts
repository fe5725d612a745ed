// Encoding must never write what decoding would refuse. Reading the output back proves that, but
// doubles the time. For the usual changes this gives a simpler proof: a generous upper bound on all
// that metered-writer.ts and key-costs.ts could charge for their replay.
import { isObject } from '@keepsake/core/internal';
import { type PatchOperation } from '@keepsake/state';
import { EARNED_PER_VALUE } from './budget';

/** More than a copy, a walk and a splice of one item of a flat container cost together. */
export const PER_ITEM = 32;
/** More than a path through a tree costs, with the look-ups of a short key. */
const PER_LEVEL = 512;
/** More than the look-ups on one level charge for each character of the longest key. */
const PER_CHARACTER = 8;

/** What the containers on a path can cost. */
export interface Passing {
  /** How many are plain objects or arrays, in which finding a child costs one unit. */
  readonly plainLevels: number;
  /** What copying those costs. Changes that are replayed together share one copy. */
  readonly copyCost: number;
  /** What the other flat containers can cost each change: `PER_ITEM` for each of their items. */
  readonly flatCost: number;
}

export class ReplayBound {
  /** The most by which the spending can have run ahead of what the input had earned by then. */
  deficit = 0;
  private cost = 0;
  private levels = 0;
  private longestKey = 0;
  private values = 0;

  get total(): number {
    return this.cost + this.levels * (PER_LEVEL + PER_CHARACTER * this.longestKey);
  }

  /** Counts values that have been written, and that a decoder will have been paid for. */
  addValues(count: number): void {
    this.values += count;
  }

  addKey(key: unknown): void {
    if (typeof key === 'string') this.longestKey = Math.max(this.longestKey, key.length);
    else if (typeof key === 'bigint' || isObject(key)) this.cost = Infinity;
  }

  addPath(keys: readonly unknown[], { plainLevels, flatCost }: Passing): void {
    for (const key of keys) this.addKey(key);
    this.levels += keys.length - plainLevels;
    this.cost += plainLevels + flatCost;
  }

  addCost(cost: number): void {
    this.cost += cost;
  }

  /** What a change costs beyond its path. `moved` is the number of items that a splice shifts. */
  addOperation(operation: PatchOperation, moved: number): void {
    if (operation.op === 'splice')
      this.cost += operation.before.length + operation.after.length + (moved >> 2);
    // Putting a key in its place reads every other.
    if (operation.op === 'add' && operation.index !== undefined) this.cost = Infinity;
  }

  /** Call it wherever a decoder replays or follows what was added so far. */
  settle(): void {
    this.deficit = Math.max(this.deficit, this.total - this.values * EARNED_PER_VALUE);
  }
}
