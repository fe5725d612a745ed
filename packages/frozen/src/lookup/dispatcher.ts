import { type Trie } from '@keepsake/hamt';
import { ByComparer } from './strategies/by-comparer';
import { DenseIntegers } from './strategies/dense-integers';
import { General } from './strategies/general';
import { SparseIntegers } from './strategies/sparse-integers';
import { type Strategy } from './strategies/strategy';
import { Strings } from './strategies/strings';

/**
 * Calls a strategy. V8 stops inlining at a call that has seen more than four classes, so a plain
 * `strategy.get` slows every frozen collection in a program that uses many kinds of key. Here the
 * four strategies that race the native `Map` have a call each, and the other two share one.
 */
export class Dispatcher {
  private readonly general: General | undefined;
  private readonly dense: DenseIntegers | undefined;
  private readonly sparse: SparseIntegers | undefined;
  private readonly strings: Strings | undefined;

  constructor(private readonly strategy: Strategy) {
    this.general = strategy instanceof General ? strategy : undefined;
    this.dense = strategy instanceof DenseIntegers ? strategy : undefined;
    this.sparse = strategy instanceof SparseIntegers ? strategy : undefined;
    this.strings = strategy instanceof Strings ? strategy : undefined;
  }

  /** The trie of keys that need a comparer. Without one, probes match as in a native `Map`. */
  get trie(): Trie | undefined {
    return this.strategy instanceof ByComparer ? this.strategy.trie : undefined;
  }

  get(probe: unknown, fallback: unknown): unknown {
    if (this.general !== undefined) return this.general.get(probe, fallback);
    if (this.dense !== undefined) return this.dense.get(probe, fallback);
    if (this.sparse !== undefined) return this.sparse.get(probe, fallback);
    if (this.strings !== undefined) return this.strings.get(probe, fallback);
    return this.strategy.get(probe, fallback);
  }
}
