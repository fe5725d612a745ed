import { NOT_FOUND, type Strategy } from './strategy';

/** A handful of keys, scanned in order. There is no table to build or to keep. */
export class Tiny implements Strategy {
  readonly size: number;

  private constructor(
    private readonly keys: readonly unknown[],
    private readonly values: readonly unknown[],
  ) {
    this.size = keys.filter((key, position) => keys.indexOf(key) === position).length;
  }

  /** Gives up on `NaN`, which `indexOf` never finds. */
  static tryBuild(keys: readonly unknown[], values: readonly unknown[]): Tiny | undefined {
    return keys.includes(NaN) ? undefined : new Tiny(keys, values);
  }

  get(probe: unknown, fallback: unknown): unknown {
    const position = this.keys.indexOf(probe);
    return position === NOT_FOUND ? fallback : this.values[position];
  }
}
