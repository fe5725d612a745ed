// Tells whether everything inside a collection is serialisable, at the cost of what changed since
// an earlier version that was. Whatever is inside a collection is taken never to be mutated.
import { isObject, isPlainObject, traitsOf } from '@keepsake/core/internal';
import { diff } from '@keepsake/state';
import { findRelative, remember, type Sized } from './relatives';

/** Below this many values, looking at them again is as quick as remembering them. */
const WORTH_REMEMBERING = 32;

const verified = new WeakSet<object>();

/** Redux Toolkit's `isPlain`, and Keepsake's values too. Does not look inside. */
export function isSerializable(value: unknown): boolean {
  if (!isObject(value))
    return value == null || ['string', 'number', 'boolean'].includes(typeof value);
  try {
    return Array.isArray(value) || isPlainObject(value) || traitsOf(value) !== undefined;
  } catch {
    return false; // An Immer draft that has outlived its reducer throws at every touch.
  }
}

export function isDeeplySerializable(value: unknown): boolean {
  return new Inspection().accepts(value);
}

class Inspection {
  private readonly ancestors = new Set<object>();
  private visits = 0;

  accepts(value: unknown): boolean {
    this.visits++;
    if (!isSerializable(value)) return false;
    if (!isObject(value) || verified.has(value)) return true;
    if (this.ancestors.has(value)) return false;

    const start = this.visits;
    const isLarge = isLargeCollection(value);
    this.ancestors.add(value);
    for (const child of (isLarge && newIn(value)) || childrenOf(value))
      if (!this.accepts(child)) return false;
    this.ancestors.delete(value);

    if (isLarge) remember(value);
    if (isLarge || this.visits - start >= WORTH_REMEMBERING) verified.add(value);
    return true;
  }
}

function isLargeCollection(value: object): value is Sized {
  const shape = traitsOf(value)?.shape;
  return shape !== undefined && shape !== 'record' && (value as Sized).size >= WORTH_REMEMBERING;
}

/** A map's children are its `[key, value]` pairs. */
function childrenOf(value: object): Iterable<unknown> {
  const traits = traitsOf(value);
  if (!traits || traits.kind === 'Record') return Object.values(value);
  // A timeline's present comes first, so that its collections are remembered for the next dispatch.
  return traits.shape === 'record' ? Object.values(value).reverse() : (value as Iterable<unknown>);
}

/** The keys and values that a verified relative lacks, or `undefined` if there is no telling. */
function newIn(collection: Sized): unknown[] | undefined {
  try {
    const relative = findRelative(collection);
    const patch = relative && diff(relative, collection);
    if (!patch || patch.some(({ path }) => path.length === 0)) return undefined;
    return patch.flatMap((change) => ('after' in change ? [change.path, change.after] : []));
  } catch {
    return undefined; // A cycle or a dead draft, which the full walk will find.
  }
}
