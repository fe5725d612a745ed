import { type Strategy } from './strategy';

/** Stored in the place of `undefined`, so that one native look-up tells a hit from a miss. */
const UNDEFINED = Symbol('undefined');

/** Any keys that go by identity, in a native `Map`: the choice wherever nothing beats it. */
export class General implements Strategy {
  readonly size: number;
  private readonly map = new Map<unknown, unknown>();

  constructor(keys: readonly unknown[], values: readonly unknown[]) {
    for (let i = 0; i < keys.length; i++) {
      this.map.set(keys[i], values[i] === undefined ? UNDEFINED : values[i]);
    }
    this.size = this.map.size;
  }

  get(probe: unknown, fallback: unknown): unknown {
    const value = this.map.get(probe);
    if (value === undefined) return fallback;
    return value === UNDEFINED ? undefined : value;
  }
}
