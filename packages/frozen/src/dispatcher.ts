import { ByComparer } from './strategies/by-comparer';
import { DenseIntegers } from './strategies/dense-integers';
import { SparseIntegers } from './strategies/sparse-integers';
import { type Strategy } from './strategies/strategy';
import { Strings } from './strategies/strings';

/**
 * Calls a strategy. V8 stops inlining at a call that has seen more than four classes, so a plain
 * `strategy.get` slows every frozen collection in a program that uses many kinds of key. Here the
 * three quickest strategies have a call each, and the other three share one.
 */
export class Dispatcher {
  private readonly dense: DenseIntegers | undefined;
  private readonly sparse: SparseIntegers | undefined;
  private readonly strings: Strings | undefined;

  constructor(private readonly strategy: Strategy) {
    this.dense = strategy instanceof DenseIntegers ? strategy : undefined;
    this.sparse = strategy instanceof SparseIntegers ? strategy : undefined;
    this.strings = strategy instanceof Strings ? strategy : undefined;
  }

  /** Whether a probe matches the same keys as in a native `Map`. */
  get goesByIdentity(): boolean {
    return !(this.strategy instanceof ByComparer);
  }

  get(probe: unknown, fallback: unknown): unknown {
    if (this.dense !== undefined) return this.dense.get(probe, fallback);
    if (this.sparse !== undefined) return this.sparse.get(probe, fallback);
    if (this.strings !== undefined) return this.strings.get(probe, fallback);
    return this.strategy.get(probe, fallback);
  }
}
