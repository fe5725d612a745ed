import { LEAF_CAPACITY } from '@keepsake/avl';
import { checkSize, Reader, rewrite, type CollectionIterator } from '@keepsake/core/internal';
import type { ImmutableQueueBuilder } from './api';
import type { TreeQueue } from './queue';

/** Holds a queue, then a plain array of the items enqueued since, which joins it in one step. */
export class QueueBuilder<T> extends Reader<number, T, T> implements ImmutableQueueBuilder<T> {
  private added: T[] = [];

  constructor(private queue: TreeQueue<T>) {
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
    rewrite(this, 'enqueueAll', (queue: TreeQueue<T>) => queue.enqueueAll(items));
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

  seal(): TreeQueue<T> {
    if (this.added.length > 0) this.load(this.queue.enqueueAll(this.added));
    return this.queue;
  }

  load(queue: TreeQueue<T>): void {
    this.queue = queue;
    this.added = [];
  }
}
