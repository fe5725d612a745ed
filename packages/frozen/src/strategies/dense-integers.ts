import { NOT_FOUND, type Strategy } from './strategy';

export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** 32-bit integers that lie close together: an array with a cell for each one in their range. */
export class DenseIntegers implements Strategy {
  readonly size: number;
  readonly #lowest: number;
  readonly #positions: Int32Array;

  constructor(keys: readonly number[], lowest: number, highest: number) {
    const positions = new Int32Array(highest - lowest + 1).fill(NOT_FOUND);
    let size = 0;
    for (let position = 0; position < keys.length; position++) {
      const offset = keys[position] - lowest;
      if (positions[offset] === NOT_FOUND) size++;
      positions[offset] = position;
    }
    this.size = size;
    this.#lowest = lowest | 0;
    this.#positions = positions;
  }

  find(probe: unknown): number {
    if (!isInt32(probe)) return NOT_FOUND;
    // Read as unsigned, an offset below the range lies above it, so one test covers both ends.
    const offset = (probe - this.#lowest) >>> 0;
    return offset < this.#positions.length ? this.#positions[offset] : NOT_FOUND;
  }
}
