import { NOT_FOUND, type Strategy } from './strategy';

export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** 32-bit integers that lie close together: an array with a cell for each one in their range. */
export class DenseIntegers implements Strategy {
  size = 0;
  readonly #lowest: number;
  readonly #positions: Int32Array;

  constructor(
    keys: readonly number[],
    private readonly values: readonly unknown[],
    lowest: number,
    highest: number,
  ) {
    this.#lowest = lowest | 0; // Unboxed, even if it came from an array of doubles.
    this.#positions = new Int32Array(highest - lowest + 1).fill(NOT_FOUND);
    for (let position = 0; position < keys.length; position++) {
      const offset = keys[position] - lowest;
      if (this.#positions[offset] === NOT_FOUND) this.size++;
      this.#positions[offset] = position;
    }
  }

  get(probe: unknown, fallback: unknown): unknown {
    if (!isInt32(probe)) return fallback;
    // Read as unsigned, an offset below the range lies above it, so one test covers both ends.
    const offset = (probe - this.#lowest) >>> 0;
    const position = offset < this.#positions.length ? this.#positions[offset] : NOT_FOUND;
    return position === NOT_FOUND ? fallback : this.values[position];
  }
}
