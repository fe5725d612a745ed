// Encoding must never write what decoding would refuse. Reading the output back proves that, but
// doubles the time. For the usual timeline this gives a simpler proof: a generous upper bound on all
// that metered-writer.ts and key-costs.ts could charge for its replay.
import { isObject } from '@keepsake/core/internal';
import { type PatchOperation } from '@keepsake/state';
import { isFlat, layoutOf, lengthOf } from '@keepsake/state/internal';

/** More than a copy, a walk and a splice of one item of a flat container cost together. */
const PER_ITEM = 32;
/** More than a path through a tree costs, with the look-ups of a short key. */
const PER_LEVEL = 512;
/** More than the look-ups on one level charge for each character of the longest key. */
const PER_CHARACTER = 8;

/** The most that a change can cost for passing through `container`, as it was or will be. */
export function costOfPassing(container: object): number {
  const layout = layoutOf(container)!;
  if (!isFlat(container, layout)) return 0;
  return PER_ITEM * (layout === 'fields' ? Object.keys(container).length : lengthOf(container));
}

export class ReplayBound {
  private cost = 0;
  private levels = 0;
  private longestKey = 0;

  get total(): number {
    return this.cost + this.levels * (PER_LEVEL + PER_CHARACTER * this.longestKey);
  }

  addKey(key: unknown): void {
    if (typeof key === 'string') this.longestKey = Math.max(this.longestKey, key.length);
    else if (typeof key === 'bigint' || isObject(key)) this.cost = Infinity;
  }

  /** `passing` is the {@link costOfPassing} of all the containers on its path. */
  addChange(operation: PatchOperation, passing: number): void {
    for (const key of operation.path) this.addKey(key);
    this.levels += operation.path.length;
    this.cost += passing;
    if (operation.op === 'splice') this.cost += operation.before.length + operation.after.length;
    // Putting a key in its place reads every other.
    if (operation.op === 'add' && operation.index !== undefined) this.cost = Infinity;
  }
}
