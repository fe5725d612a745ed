// Bounds the work of replaying changes that cannot be trusted: each step is paid for before it is made.
import {
  childOf,
  ContainerWriter,
  isFlat,
  isFrozenKind,
  writesOf,
  layoutOf,
  lengthOf,
  type Collection,
  type Fields,
  type Layout,
} from '@keepsake/state/internal';

/**
 * Is told the cost of each step beforehand, in items copied or visited, and the `keys` that the step
 * will look for in `container`. It may throw to stop the work.
 */
export type Meter = (cost: number, container?: object, keys?: Iterable<unknown>) => void;

/** About what a write to a tree copies: a few nodes of up to 64 slots. */
const PATH_COST = 128;

/** A property, a linked cell or a table's entry takes the memory of about eight array slots. */
export const ENTRY_COST = 8;

/** The child at `key`, or `ABSENT`, once the search is paid for. */
export function meteredChild(
  container: unknown,
  key: unknown,
  meter: Meter,
  layout: Layout | undefined = layoutOf(container),
): unknown {
  if (layout) {
    const writes = writesOf(container);
    const isWalked = writes === 'top' || writes === 'ends';
    meter(isWalked ? lengthOf(container) : 1, container as object, [key]);
  }
  return childOf(container, layout, key);
}

export class MeteredWriter extends ContainerWriter {
  constructor(
    original: unknown,
    layout: Layout,
    private readonly meter: Meter,
  ) {
    super(original, layout);
  }

  override replace(key: unknown, value: unknown): void {
    if (!isFlat(this.original, this.layout)) this.payForPath(key);
    super.replace(key, value);
  }

  override remove(key: unknown): void {
    if (this.layout !== 'fields') this.payForPath(key);
    super.remove(key);
  }

  override splice(start: number, count: number, items: readonly unknown[]): unknown[] {
    this.meter(count + items.length);
    if (this.splicesInTree(start, count, items.length)) this.payForPath();
    return super.splice(start, count, items);
  }

  protected override child(key: unknown): unknown {
    return meteredChild(this.contents, key, this.meter, this.layout);
  }

  protected override spliceThawed(
    start: number,
    end: number,
    items: readonly unknown[],
  ): unknown[] {
    this.meter((lengthOf(this.contents) - end) >> 2); // Moving items allocates nothing that is kept.
    return super.spliceThawed(start, end, items);
  }

  protected override thawed(): Fields {
    if (!this.isThawed) this.meter(this.costOfCopy());
    return super.thawed();
  }

  protected override keysToReorder(): unknown[] {
    const keys = super.keysToReorder();
    this.meter(keys.length * ENTRY_COST, this.contents as object, keys);
    return keys;
  }

  private costOfCopy(): number {
    const { contents, layout } = this;
    if (layout === 'fields') return Object.keys(contents as Fields).length * ENTRY_COST;
    return lengthOf(contents) * (writesOf(contents) === 'top' ? ENTRY_COST : 1);
  }

  private payForPath(key?: unknown): void {
    const collection = this.contents as Collection;
    if (isFrozenKind(collection))
      this.meter(collection.size * ENTRY_COST, collection, collection.keys());
    this.meter(Math.min(collection.size + 1, PATH_COST), collection, [key]);
  }
}
