// The order in which `sort` lists entries: by the user's comparator, and then by key.
//
// A comparator such as `(a, b) => a.at - b.at` gives NaN for a row that has no `at`. To call that a tie,
// as an array's `sort` does, is no order at all: the result would depend on the order of the edits.
// So a NaN is turned into a consistent answer. Call a value *irregular* if comparing it with itself
// gives NaN, as it does for a missing field, and for an infinity too.
//
//   1. Of an irregular value and a regular one, the irregular one goes last.
//   2. Two irregular values are each compared with a regular one, the yardstick. That puts -Infinity
//      before a missing field. If they fall on the same side of it, they tie.
//   3. Any other NaN is a tie, and makes the order doubtful.
import { compare as natural, type Comparator } from '@keepsake/core';
import { describe, message, wrongType } from '@keepsake/core/internal';
import { type Sieve } from '../sieve';
import { type Entry, type Table } from '../tables';

/** The order of one input's entries. It serves one call of the view. */
export class EntryOrder {
  /** Whether a NaN was met that has no consistent answer. */
  isDoubtful = false;
  private lacksYardstick = false;
  private readonly compareKeys: Comparator<unknown>;

  constructor(
    private readonly compare: Comparator<unknown>,
    private readonly input: Table,
    private readonly sieve: Sieve | undefined,
    /** A regular entry of `input`. It is looked for when it is first needed. */
    public yardstick: Entry | undefined,
  ) {
    this.compareKeys = input.compare ?? natural;
  }

  ofValues(a: unknown, b: unknown): number {
    // For objects, `===` says the same as `Object.is`, and saves a call.
    const order = (typeof a === 'object' ? a === b : Object.is(a, b)) ? 0 : this.compare(a, b);
    if (typeof order !== 'number')
      throw wrongType('', 'sort', 'the result of compare', 'a number', order);
    return order === order ? order : this.insteadOfNaN(a, b);
  }

  ofKeys(a: unknown, b: unknown): number {
    const compare = this.compareKeys;
    if (compare === natural && typeof a === 'string' && typeof b === 'string')
      return a < b ? -1 : a === b ? 0 : 1;
    if (Object.is(a, b)) return 0;
    let cause: unknown;
    try {
      const order = compare(a, b);
      if (order) return order;
    } catch (error) {
      cause = error;
    }
    const problem =
      `the values of the keys ${describe(a)} and ${describe(b)} tie, and those keys have no order. ` +
      'Break the tie in compare';
    throw new TypeError(message('', 'sort', problem), { cause });
  }

  /** Whether there is a yardstick to be had. */
  findYardstick(): boolean {
    if (this.yardstick || this.lacksYardstick) return !this.lacksYardstick;
    this.lacksYardstick = !this.input.some((value, key) => {
      if (this.sieve && !this.sieve.accepts(value, key)) return false;
      if (!this.isIrregular(value)) this.yardstick = [key, value];
      return this.yardstick;
    });
    return !this.lacksYardstick;
  }

  private insteadOfNaN(a: unknown, b: unknown): number {
    const isIrregular = this.isIrregular(a);
    if (isIrregular !== this.isIrregular(b)) return isIrregular ? 1 : -1;
    if (isIrregular && this.findYardstick()) return this.sideOf(a) - this.sideOf(b);
    this.isDoubtful = true;
    return 0;
  }

  private isIrregular(value: unknown): boolean {
    return Number.isNaN(this.compare(value, value));
  }

  private sideOf(irregular: unknown): number {
    return this.compare(irregular, this.yardstick![1]) < 0 ? -1 : 1;
  }
}
