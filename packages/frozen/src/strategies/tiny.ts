import { type Strategy } from './strategy';

/** A handful of keys, scanned in order. There is no table to build or to keep. */
export class Tiny implements Strategy {
  readonly size: number;
  readonly #keys: readonly unknown[];

  private constructor(keys: readonly unknown[]) {
    this.size = keys.filter((key, position) => keys.indexOf(key) === position).length;
    this.#keys = keys;
  }

  /** Gives up on `NaN`, which `indexOf` never finds. */
  static tryBuild(keys: readonly unknown[]): Tiny | undefined {
    return keys.includes(NaN) ? undefined : new Tiny(keys);
  }

  find(probe: unknown): number {
    return this.#keys.indexOf(probe);
  }
}
