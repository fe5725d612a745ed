import { NOT_FOUND, type Strategy } from './strategy';

/** Any keys that go by identity, in a native `Map`: the choice wherever nothing beats it. */
export class General implements Strategy {
  readonly size: number;
  readonly #positions = new Map<unknown, number>();

  constructor(keys: readonly unknown[]) {
    keys.forEach((key, position) => this.#positions.set(key, position));
    this.size = this.#positions.size;
  }

  find(probe: unknown): number {
    return this.#positions.get(probe) ?? NOT_FOUND;
  }
}
