// Finds an earlier version of a collection, so that a check can be limited to their difference.
// Redux Toolkit shows its checks one value at a time, with no path and no previous state. But two
// versions share most of the objects near their roots, so those serve as landmarks.
//
// A landmark is only ever compared by identity. A wrong guess costs time, and changes no answer.
import { isKind, isObject, traitsOf } from '@keepsake/core/internal';

export interface Sized {
  readonly size: number;
  readonly comparer?: unknown;
  readonly compare?: unknown;
}

/** Below this many values, looking at them again is as quick as remembering them. */
export const WORTH_REMEMBERING = 32;

export function isLargeCollection(value: object): value is Sized {
  const shape = traitsOf(value)?.shape;
  return shape !== undefined && shape !== 'record' && (value as Sized).size >= WORTH_REMEMBERING;
}

/** Covers a trie's 16 subtrees and some of theirs, so hundreds of writes still leave one shared. */
const LANDMARKS = 96;

export interface Reference<T> {
  deref(): T | undefined;
}

/** Without `WeakRef`, `value` stays alive for as long as the reference does. */
export function referTo<T extends object>(value: T): Reference<T> {
  return typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value };
}

export class Relatives {
  private readonly lastSeenIn = new WeakMap<object, Reference<Sized>>();

  remember(collection: Sized): void {
    const reference = referTo(collection);
    for (const landmark of landmarksOf(collection)) this.lastSeenIn.set(landmark, reference);
  }

  /** Of the remembered collections that share a landmark with this one, the nearest in size. */
  find(collection: Sized): Sized | undefined {
    let nearest: Sized | undefined;
    // Any further away, and the difference is more work than the whole.
    let gap = collection.size;
    for (const landmark of landmarksOf(collection)) {
      const other = this.lastSeenIn.get(landmark)?.deref();
      if (!other || !isKind(other, traitsOf(collection)!)) continue;
      if (other.comparer !== collection.comparer || other.compare !== collection.compare) continue;
      const distance = Math.abs(other.size - collection.size);
      if (distance < gap) [nearest, gap] = [other, distance];
    }
    return nearest;
  }
}

/** The first objects in a breadth-first walk of own properties. */
function landmarksOf(collection: Sized): object[] {
  // Unrelated collections share their comparer.
  const { comparer } = collection;
  const found: object[] = [collection];
  for (let i = 0; i < found.length && found.length < LANDMARKS; i++) {
    const node = found[i];
    for (const child of Array.isArray(node) ? node.slice(0, LANDMARKS) : Object.values(node)) {
      if (isObject(child) && child !== comparer && found.length < LANDMARKS) found.push(child);
    }
  }
  return found;
}
