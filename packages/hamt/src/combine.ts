// Merge and set algebra: two tries under the same comparer, walked side by side.
import { ABSENT, BOTH, keysEqual, MINE, THEIRS, type Resolver } from '@keepsake/core/internal';
import { Assembler } from './assembler';
import { bucketGet, bucketWrite } from './bucket';
import {
  childIndex,
  childMapOf,
  draftOf,
  EMPTY_NODE,
  entryIndex,
  entryMapOf,
  HASH_BITS,
  HEADER,
  lowestBit,
  valueAt,
  type Draft,
  type Node,
  type Trie,
} from './node';
import { slotsOf, subtreeAt } from './subtree';
import { countEntries, walkNode } from './walk';

/**
 * Keeps the given regions. A key in both keeps `mine`'s key, and takes the value of `theirs` unless
 * `resolve` decides. Without `resolve`, shared subtrees are not opened.
 */
export function combineTries<K, V>(
  mine: Trie<K>,
  theirs: Trie<K>,
  regions: number,
  resolve?: Resolver<K, V>,
): Trie<K> {
  // Nodes do not know their sizes, but the size of any one region gives those of the others. The
  // keys that only the smaller trie has are never more than the changes, nor than that trie.
  const counted = mine.size < theirs.size ? MINE : THEIRS;
  const draft = draftOf(mine);
  const walk = new Combination(draft, regions, counted, resolve as Resolver<unknown, unknown>);
  draft.root = walk.combine(mine.root, theirs.root, new Assembler(mine.width));
  const both = Math.min(mine.size, theirs.size) - walk.count;
  draft.size =
    (regions & MINE ? mine.size - both : 0) +
    (regions & BOTH ? both : 0) +
    (regions & THEIRS ? theirs.size - both : 0);
  return draft;
}

class Combination {
  /** The keys met so far in the region `counted`. */
  count = 0;

  constructor(
    private readonly draft: Draft,
    private readonly regions: number,
    private readonly counted: number,
    private readonly resolve: Resolver<unknown, unknown> | undefined,
  ) {}

  combine(a: Node, b: Node, out: Assembler): Node {
    if (a === b && !this.resolve)
      return this.regions & BOTH || a.length === HEADER ? a : EMPTY_NODE;
    if (out.shift >= HASH_BITS) return this.combineBuckets(a, b);
    const { draft } = this;
    const inA = slotsOf(a);
    const inB = slotsOf(b);
    for (let bits = inA | inB; bits !== 0; bits ^= lowestBit(bits)) {
      const bit = lowestBit(bits);
      if ((inB & bit) === 0) this.takeSlot(MINE, a, bit, out);
      else if ((inA & bit) === 0) this.takeSlot(THEIRS, b, bit, out);
      else if (
        (entryMapOf(a) & entryMapOf(b) & bit) === 0 ||
        !this.combineEntries(a, b, bit, out)
      ) {
        const mine = subtreeAt(draft, a, bit, out.shift);
        const theirs = subtreeAt(draft, b, bit, out.shift);
        if (mine !== theirs || this.resolve)
          out.addChild(bit, this.combine(mine, theirs, out.below));
        else if (this.regions & BOTH) out.addWholeChild(bit, mine);
      }
    }
    return out.finish(a);
  }

  /** Handles a slot whose keys all lie in `region`. */
  private takeSlot(region: number, node: Node, bit: number, out: Assembler): void {
    const { width } = this.draft;
    if ((childMapOf(node) & bit) !== 0) {
      const child = node[childIndex(node, bit)] as Node;
      if (region === this.counted) this.count += countEntries(child, width);
      if (this.regions & region) out.addWholeChild(bit, child);
    } else if (this.keeps(region)) {
      const at = entryIndex(node, bit, width);
      out.addEntry(bit, node[at], valueAt(node, at, width));
    }
  }

  /** Handles an entry on each side, unless both stay and need a new child. Says whether it did. */
  private combineEntries(a: Node, b: Node, bit: number, out: Assembler): boolean {
    const { comparer, width } = this.draft;
    const i = entryIndex(a, bit, width);
    const j = entryIndex(b, bit, width);
    if (keysEqual(comparer, a[i], b[j])) {
      if (this.regions & BOTH)
        out.addEntry(bit, a[i], this.choose(valueAt(a, i, width), valueAt(b, j, width), a[i]));
      return true;
    }
    if (this.regions & MINE && this.regions & THEIRS) return false;
    this.takeSlot(MINE, a, bit, out);
    this.takeSlot(THEIRS, b, bit, out);
    return true;
  }

  private combineBuckets(a: Node, b: Node): Node {
    const { draft } = this;
    let bucket = a;
    walkNode(a, draft.width, (mine, key) => {
      const theirs = bucketGet(draft, b, key, ABSENT);
      let value: unknown = ABSENT;
      if (theirs === ABSENT) value = this.keeps(MINE) ? mine : ABSENT;
      else if (this.regions & BOTH) value = this.choose(mine, theirs, key);
      bucket = bucketWrite(draft, bucket, key, value);
    });
    walkNode(b, draft.width, (theirs, key) => {
      if (bucketGet(draft, a, key, ABSENT) === ABSENT && this.keeps(THEIRS)) {
        bucket = bucketWrite(draft, bucket, key, theirs);
      }
    });
    return bucket;
  }

  /** Counts one key of `region`, and says whether it stays. */
  private keeps(region: number): boolean {
    if (region === this.counted) this.count++;
    return (this.regions & region) !== 0;
  }

  private choose(mine: unknown, theirs: unknown, key: unknown): unknown {
    const { resolve } = this;
    return resolve ? resolve(mine, theirs, key) : theirs;
  }
}
