import { defaultComparer } from '@keepsake/core';
import { hashWith, storedKey, type EqualityComparer } from '@keepsake/core/internal';
import { Assembler } from './assembler';
import { bucketWrite } from './collision';
import {
  BITS,
  EMPTY_NODE,
  HASH_BITS,
  lowestBit,
  slotOf,
  SLOTS,
  type Node,
  type Trie,
  type Width,
} from './node';
import { TrieWriter } from './write';

/** Up to here, adding keys one by one is quicker than allocating the tables below. */
const FEW_KEYS = 32;

const LEVELS = HASH_BITS / BITS;
const END = -1;

/**
 * A trie of `keys` and, for a map, `values`. Of equal keys it keeps the first, with the last one's
 * value. Sorts the keys into slots level by level, so that each is hashed once and each node made once.
 */
export function buildTrie<K>(
  comparer: EqualityComparer<K>,
  width: Width,
  keys: readonly K[],
  values: readonly unknown[],
): Trie<K> {
  const count = keys.length;
  const writer = new TrieWriter(EMPTY_NODE, 0, comparer, width, null);
  if (count <= FEW_KEYS) {
    for (let i = 0; i < count; i++) writer.write(keys[i], values[i]);
    return writer;
  }

  writer.root = new Partition(writer, keys, values).buildNode(0, 0, new Assembler(width));
  return writer;
}

/** The helpers of `buildTrie`, for `keepSpecimens`. A bundle of the map alone has no room to keep them itself. */
export function idleBuilders(): unknown {
  const writer = new TrieWriter(EMPTY_NODE, 0, defaultComparer, 2, null);
  return [new Partition(writer, [], []), new Assembler(2)];
}

/** A class, since optimised code can keep a closure's arrays alive long after the call. */
class Partition {
  private readonly codes: Int32Array;
  /** The keys that belong under one node form a chain of indices, linked through `next`. */
  private readonly next: Int32Array;
  private readonly chains = new Int32Array(LEVELS * SLOTS);

  constructor(
    private readonly writer: TrieWriter,
    private readonly keys: readonly unknown[],
    private readonly values: readonly unknown[],
  ) {
    const codes = (this.codes = new Int32Array(keys.length));
    const next = (this.next = new Int32Array(keys.length));
    for (let i = 0; i < codes.length; i++) {
      codes[i] = hashWith(writer.comparer, keys[i]);
      next[i] = i + 1 < codes.length ? i + 1 : END;
    }
  }

  buildNode(chain: number, level: number, out: Assembler): Node {
    if (level === LEVELS) return this.#buildBucket(chain);
    const { writer, next, chains } = this;
    const base = level * SLOTS;
    for (let used = this.#split(chain, base, out.shift); used !== 0; used ^= lowestBit(used)) {
      const bit = lowestBit(used);
      const i = chains[base + 31 - Math.clz32(bit)];
      if (next[i] === END) {
        out.addEntry(bit, storedKey(writer.comparer, this.keys[i]), this.values[i]);
        writer.size++;
      } else {
        out.addChild(bit, this.buildNode(i, level + 1, out.below));
      }
    }
    return out.finish();
  }

  /**
   * Deals a chain out to the chains from `base` on, and gives the slots that got any. The root's loop is
   * so long that the engine compiles it midway, and would have to give that up at any code after it.
   */
  #split(chain: number, base: number, shift: number): number {
    const { codes, next, chains } = this;
    let used = 0;
    while (chain !== END) {
      const i = chain;
      const slot = slotOf(codes[i], shift);
      chain = next[i];
      next[i] = (used & (1 << slot)) === 0 ? END : chains[base + slot];
      chains[base + slot] = i;
      used |= 1 << slot;
    }
    return used;
  }

  /** Each level reverses a chain, so after eight it is in input order again. */
  #buildBucket(chain: number): Node {
    const { writer, keys, values, next } = this;
    let bucket = EMPTY_NODE;
    for (let i = chain; i !== END; i = next[i]) {
      bucket = bucketWrite(writer, bucket, storedKey(writer.comparer, keys[i]), values[i]);
    }
    return bucket;
  }
}
