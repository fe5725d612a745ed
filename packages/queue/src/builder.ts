import { LEAF_CAPACITY } from '@keepsake/avl';
import { checkSize, Reader, rewrite, type CollectionIterator } from '@keepsake/core/internal';

/** A sealed queue, as its builder needs it. */
interface Queue<T> extends Reader<number, T, T> {
  peek(): T | undefined;
  enqueueAll(items: Iterable<T>): this;
  dequeue(): this;
  clear(): this;
}

/** Holds a queue, then a plain array of the items enqueued since, which joins it in one step. */
export class QueueBuilder<T, Sealed extends Queue<T>> extends Reader<number, T, T> {
  private added: T[] = [];

  constructor(private queue: Sealed) {
    super();
  }

  get [Symbol.toStringTag](): 'ImmutableQueueBuilder' {
    return 'ImmutableQueueBuilder';
  }

  get size(): number {
    return this.queue.size + this.added.length;
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return this.seal()[Symbol.iterator]();
  }

  peek(): T | undefined {
    return this.queue.isEmpty ? this.added[0] : this.queue.peek();
  }

  enqueue(item: T): this {
    checkSize(this, 'enqueue', this.size + 1);
    if (this.added.push(item) === LEAF_CAPACITY) this.seal();
    return this;
  }

  enqueueAll(items: Iterable<T>): this {
    rewrite(this, 'enqueueAll', (queue: Sealed) => queue.enqueueAll(items));
    return this;
  }

  dequeue(): T | undefined {
    const queue = this.queue.isEmpty ? this.seal() : this.queue;
    this.queue = queue.dequeue();
    return queue.peek();
  }

  clear(): void {
    this.load(this.queue.clear());
  }

  seal(): Sealed {
    if (this.added.length > 0) this.load(this.queue.enqueueAll(this.added));
    return this.queue;
  }

  load(queue: Sealed): void {
    this.queue = queue;
    this.added = [];
  }
}
