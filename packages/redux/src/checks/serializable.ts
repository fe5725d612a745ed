// Tells whether everything inside a collection is serialisable, at the cost of what changed since
// an earlier version that was. Whatever is inside a collection is taken never to be mutated.
import { isObject, isPlainObject, MAX_NESTING, traitsOf } from '@keepsake/core/internal';
import { diff, Timeline } from '@keepsake/state';
import { isLargeCollection, Relatives, WORTH_REMEMBERING, type Sized } from './relatives';

type Verdict = 'sound' | 'faulty' | 'too deep';

/** Is reported in the place of a value that is nested too deeply. No check accepts it. */
export const TOO_DEEP = Symbol('cyclic, or nested too deeply');

export class SerializableCheck {
  private readonly verified = new WeakSet<object>();
  private readonly relatives = new Relatives();
  private visits = 0;

  constructor(private readonly alsoAccepts: (value: unknown) => boolean) {}

  /** Redux Toolkit's `isPlain`, Keepsake's values and the user's. Does not look inside. */
  acceptsItself(value: unknown): boolean {
    if (value == null || ['string', 'number', 'boolean'].includes(typeof value)) return true;
    try {
      if (Array.isArray(value) || isPlainObject(value) || traitsOf(value)) return true;
    } catch {
      return false; // A draft that has outlived its reducer throws at every touch.
    }
    return value !== TOO_DEEP && this.alsoAccepts(value);
  }

  inspect(value: unknown, ancestors = new Set<object>()): Verdict {
    this.visits++;
    if (!this.acceptsItself(value)) return 'faulty';
    if (!isObject(value) || this.verified.has(value)) return 'sound';
    if (ancestors.has(value)) return 'faulty';
    if (ancestors.size === MAX_NESTING) return 'too deep';

    const start = this.visits;
    const isLarge = isLargeCollection(value);
    ancestors.add(value);
    for (const child of (isLarge && this.newIn(value)) || childrenOf(value)) {
      const verdict = this.inspect(child, ancestors);
      if (verdict !== 'sound') return verdict;
    }
    ancestors.delete(value);

    if (isLarge) this.relatives.remember(value);
    if (isLarge || this.visits - start >= WORTH_REMEMBERING) this.verified.add(value);
    return 'sound';
  }

  /** The keys and values that a verified relative lacks, or `undefined` if there is no telling. */
  private newIn(collection: Sized): unknown[] | undefined {
    try {
      const relative = this.relatives.find(collection);
      const patch = relative && diff(relative, collection);
      if (!patch || patch.some(({ path }) => path.length === 0)) return undefined;
      return patch.flatMap((change) => ('after' in change ? [change.path, change.after] : []));
    } catch {
      return undefined; // A cycle or a dead draft, which the full walk will find.
    }
  }
}

function childrenOf(value: object): Iterable<unknown> {
  if (Timeline.is(value)) return [value.present];
  const shape = traitsOf(value)?.shape ?? 'record';
  if (shape === 'record') return Object.values(value);
  return shape === 'map' ? Array.from(value as Iterable<unknown[]>).flat() : (value as unknown[]);
}
