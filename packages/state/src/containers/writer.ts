import { REBUILD } from '@keepsake/core/internal';
import { define, fieldNames, isFlat, refreeze, thaw, withEntry, withoutEntry } from './children';
import {
  isFrozenKind,
  keepsInsertionOrder,
  kindOf,
  lengthOf,
  type Collection,
  type Fields,
  type Layout,
} from './layout';
import { ENTRY_COST, meteredChild, PATH_COST, type Meter } from '../patch/meter';

/**
 * Makes any number of writes to one container, and never alters it. A flat container is copied once,
 * by the first write. Callers have checked that each write suits the container and its contents.
 */
export class Editor {
  private current: unknown;
  private isThawed = false;
  /** Keys that were appended but belong further up, by rising position. They move in one pass. */
  private misplaced: [key: unknown, position: number][] = [];

  constructor(
    readonly original: unknown,
    readonly layout: Layout,
    private readonly meter?: Meter,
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
    return meteredChild(this.current, key, this.meter, this.layout);
  }

  replace(key: unknown, value: unknown): void {
    if (isFlat(this.original, this.layout)) define(this.thawed(), key as PropertyKey, value);
    else this.current = withEntry(this.written(key), this.layout, key, value);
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
    else this.current = withoutEntry(this.written(key), this.layout, key);
  }

  /** Puts `items` in the place of `count` items from `start` on, and returns those. */
  splice(start: number, count: number, items: readonly unknown[]): unknown[] {
    const kind = kindOf(this.current);
    const sequence = this.current as Collection;
    const end = start + count;
    const removed: unknown[] = [];
    this.meter?.(count + items.length);
    if (kind === 'ImmutableList') {
      for (let i = start; i < end; i++) removed.push(sequence.get(i));
      this.current = this.written().replaceRange(start, end, items);
    } else if (kind === 'ImmutableStack' && start === 0) {
      let stack = sequence;
      for (; removed.length < count; stack = stack.pop()) removed.push(stack.peek());
      this.current = stack.pushAll(items.toReversed());
    } else if (
      kind === 'ImmutableQueue' &&
      start === 0 &&
      (items.length === 0 || end === sequence.size)
    ) {
      let queue = this.written();
      for (; removed.length < count; queue = queue.dequeue()) removed.push(queue.peek());
      this.current = queue.enqueueAll(items);
    } else if (kind === 'ImmutableQueue' && start === sequence.size) {
      this.current = this.written().enqueueAll(items);
    } else {
      return this.spliceThawed(start, end, items);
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

  private spliceThawed(start: number, end: number, items: readonly unknown[]): unknown[] {
    const array = this.thawed() as unknown as unknown[];
    this.meter?.((array.length - end) >> 2); // Moving items allocates nothing that is kept.
    const rest = array.splice(end);
    const removed = array.splice(start);
    for (const part of [items, rest]) for (const item of part) array.push(item);
    return removed;
  }

  private thawed(): Fields {
    if (!this.isThawed) {
      this.meter?.(this.costOfCopy());
      this.current = thaw(this.current, this.layout);
      this.isThawed = true;
    }
    return this.current as Fields;
  }

  private costOfCopy(): number {
    const { current, layout } = this;
    if (layout === 'fields') return Object.keys(current as Fields).length * ENTRY_COST;
    return lengthOf(current) * (kindOf(current) === 'ImmutableStack' ? ENTRY_COST : 1);
  }

  /** The current collection, once one write to it is paid for. */
  private written(key?: unknown): Collection {
    const collection = this.current as Collection;
    if (!this.meter) return collection;
    if (isFrozenKind(collection))
      this.meter(collection.size * ENTRY_COST, collection, collection.keys());
    this.meter(Math.min(collection.size + 1, PATH_COST), collection, [key]);
    return collection;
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
    const keys =
      layout === 'fields' ? fieldNames(current as Fields) : [...(current as Collection).keys()];
    this.meter?.(keys.length * ENTRY_COST, current as object, keys);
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
