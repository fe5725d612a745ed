import { combine } from '@keepsake/core/internal';
import { Slots } from './slots';
import { NOT_FOUND, type Strategy } from './strategy';

/** Scatters an integer's low 32 bits. No two 32-bit integers share a code. */
export function integerCode(key: number): number {
  return combine(0, key | 0);
}

/** Integers that lie far apart, such as ids and timestamps, in an open-addressed table. */
export class SparseIntegers implements Strategy {
  readonly size: number;
  readonly #slots: Slots<number>;

  private constructor(slots: Slots<number>) {
    this.size = slots.size;
    this.#slots = slots;
  }

  static tryBuild(keys: readonly number[]): SparseIntegers | undefined {
    const slots = Slots.tryBuild(keys, integerCode);
    return slots && new SparseIntegers(slots);
  }

  find(probe: unknown): number {
    return typeof probe === 'number' ? this.#slots.find(probe, integerCode(probe)) : NOT_FOUND;
  }
}
