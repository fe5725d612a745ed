// A patch may come from a stranger, and a short one can ask for endless work: each `copy` of the whole
// state doubles it. So the work that a patch's own length does not pay for is counted.
import { MAX_NESTING } from '@keepsake/core/internal';
import { layoutOf, type Collection } from '../containers/layout';

/** In values, which any patch may copy. */
const FREE = 1_000_000;

/** Beyond that, it may copy all that it was given this many times. */
const COPIES = 8;

/** So many characters of a string count as one more value. */
const CHARACTERS = 16;

interface Extent {
  /** The values in it, counting one that is shared each time. */
  readonly size: number;
  readonly depth: number;
}

export class Allowance {
  private left = FREE;
  private readonly extents = new Map<object, Extent>();
  /** Weighing the state costs O(n), so it waits until the allowance runs out. */
  private isWeighed = false;

  constructor(private readonly state: unknown) {}

  /** Notes a value that the patch brings, to go `depth` levels down. */
  admit(value: unknown, depth: number): void {
    this.left += COPIES * this.place(value, depth, false).size;
  }

  /** Charges for a value that the patch copies to `depth` levels down. */
  copy(value: unknown, depth: number): void {
    this.spend(this.place(value, depth, false).size);
  }

  /** Checks a value that the patch moves further down, to `depth` levels. */
  lower(value: unknown, depth: number): void {
    this.place(value, depth, true);
  }

  spend(work: number): void {
    this.left -= work;
    if (this.left >= 0) return;
    if (!this.isWeighed) this.left += COPIES * this.extentOf(this.state, 0, false).size;
    this.isWeighed = true;
    if (this.left < 0)
      throw new RangeError(
        `the patch copies more than the limit: ${FREE} values, and ${COPIES} times the state`,
      );
  }

  private place(value: unknown, depth: number, isCharged: boolean): Extent {
    const extent = this.extentOf(value, depth, isCharged);
    checkDepth(depth + extent.depth);
    return extent;
  }

  private extentOf(value: unknown, level: number, isCharged: boolean): Extent {
    const layout = layoutOf(value);
    if (!layout)
      return { size: typeof value === 'string' ? 1 + value.length / CHARACTERS : 1, depth: 0 };
    const known = this.extents.get(value as object);
    if (known) return known;
    checkDepth(level + 1);
    const children = layout === 'fields' ? Object.entries(value as object) : (value as Collection);
    const hasKeys = layout === 'fields' || layout === 'map';
    let size = 1;
    let depth = 0;
    for (const child of children) {
      const [key, item] = hasKeys ? (child as unknown[]) : ['', child];
      const extent = this.extentOf(item, level + 1, isCharged);
      size += extent.size + (typeof key === 'string' ? key.length / CHARACTERS : 0);
      depth = Math.max(depth, extent.depth);
      if (isCharged) this.spend(1);
    }
    const extent = { size, depth: depth + 1 };
    this.extents.set(value as object, extent);
    return extent;
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_NESTING)
    throw new RangeError(`a value is cyclic or exceeds the nesting limit of ${MAX_NESTING} levels`);
}
