// One allowance covers all the work that is not linear in the input. Its unit is about one array
// slot copied. A later release may charge less for something, but never more: stored data must load.
import { Fault } from '../error';

/** Lets a 10,000-item array be copied 1,000 times, and is about 130 MB of array slots. */
export const DEFAULT_MAX_WORK = 2 ** 24;

export const EARNED_PER_VALUE = 256;
const EARNED_PER_CHARACTER = 16;

/** Up to here a bigint's digits earn more than converting them costs. */
export const FREE_DIGITS = 1024;

/** Converting between binary and decimal is quadratic in some engines. */
export function costOfDigits(count: number): number {
  return (count * count) / FREE_DIGITS;
}

export class Budget {
  spent = 0;

  constructor(private left: number) {}

  /** Adds what one JSON value of the input earns. */
  earn(value: unknown): void {
    const characters = typeof value === 'string' ? value.length : 0;
    this.left += EARNED_PER_VALUE + characters * EARNED_PER_CHARACTER;
  }

  /** Adds what `count` values earn, whatever their characters. */
  earnEach(count: number): void {
    this.left += count * EARNED_PER_VALUE;
  }

  /** Call it before doing the work. */
  spend(cost: number): void {
    this.left -= cost;
    this.spent += cost;
    if (this.left < 0) {
      const problem = 'decoding exceeds the work limit for input of this size';
      throw new Fault('limit', `${problem}; if you trust the data, raise options.maxWork`);
    }
  }
}
