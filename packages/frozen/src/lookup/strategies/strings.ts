// Hashing a whole string in JavaScript loses to the engine, and so did six characters in a trial.
// A code is made of the length and a few characters of the part that varies: its first, its last
// and, if those tell too few keys apart, two more at fixed fractions of it.
//
//   https://example.com/ f r o z e n - m a p .html
//   └───── prefix ─────┘ ↑     ↑     ↑     ↑ suffix
import { outlineOf, type Outline } from './outline';
import { scatter, Slots } from './slots';
import { NOT_FOUND, type Strategy } from './strategy';

const UNREAD = 0;

/** Where the inner two characters are read, in sixteenths. The cheapest choice is tried first. */
const INNER_SAMPLES = [
  [UNREAD, UNREAD],
  [5, 11],
  [4, 8],
  [2, 14],
] as const;

/** Above the range of ASCII, so that different samples seldom add up alike. */
const RADIX = 131;

/** `text` must be as long as the shortest key. Unrolled, since a loop was slower. */
function sampleCode(
  text: string,
  { prefix, suffix }: Outline,
  early: number,
  late: number,
): number {
  const span = text.length - prefix - suffix;
  let sum = Math.imul(span, RADIX) + text.charCodeAt(prefix);
  if (late !== UNREAD) {
    sum = Math.imul(sum, RADIX) + text.charCodeAt(prefix + (Math.imul(span, early) >>> 4));
    sum = Math.imul(sum, RADIX) + text.charCodeAt(prefix + (Math.imul(span, late) >>> 4));
  }
  return scatter(Math.imul(sum, RADIX) + text.charCodeAt(prefix + span - 1));
}

/** Strings that their lengths and a few characters tell apart. */
export class Strings implements Strategy {
  readonly size: number;

  private constructor(
    private readonly keys: readonly string[],
    private readonly values: readonly unknown[],
    private readonly slots: Slots,
    private readonly outline: Outline,
    private readonly early: number,
    private readonly late: number,
  ) {
    this.size = slots.size;
  }

  /** Gives up on the empty string, which has nothing to sample, and if no sample is good enough. */
  static tryBuild(keys: readonly string[], values: readonly unknown[]): Strings | undefined {
    if (keys.includes('')) return undefined;
    const outline = outlineOf(keys);
    for (const [early, late] of INNER_SAMPLES) {
      const slots = Slots.tryBuild(keys, (key) => sampleCode(key, outline, early, late));
      if (slots) return new Strings(keys, values, slots, outline, early, late);
    }
    return undefined;
  }

  get(probe: unknown, fallback: unknown): unknown {
    if (typeof probe !== 'string') return fallback;
    const { slots, outline } = this;
    if (probe.length < outline.shortest || probe.length > outline.longest) return fallback;
    const code = sampleCode(probe, outline, this.early, this.late);
    for (let at = slots.homeOf(code); slots.isOccupied(at); at++) {
      const position = slots.candidateAt(at, code);
      if (position !== NOT_FOUND && this.keys[position] === probe) return this.values[position];
    }
    return fallback;
  }
}
