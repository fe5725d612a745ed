// Lets the codec bound the work of replaying changes that it cannot trust.
import { childOf } from '../containers/children';
import { kindOf, layoutOf, lengthOf, type Layout } from '../containers/layout';

/**
 * Is told the cost of each step beforehand, in items copied or visited, and the `keys` that the step
 * will look for in `container`. It may throw to stop the work.
 */
export type Meter = (cost: number, container?: object, keys?: Iterable<unknown>) => void;

/** About what a write to a tree copies: a few nodes of up to 64 slots. */
export const PATH_COST = 128;

/** A property, a linked cell or a table's entry takes the memory of about eight array slots. */
export const ENTRY_COST = 8;

/** The child at `key`, or `ABSENT`, once the search is paid for. */
export function meteredChild(
  container: unknown,
  key: unknown,
  meter: Meter | undefined,
  layout: Layout | undefined = layoutOf(container),
): unknown {
  if (meter && layout) {
    const kind = kindOf(container);
    const isWalked = kind === 'ImmutableStack' || kind === 'ImmutableQueue';
    meter(isWalked ? lengthOf(container) : 1, container as object, [key]);
  }
  return childOf(container, layout, key);
}
