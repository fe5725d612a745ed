import { ByComparer } from './strategies/by-comparer';
import { DenseIntegers } from './strategies/dense-integers';
import { SparseIntegers } from './strategies/sparse-integers';
import { type Strategy } from './strategies/strategy';
import { Strings } from './strategies/strings';

/**
 * Calls a strategy. V8 stops inlining at a call that has seen more than four classes, so a plain
 * `strategy.find` slows every frozen collection in a program that uses many kinds of key. Here the
 * three quickest strategies have a call each, and the other three share one.
 */
export class Finder {
  readonly #dense: DenseIntegers | undefined;
  readonly #sparse: SparseIntegers | undefined;
  readonly #strings: Strings | undefined;
  readonly #strategy: Strategy;

  constructor(strategy: Strategy) {
    this.#dense = strategy instanceof DenseIntegers ? strategy : undefined;
    this.#sparse = strategy instanceof SparseIntegers ? strategy : undefined;
    this.#strings = strategy instanceof Strings ? strategy : undefined;
    this.#strategy = strategy;
  }

  /** Whether a probe matches the same keys as in a native `Map`. */
  get goesByIdentity(): boolean {
    return !(this.#strategy instanceof ByComparer);
  }

  find(probe: unknown): number {
    if (this.#strings !== undefined) return this.#strings.find(probe);
    if (this.#dense !== undefined) return this.#dense.find(probe);
    if (this.#sparse !== undefined) return this.#sparse.find(probe);
    return this.#strategy.find(probe);
  }
}
