// A `Map` that fills up moves all its entries in one step, which cannot be paused. So a very large
// one is left as it is, and another is begun.

/** A power of two, as the capacity of a `Map` is. */
const FIRST_CAPACITY = 2 ** 19;

/** What an encoder knows of each object that it has met. */
export class Met<Value> {
  private newest = new Map<object, Value>();
  /** Newest first, so that a later value hides an earlier one. */
  private readonly full: Map<object, Value>[] = [];

  /** Each map holds as many as all those before it, so there are few to search. */
  constructor(private capacity = FIRST_CAPACITY) {}

  get(object: object): Value | undefined {
    let value = this.newest.get(object);
    for (let i = 0; value === undefined && i < this.full.length; i++)
      value = this.full[i].get(object);
    return value;
  }

  has(object: object): boolean {
    return this.get(object) !== undefined;
  }

  set(object: object, value: Value): void {
    if (this.newest.set(object, value).size < this.capacity) return;
    if (this.full.unshift(this.newest) > 1) this.capacity *= 2;
    this.newest = new Map();
  }
}
