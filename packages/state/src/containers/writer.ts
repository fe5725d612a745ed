import { REBUILD } from '@keepsake/core/internal';
import { spliceInPlace } from './arrays';
import {
  childOf,
  define,
  fieldNames,
  isFlat,
  refreeze,
  thaw,
  withEntry,
  withoutEntry,
} from './children';
import { keepsInsertionOrder, writesOf, type Collection, type Fields, type Layout } from './layout';

/**
 * Makes any number of writes to one container, and never alters it. A flat container is copied once,
 * by the first write. Callers have checked that each write suits the container and its contents.
 */
export class ContainerWriter {
  private current: unknown;
  protected isThawed = false;
  /** Keys that were appended but belong further up, by rising position. They move in one pass. */
  private misplaced: [key: unknown, position: number][] = [];

  constructor(
    readonly original: unknown,
    readonly layout: Layout,
  ) {
    this.current = original;
  }

  /** The contents so far, to read: the container, a later version or a thawed copy. */
  get contents(): unknown {
    return this.current;
  }

  /** The child at `key`, or `ABSENT`. */
  get(key: unknown): unknown {
    // A stack or a queue has to be walked to an index, unless it is thawed.
    if (this.layout === 'sequence' && isFlat(this.original, this.layout)) this.thawed();
    return this.child(key);
  }

  replace(key: unknown, value: unknown): void {
    if (isFlat(this.original, this.layout)) define(this.thawed(), key as PropertyKey, value);
    else this.current = withEntry(this.current as Collection, this.layout, key, value);
  }

  /** Adds a key: at `position` where insertion order counts, and by default last. */
  add(key: unknown, value: unknown, position?: number): void {
    if (position !== undefined && keepsInsertionOrder(this.original)) {
      if (position <= (this.misplaced.at(-1)?.[1] ?? -1)) this.settle();
      this.misplaced.push([key, position]);
    }
    this.replace(key, value);
  }

  remove(key: unknown): void {
    this.settle();
    if (this.layout === 'fields') delete this.thawed()[key as PropertyKey];
    else this.current = withoutEntry(this.current as Collection, this.layout, key);
  }

  /** Puts `items` in the place of `count` items from `start` on, and returns those. */
  splice(start: number, count: number, items: readonly unknown[]): unknown[] {
    const writes = writesOf(this.current);
    const sequence = this.current as Collection;
    const end = start + count;
    const removed: unknown[] = [];
    if (writes === 'top' && start === 0) {
      let stack = sequence;
      for (; removed.length < count; stack = stack.pop()) removed.push(stack.peek());
      this.current = stack.pushAll(items.toReversed());
    } else if (!this.splicesInTree(start, count, items.length)) {
      return this.spliceThawed(start, end, items);
    } else if (writes === 'index') {
      for (let i = start; i < end; i++) removed.push(sequence.get(i));
      this.current = sequence.replaceRange(start, end, items);
    } else {
      let queue = sequence;
      for (; removed.length < count; queue = queue.dequeue()) removed.push(queue.peek());
      this.current = queue.enqueueAll(items);
    }
    return removed;
  }

  /** The container with every write made. */
  finish(): unknown {
    this.settle();
    return this.isThawed
      ? refreeze(this.original, this.layout, this.current as Fields)
      : this.current;
  }

  /** A list takes any splice without a copy, and a queue those that dequeue and enqueue can make. */
  protected splicesInTree(start: number, count: number, added: number): boolean {
    const writes = writesOf(this.current);
    if (writes !== 'ends') return writes === 'index';
    const { size } = this.current as Collection;
    return start === size || (start === 0 && (added === 0 || count === size));
  }

  protected child(key: unknown): unknown {
    return childOf(this.current, this.layout, key);
  }

  protected spliceThawed(start: number, end: number, items: readonly unknown[]): unknown[] {
    return spliceInPlace(this.thawed() as unknown as unknown[], start, end, items);
  }

  protected thawed(): Fields {
    if (!this.isThawed) {
      this.current = thaw(this.current, this.layout);
      this.isThawed = true;
    }
    return this.current as Fields;
  }

  protected keysToReorder(): unknown[] {
    const { current, layout } = this;
    return layout === 'fields'
      ? fieldNames(current as Fields)
      : [...(current as Collection).keys()];
  }

  /** Moves the misplaced keys to their positions. O(n). */
  private settle(): void {
    const { misplaced, layout, current } = this;
    if (misplaced.length === 0) return;
    this.misplaced = [];
    const moves = new Map(
      misplaced.map(([key, at]) => [
        layout === 'fields' && typeof key === 'number' ? String(key) : key,
        at,
      ]),
    );
    const keys = this.keysToReorder();
    const order = interleave(
      keys.filter((key) => !moves.has(key)),
      moves,
    );
    if (layout === 'fields') {
      const object: Fields = Object.create(Object.getPrototypeOf(current));
      for (const key of order as PropertyKey[]) define(object, key, (current as Fields)[key]);
      this.current = object;
    } else {
      const collection = current as Collection;
      this.current = collection[REBUILD](
        layout === 'set' ? order : order.map((key) => [key, collection.get(key)]),
      );
    }
  }
}

/** `keys` with each moved key at its position, or last if that is past the end. */
function interleave(keys: readonly unknown[], moves: Map<unknown, number>): unknown[] {
  const order: unknown[] = [];
  let next = 0;
  for (const [key, position] of moves) {
    while (order.length < position && next < keys.length) order.push(keys[next++]);
    order.push(key);
  }
  return order.concat(keys.slice(next));
}
