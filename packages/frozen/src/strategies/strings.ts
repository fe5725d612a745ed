import { Slots } from './slots';
import { NOT_FOUND, type Strategy } from './strategy';
import { outlineOf, sampleCode, type Outline } from './string-sampler';

/** Strings that their lengths and a few characters tell apart, in an open-addressed table. */
export class Strings implements Strategy {
  readonly size: number;
  readonly #slots: Slots<string>;
  readonly #outline: Outline;
  readonly #depth: number;

  private constructor(slots: Slots<string>, outline: Outline, depth: number) {
    this.size = slots.size;
    this.#slots = slots;
    this.#outline = outline;
    this.#depth = depth;
  }

  /** Samples as few characters as will do, and gives up beyond `maxDepth` from each end. */
  static tryBuild(keys: readonly string[], maxDepth: number): Strings | undefined {
    const outline = outlineOf(keys);
    const { prefix, suffix } = outline;
    for (let depth = 1; depth <= maxDepth; depth++) {
      const slots = Slots.tryBuild(keys, (key) => sampleCode(key, prefix, suffix, depth));
      if (slots) return new Strings(slots, outline, depth);
    }
    return undefined;
  }

  find(probe: unknown): number {
    const { shortest, longest, prefix, suffix } = this.#outline;
    if (typeof probe !== 'string' || probe.length < shortest || probe.length > longest) {
      return NOT_FOUND;
    }
    return this.#slots.find(probe, sampleCode(probe, prefix, suffix, this.#depth));
  }
}
