import { scatter, Slots } from './slots';
import { NOT_FOUND, type Strategy } from './strategy';

/** Integers that lie far apart, such as ids and timestamps, hashed by their low 32 bits. */
export class SparseIntegers implements Strategy {
  readonly size: number;
  readonly #keys: Float64Array;

  private constructor(
    keys: readonly number[],
    private readonly values: readonly unknown[],
    private readonly slots: Slots,
  ) {
    this.size = slots.size;
    this.#keys = new Float64Array(keys);
  }

  static tryBuild(keys: readonly number[], values: readonly unknown[]): SparseIntegers | undefined {
    const slots = Slots.tryBuild(keys, scatter);
    return slots && new SparseIntegers(keys, values, slots);
  }

  get(probe: unknown, fallback: unknown): unknown {
    if (typeof probe !== 'number') return fallback;
    const { slots } = this;
    const code = scatter(probe);
    for (let at = slots.homeOf(code); slots.isOccupied(at); at++) {
      const position = slots.candidateAt(at, code);
      if (position !== NOT_FOUND && this.#keys[position] === probe) return this.values[position];
    }
    return fallback;
  }
}
