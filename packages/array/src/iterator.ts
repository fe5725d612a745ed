import { BaseIterator, iteration } from '@keepsake/core/internal';

/** Iterates over `storage[start..end)`. */
export class WindowIterator<T> extends BaseIterator<T> {
  readonly #storage: readonly T[];
  readonly #step: number;
  readonly #stop: number;
  #position: number;

  constructor(storage: readonly T[], start: number, end: number, reversed: boolean) {
    super();
    this.#storage = storage;
    this.#step = reversed ? -1 : 1;
    this.#position = reversed ? end - 1 : start;
    this.#stop = reversed ? start - 1 : end;
  }

  override next(): IteratorResult<T, undefined> {
    const at = this.#position;
    const done = at === this.#stop;
    if (!done) this.#position = at + this.#step;
    return iteration(done, done ? undefined : this.#storage[at]);
  }
}
