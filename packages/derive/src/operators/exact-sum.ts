// A sum of doubles that loses nothing, so that subtracting one undoes adding it.

/** From here on, partial sums could overflow. Every such double is an integer. */
const HUGE = 2 ** 900;

/** The smallest double is 2^-1074. */
const FRACTION_BITS = 1074;

export class ExactSum {
  /** The usual case: integers whose sum is exact as it is. */
  private integers = 0;
  /** Doubles that share no bits, smallest first (Shewchuk, 1997). Only the first `count` are in use. */
  private partials: number[] = [];
  private count = 0;
  private huge = 0n;
  /** How many terms are `Infinity`, `-Infinity` and `NaN`. */
  private oddities = [0, 0, 0];

  copy(): ExactSum {
    const copy = new ExactSum();
    copy.integers = this.integers;
    copy.partials = this.partials.slice(0, (copy.count = this.count));
    copy.huge = this.huge;
    copy.oddities = this.oddities;
    return copy;
  }

  /** Adds `term`, or with a `sign` of -1 takes it out again. */
  add(term: number, sign: 1 | -1): void {
    if ((term | 0) === term && Math.abs(this.integers) < 2 ** 52) this.integers += sign * term;
    else if (Math.abs(term) < HUGE) this.grow(sign * term);
    else if (Number.isFinite(term)) this.huge += BigInt(sign * term);
    else {
      const at = term > 0 ? 0 : term < 0 ? 1 : 2;
      this.oddities = this.oddities.with(at, this.oddities[at] + sign);
    }
  }

  /** The sum, rounded once. */
  get value(): number {
    const [above, below, undefinedTerms] = this.oddities;
    if (undefinedTerms > 0 || (above > 0 && below > 0)) return NaN;
    if (above + below > 0) return above > 0 ? Infinity : -Infinity;
    const terms = this.partials.slice(0, this.count);
    if (this.integers !== 0) terms.push(this.integers);
    // One addition rounds correctly by itself.
    if (terms.length <= 2 && this.huge === 0n) return (terms[0] ?? 0) + (terms[1] ?? 0);
    return fromUnits(
      terms.reduce((sum, term) => sum + toUnits(term), this.huge << BigInt(FRACTION_BITS)),
    );
  }

  private grow(term: number): void {
    const { partials } = this;
    let kept = 0;
    for (let i = 0; i < this.count; i++) {
      // Knuth's two-sum: `error` is exactly what rounding took from `sum`.
      const sum = term + partials[i];
      const share = sum - term;
      const error = term - (sum - share) + (partials[i] - share);
      if (error !== 0) partials[kept++] = error;
      term = sum;
    }
    if (term !== 0) partials[kept++] = term;
    this.count = kept;
  }
}

/** `term` as a count of the smallest double. */
function toUnits(term: number): bigint {
  let shift = FRACTION_BITS;
  for (; !Number.isInteger(term); shift -= 6) term *= 64;
  return BigInt(term) << BigInt(shift);
}

function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  // Keeps some 64 bits, the last of which says whether any were dropped, and lets `Number` round.
  const dropped = Math.max(0, units.toString(16).length * 4 - 64);
  const kept = units >> BigInt(dropped);
  const isInexact = kept << BigInt(dropped) !== units;
  return Number(isInexact ? kept | 1n : kept) * 2 ** (dropped - FRACTION_BITS);
}
