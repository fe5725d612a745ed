// What the drafts of lists, arrays, stacks and queues share: iterators that draft an item only when
// they reach it, and yet show the contents as they were when they were made.
import { DraftNode } from './node';

export abstract class SequenceNode<Base> extends DraftNode<Base> {
  /** For each unfinished iterator, what drafts the rest of its items. */
  private readers: Set<() => void> | undefined = undefined;

  /** The draft at a valid index. */
  abstract item(index: number): unknown;

  iterate(start: number, end: number, reversed?: boolean): Iterable<unknown> {
    const read: unknown[] = [];
    const readUpTo = (count = end - start): void => {
      this.checkLive();
      while (read.length < count)
        read.push(this.item(reversed ? end - 1 - read.length : start + read.length));
    };
    const readers = (this.readers ??= new Set()).add(readUpTo);
    return (function* () {
      try {
        for (let i = 0; i < end - start; i++) yield (readUpTo(i + 1), read[i]);
      } finally {
        readers.delete(readUpTo);
      }
    })();
  }

  /** Call it before every write. */
  finishReads(): void {
    this.readers?.forEach((readAll) => readAll());
    this.readers = undefined;
  }
}
