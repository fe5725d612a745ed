import { BaseIterator, iteration } from './iterator';

/** Yields `project(item, index)` for each item of another iterator. */
export class MappedIterator<T, U> extends BaseIterator<U> {
  readonly #source: Iterator<T>;
  readonly #project: (item: T, index: number) => U;
  #index = 0;

  constructor(source: Iterator<T>, project: (item: T, index: number) => U) {
    super();
    this.#source = source;
    this.#project = project;
  }

  override next(): IteratorResult<U, undefined> {
    const { done = false, value } = this.#source.next();
    return iteration(done, done ? undefined : this.#project(value, this.#index++));
  }
}
