// Freezes the plain values in a state, at the cost of what is new since the states before it.
import {
  isObject,
  isPlainObject,
  traitsOf,
  unsharedBetween,
  writesOf,
  type SequenceEdit,
} from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
import { isLargeCollection, Relatives, type Sized } from './relatives';

interface Stack extends Sized {
  peek(): unknown;
  pop(): Stack;
}

interface Indexed extends Sized {
  diff(other: unknown): SequenceEdit<unknown>[];
}

export class Freezer {
  /** Being frozen does not tell: Immer freezes a slice, but nothing inside its collections. */
  private readonly done = new WeakSet<object>();
  private readonly relatives = new Relatives();

  /** Leaves collections, dates and instances of classes as they are. */
  freeze(root: unknown): void {
    const pending = [root];
    while (pending.length > 0) {
      const value = pending.pop();
      if (!isObject(value) || this.done.has(value)) continue;
      this.done.add(value);
      try {
        for (const child of this.open(value)) if (isObject(child)) pending.push(child);
      } catch {
        // A draft that has outlived its reducer throws at every touch. The serializable check reports it.
      }
    }
  }

  /** Freezes `value` if it is plain, and gives those of its children that may be new. */
  private open(value: object): Iterable<unknown> {
    if (Array.isArray(value) || isPlainObject(value)) return Object.values(Object.freeze(value));
    const { kind, shape } = traitsOf(value) ?? {};
    // Told by its name, so that an entity adapter does not bundle it.
    if (kind === 'Timeline') return [(value as Timeline<unknown>).present];
    if (shape === undefined) return [];
    if (shape === 'record') return Object.values(value);
    if (writesOf(value) === 'top') {
      const stack = value as Stack;
      return stack.size > 0 ? [stack.peek(), stack.pop()] : [];
    }
    const added = isLargeCollection(value) ? this.newIn(value) : undefined;
    return added ?? (shape === 'map' ? [...(value as unknown[][])].flat() : (value as unknown[]));
  }

  /** The keys and values that an earlier version lacks, or `undefined` if there is no telling. */
  private newIn(collection: Sized): unknown[] | undefined {
    const relative = this.relatives.find(collection);
    this.relatives.remember(collection);
    if (!relative) return undefined;
    if (traitsOf(collection)!.shape !== 'sequence')
      return unsharedBetween(relative, collection)[1].flatMap(({ key, value }) => [key, value]);
    return (relative as Partial<Indexed>).diff?.(collection).flatMap(({ inserted }) => inserted);
  }
}
