// When most of a container has changed, writing it whole is shorter and far quicker than finding and
// writing each change. A few samples tell. A wrong guess costs time or space, and never data.
import { ABSENT, areInterchangeable } from '@keepsake/core/internal';
import { type PatchOperation } from '@keepsake/state';
import { childOf, writesOf, type Layout } from '@keepsake/state/internal';

/** Below this many children, the changes cost little either way. */
const MIN_SIZE = 256;

// Sampling goes on until the new children lead or trail by so many. One edit thus costs three samples.
const LEAD = 12;
const TRAIL = 3;
const MAX_SAMPLES = 64;

/** Multiples of it spread evenly, however few are taken, and fall in with no period in the data. */
const GOLDEN_RATIO = 0.6180339887;

/** One version of a container. `names` are those of its fields, if it has fields. */
export interface Version {
  readonly container: object;
  readonly size: number;
  readonly names: string[] | undefined;
}

interface Sampled extends Iterable<unknown> {
  at?(index: number): unknown;
  indexOf(item: unknown): number;
}

export function isMostlyNew(before: Version, after: Version, layout: Layout): boolean {
  const larger = Math.max(before.size, after.size);
  if (larger < MIN_SIZE) return false;
  if (2 * Math.min(before.size, after.size) < larger) return true;
  if (writesOf(after.container) === 'top' || writesOf(after.container) === 'ends') return false;
  const isNew =
    layout === 'sequence' ? itemSampler(before, after) : entrySampler(before, after, layout);
  let lead = 0;
  try {
    for (let i = 1; i <= MAX_SAMPLES && lead > -TRAIL && lead < LEAD; i++)
      lead += isNew(Math.floor(((i * GOLDEN_RATIO) % 1) * after.size)) ? 1 : -1;
  } catch {
    return false; // A cycle, which the encoder will report with its path.
  }
  return lead === LEAD;
}

/** The same question once the operations are known. Samples do not see a table that was reordered. */
export function addsMost(operations: readonly PatchOperation[], { size }: Version): boolean {
  return size >= MIN_SIZE && 2 * operations.filter(({ op }) => op === 'add').length > size;
}

function itemSampler(before: Version, after: Version): (index: number) => boolean {
  const [olds, items] = [before.container, after.container] as Sampled[];
  return (index) => {
    const item = items.at!(index);
    return (
      !areInterchangeable(olds.at!(index), item) &&
      !areInterchangeable(olds.at!(index - after.size), item) && // The same place, from the end.
      olds.indexOf(item) < 0
    );
  };
}

function entrySampler(before: Version, after: Version, layout: Layout): (index: number) => boolean {
  const entries = after.container as Sampled;
  // A hashed collection has no positions, but its first entries are as good as random ones.
  let iterator: Iterator<unknown> | undefined;
  const keyAt = (index: number): unknown => {
    if (after.names) return after.names[index];
    const entry = entries.at
      ? entries.at(index)
      : (iterator ??= entries[Symbol.iterator]()).next().value;
    return layout === 'map' ? (entry as unknown[])[0] : entry;
  };
  return (index) => {
    const key = keyAt(index);
    const old = childOf(before.container, layout, key);
    return old === ABSENT || !areInterchangeable(old, childOf(entries, layout, key));
  };
}
